/** Solves many models on a bounded pool of threads. Start at {@link dev.naiten.batch.Batch}. */
package dev.naiten.batch;
