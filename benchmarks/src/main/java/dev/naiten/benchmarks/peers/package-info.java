/** Runs Naiten and other solvers on the same models, checks their answers and compares their times. */
package dev.naiten.benchmarks.peers;
