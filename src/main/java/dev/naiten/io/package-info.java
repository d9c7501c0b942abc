/** Reads and writes models, bases and solutions. {@link dev.naiten.io.ModelFiles} is the place to start. */
package dev.naiten.io;
