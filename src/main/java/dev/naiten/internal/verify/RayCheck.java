package dev.naiten.internal.verify;

/** A ray whose largest entry is near 1 in size, with its relative error: infinite if it proves nothing. */
@SuppressWarnings("ArrayRecordComponent") // Carries a vector to the solution and is never compared.
public record RayCheck(double[] ray, double error) {}
