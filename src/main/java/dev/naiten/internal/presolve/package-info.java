/**
 * Internal: makes an LP smaller before it is solved, and maps the answer back.
 *
 * <p>Each rule is one file that holds its test, its edit of the {@code WorkingLp} and its {@code Undo}. Most of the
 * rules are those of Andersen and Andersen, "Presolving in linear programming" (1995).
 */
package dev.naiten.internal.presolve;
