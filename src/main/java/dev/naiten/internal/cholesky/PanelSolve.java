package dev.naiten.internal.cholesky;

import static dev.naiten.internal.cholesky.Product.TILE_ROWS;

/** The panels' part of the triangular solves. A panel writes only its own unknowns, so threads never collide. */
final class PanelSolve {
    /** Rows that stay in cache while every right-hand side uses them. */
    private static final int BLOCK_ROWS = 128;

    private final Structure structure;
    private final double[][] panels;
    private final Pipeline pipeline;
    private final int[] row;

    PanelSolve(Structure structure, double[][] panels, Pipeline pipeline) {
        this.structure = structure;
        this.panels = panels;
        this.pipeline = pipeline;
        this.row = structure.row;
    }

    void forward(double[][] vectors, int count) {
        pipeline.upward((node, worker) -> forward(node, vectors, count));
    }

    void backward(double[][] vectors, int count) {
        pipeline.downward((node, worker) -> backward(node, vectors, count));
    }

    private void forward(int node, double[][] vectors, int count) {
        for (int u = structure.updateStart[node]; u < structure.updateStart[node + 1]; u++) {
            int source = structure.source[u];
            if (source >= structure.sparse) {
                pipeline.await(source);
                int to = structure.sourceTo(u, node);
                for (int v = 0; v < count; v++) {
                    subtractRows(source, structure.sourceFrom[u], to, structure.width[source], vectors[v]);
                }
            }
        }
        for (int v = 0; v < count; v++) {
            forwardTriangle(node, vectors[v]);
        }
    }

    private void forwardTriangle(int node, double[] x) {
        double[] panel = panels[node - structure.sparse];
        int width = structure.width[node];
        int first = structure.first[node];
        for (int tile = 0; tile < width; tile += TILE_ROWS) {
            int end = Math.min(width, tile + TILE_ROWS);
            subtractRows(node, structure.rowStart[node] + tile, structure.rowStart[node] + end, tile, x);
            for (int i = tile + 1; i < end; i++) {
                for (int k = tile; k < i; k++) {
                    x[first + i] -= panel[i * width + k] * x[first + k];
                }
            }
        }
    }

    /** Subtracts the product of some rows and the first {@code depth} unknowns of a panel from those rows' unknowns. */
    private void subtractRows(int node, int from, int to, int depth, double[] x) {
        double[] panel = panels[node - structure.sparse];
        int width = structure.width[node];
        int first = structure.first[node];
        for (int e = from, at = (from - structure.rowStart[node]) * width;
                e < to;
                e += TILE_ROWS, at += TILE_ROWS * width) {
            double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
            for (int k = 0; k < depth; k++) {
                double solved = x[first + k];
                sum0 += panel[at + k] * solved;
                sum1 += panel[at + width + k] * solved;
                sum2 += panel[at + 2 * width + k] * solved;
                sum3 += panel[at + 3 * width + k] * solved;
            }
            x[row[e]] -= sum0;
            if (e + 1 < to) {
                x[row[e + 1]] -= sum1;
            }
            if (e + 2 < to) {
                x[row[e + 2]] -= sum2;
            }
            if (e + 3 < to) {
                x[row[e + 3]] -= sum3;
            }
        }
    }

    private void backward(int node, double[][] vectors, int count) {
        int below = structure.rowStart[node] + structure.width[node];
        for (int to = structure.rowStart[node + 1]; to > below; to -= BLOCK_ROWS) {
            int from = Math.max(below, to - BLOCK_ROWS);
            pipeline.await(structure.nodeOf[row[from]]);
            for (int v = 0; v < count; v++) {
                subtractColumns(node, from, to, structure.width[node], vectors[v]);
            }
        }
        for (int v = 0; v < count; v++) {
            backwardTriangle(node, vectors[v]);
        }
    }

    private void backwardTriangle(int node, double[] x) {
        double[] panel = panels[node - structure.sparse];
        int width = structure.width[node];
        int first = structure.first[node];
        for (int tile = (width - 1) / TILE_ROWS * TILE_ROWS; tile >= 0; tile -= TILE_ROWS) {
            int end = Math.min(width, tile + TILE_ROWS);
            for (int i = end - 1; i > tile; i--) {
                for (int k = tile; k < i; k++) {
                    x[first + k] -= panel[i * width + k] * x[first + i];
                }
            }
            subtractColumns(node, structure.rowStart[node] + tile, structure.rowStart[node] + end, tile, x);
        }
    }

    /** The transpose of {@link #subtractRows}. */
    private void subtractColumns(int node, int from, int to, int depth, double[] x) {
        double[] panel = panels[node - structure.sparse];
        int width = structure.width[node];
        int first = structure.first[node];
        for (int e = from, at = (from - structure.rowStart[node]) * width;
                e < to;
                e += TILE_ROWS, at += TILE_ROWS * width) {
            double x0 = x[row[e]];
            double x1 = e + 1 < to ? x[row[e + 1]] : 0;
            double x2 = e + 2 < to ? x[row[e + 2]] : 0;
            double x3 = e + 3 < to ? x[row[e + 3]] : 0;
            for (int k = 0; k < depth; k++) {
                x[first + k] -= (panel[at + k] * x0 + panel[at + width + k] * x1)
                        + (panel[at + 2 * width + k] * x2 + panel[at + 3 * width + k] * x3);
            }
        }
    }
}
