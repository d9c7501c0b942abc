/** The commands of {@code benchmarks/run}, one a file. */
package dev.naiten.benchmarks;
