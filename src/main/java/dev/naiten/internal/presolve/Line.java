package dev.naiten.internal.presolve;

/** A copy of a row or column as it was when a rule used it. */
final class Line {
    final int[] index;
    final double[] value;

    Line(int[] index, double[] value) {
        this.index = index;
        this.value = value;
    }

    int length() {
        return index.length;
    }

    double dot(double[] vector) {
        double sum = 0;
        for (int k = 0; k < index.length; k++) {
            sum += value[k] * vector[index[k]];
        }
        return sum;
    }

    /** Adds {@code factor} times this line to {@code vector}. */
    void addTo(double[] vector, double factor) {
        for (int k = 0; k < index.length; k++) {
            vector[index[k]] += factor * value[k];
        }
    }
}
