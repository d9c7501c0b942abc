package dev.naiten.model;

import java.util.Arrays;

/** Coefficients that wait to join a matrix. */
final class Terms {
    private int count;
    private int[] rows = new int[0];
    private int[] columns = new int[0];
    private double[] values = new double[0];

    void add(int row, int column, double value) {
        if (count == rows.length) {
            int capacity = count + count / 2 + 16;
            rows = Arrays.copyOf(rows, capacity);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value;
    }

    /** Returns {@code base} grown to the given shape, plus these terms, and forgets them. */
    Matrix drainInto(Matrix base, int rowCount, int columnCount) {
        if (count == 0 && base.rowCount() == rowCount && base.columnCount() == columnCount) {
            return base;
        }
        int old = base.nonzeroCount();
        int[] allRows = Arrays.copyOf(base.rowIndices(), old + count);
        int[] allColumns = Arrays.copyOf(Matrix.expand("columnStarts", base.columnStarts(), old), old + count);
        double[] allValues = Arrays.copyOf(base.values(), old + count);
        System.arraycopy(rows, 0, allRows, old, count);
        System.arraycopy(columns, 0, allColumns, old, count);
        System.arraycopy(values, 0, allValues, old, count);
        Matrix sum = Matrix.of(rowCount, columnCount, old + count, allRows, allColumns, allValues);
        count = 0;
        return sum;
    }
}
