/**
 * Sparse Cholesky factorisations on the CPU: EJML's, as a reference, and a supernodal one for speed. Both analyse a
 * pattern once and then factor many matrices that share it.
 */
package dev.naiten.internal.cholesky;
