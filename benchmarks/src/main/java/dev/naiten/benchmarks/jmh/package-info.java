/** JMH benchmarks, from the dense kernel up to a whole solve. */
package dev.naiten.benchmarks.jmh;
