/** Internal: the kernels on the CPU, over EJML matrices. */
package dev.naiten.internal.cpu;
