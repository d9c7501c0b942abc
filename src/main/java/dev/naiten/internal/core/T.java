package dev.naiten.internal.core;

/** Temporary tuning knobs. */
public final class T {
    public static long refinements;
    public static long solves;
    public static double lastError;

    private T() {}

    public static double get(String name, double otherwise) {
        String given = System.getProperty(name);
        return given == null ? otherwise : Double.parseDouble(given);
    }
}
