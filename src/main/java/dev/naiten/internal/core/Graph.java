package dev.naiten.internal.core;

/**
 * The pattern of a symmetric matrix without its diagonal. The neighbours of {@code v} are {@code neighbour[start[v]]}
 * up to {@code neighbour[start[v + 1]]}, in any order; each edge is listed once at either end. Never written to.
 */
public final class Graph {
    public final int size;
    public final int[] start;
    public final int[] neighbour;

    public Graph(int[] start, int[] neighbour) {
        this.size = start.length - 1;
        this.start = start;
        this.neighbour = neighbour;
    }

    public int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }
}
