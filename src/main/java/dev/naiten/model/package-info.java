/** Linear programs: the immutable {@link dev.naiten.model.Model} and the ways to build one. */
package dev.naiten.model;
