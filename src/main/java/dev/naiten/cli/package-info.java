/**
 * The command line. It calls the library as any user would, and {@link dev.naiten.cli.Main} is its only public class.
 *
 * <p>Each command is a class that ends in {@code Command}, and each group of options one that ends in {@code Flags}. In
 * {@code solve}, a {@code SolveRun} gives each {@code Input} to a {@code FileSolver}. Its {@code Answer} holds the whole
 * solution, so the {@code Presenter} turns it at once into a small {@code Result}, which waits for its turn on the
 * {@code Console}. Whatever goes wrong becomes a {@code Failure}, and from there an {@code ExitCode}.
 */
package dev.naiten.cli;
