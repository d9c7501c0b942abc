/** Solving: give a {@link dev.naiten.Solver} a model, and read the {@link dev.naiten.Solution}. */
package dev.naiten;
