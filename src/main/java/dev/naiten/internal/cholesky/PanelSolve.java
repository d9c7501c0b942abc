package dev.naiten.internal.cholesky;

/** The panels' part of the triangular solves. A panel writes only its own unknowns, so threads never collide. */
final class PanelSolve {
    /** Rows that stay in cache while every right-hand side uses them. */
    private static final int BLOCK_ROWS = 128;

    private final Structure structure;
    private final double[][] panels;
    private final Pipeline pipeline;

    PanelSolve(Structure structure, double[][] panels, Pipeline pipeline) {
        this.structure = structure;
        this.panels = panels;
        this.pipeline = pipeline;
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
                    rows(source, structure.sourceFrom[u], to, vectors[v]);
                }
            }
        }
        for (int v = 0; v < count; v++) {
            rows(node, structure.rowStart[node], structure.rowStart[node] + structure.width[node], vectors[v]);
        }
    }

    private void rows(int node, int from, int to, double[] x) {
        double[] panel = panels[node - structure.sparse];
        int width = structure.width[node];
        int first = structure.first[node];
        for (int e = from; e < to; e++) {
            int i = e - structure.rowStart[node];
            double sum = 0;
            for (int k = 0; k < Math.min(i, width); k++) {
                sum += panel[i * width + k] * x[first + k];
            }
            x[structure.row[e]] -= sum;
        }
    }

    private void backward(int node, double[][] vectors, int count) {
        int below = structure.rowStart[node] + structure.width[node];
        for (int to = structure.rowStart[node + 1]; to > below; to -= BLOCK_ROWS) {
            int from = Math.max(below, to - BLOCK_ROWS);
            pipeline.await(structure.nodeOf[structure.row[from]]);
            for (int v = 0; v < count; v++) {
                columns(node, from, to, vectors[v]);
            }
        }
        for (int v = 0; v < count; v++) {
            columns(node, structure.rowStart[node], below, vectors[v]);
        }
    }

    private void columns(int node, int from, int to, double[] x) {
        double[] panel = panels[node - structure.sparse];
        int width = structure.width[node];
        int first = structure.first[node];
        for (int e = to - 1; e >= from; e--) {
            int i = e - structure.rowStart[node];
            double solved = x[structure.row[e]];
            for (int k = 0; k < Math.min(i, width); k++) {
                x[first + k] -= panel[i * width + k] * solved;
            }
        }
    }
}
