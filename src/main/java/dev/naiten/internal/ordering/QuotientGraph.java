package dev.naiten.internal.ordering;

import dev.naiten.internal.core.Graph;
import java.util.Arrays;

/**
 * A graph in the course of elimination, held in no more space than it began with (George and Liu), with the
 * approximate degrees of Amestoy, Davis and Duff.
 *
 * <p>A vertex is a <em>variable</em> until it is eliminated. It then becomes an <em>element</em>, which stands for the
 * clique of its neighbours, its <em>front</em>. An element lists its variables; a variable lists its elements and then
 * the variables that no element joins it to. Variables with the same neighbours merge into one of greater weight.
 */
final class QuotientGraph {
    private static final int NONE = -1;
    private static final int ABSORBED = 0;

    private final int[] stage;
    private final int[] begin;
    private final int[] length;
    private final int[] elementCount;
    private int[] pool;
    private int poolEnd;

    /** The vertices that a variable stands for; negated while it is in the front, and 0 for all but variables. */
    private final int[] weight;
    /** For a variable, a bound on the weight of its neighbours; for an element, the weight of its front. */
    private final int[] degree;
    /** For an element that meets the front, {@code base} plus its weight outside the front; less for any other. */
    private final long[] outside;

    private long base = 2;
    private final int totalWeight;
    private int remaining;

    private final int[] front;
    private int frontLength;
    private int frontWeight;

    private final int[] nextMember;
    private final int[] hash;
    private final int[] firstWithHash;
    private final int[] nextWithHash;
    private long work;

    /**
     * Starts from a graph. Vertices of weight 0 are left out, and only vertices of one stage are ever merged. The
     * array of weights is taken over.
     */
    QuotientGraph(Graph graph, int[] weight, int[] stage) {
        int n = graph.size;
        this.weight = weight;
        this.stage = stage;
        poolEnd = graph.start[n];
        pool = Arrays.copyOf(graph.neighbour, withSlack(poolEnd, n));
        begin = Arrays.copyOf(graph.start, n);
        length = new int[n];
        elementCount = new int[n];
        degree = new int[n];
        outside = new long[n];
        front = new int[n];
        nextMember = new int[n];
        hash = new int[n];
        firstWithHash = new int[Integer.highestOneBit(n | 1)];
        nextWithHash = new int[n];
        Arrays.fill(firstWithHash, NONE);
        for (int v = 0; v < n; v++) {
            nextMember[v] = v;
            remaining += weight[v];
            length[v] = weight[v] == 0 ? 0 : graph.degree(v);
            degree[v] = listedWeight(v);
        }
        totalWeight = remaining;
    }

    private static int withSlack(int entries, int vertices) {
        return (int) Math.min(Integer.MAX_VALUE - 8, entries + entries / 4L + 2L * vertices);
    }

    private int listedWeight(int variable) {
        int sum = 0;
        for (int p = begin[variable], end = p + length[variable]; p < end; p++) {
            sum += weight[pool[p]];
        }
        return sum;
    }

    /** Returns the weight of a variable, or 0 if the vertex has been merged or eliminated. */
    int weight(int vertex) {
        return weight[vertex];
    }

    /** Returns a bound on the external degree of a variable. */
    int degree(int variable) {
        return degree[variable];
    }

    /** Returns the weight of the neighbours that a variable's newest element has already joined to each other. */
    int newestClique(int variable) {
        return elementCount[variable] == 0 ? 0 : degree[pool[begin[variable]]] - weight[variable];
    }

    /** Steps round the ring of the vertices that a variable or an element stands for. */
    int nextMember(int vertex) {
        return nextMember[vertex];
    }

    /** Returns the number of vertices that the last elimination changed, those that it merged away included. */
    int changedCount() {
        return frontLength;
    }

    int changed(int index) {
        return front[index];
    }

    /** Returns the number of list entries that have been visited. */
    long work() {
        return work;
    }

    /** Turns a variable into an element. Variables that cause no further fill go with it, and join its ring. */
    void eliminate(int pivot) {
        remaining -= weight[pivot];
        weight[pivot] = 0;
        gatherFront(pivot);
        for (int k = 0; k < frontLength; k++) {
            subtractFromElements(front[k]);
        }
        for (int k = 0; k < frontLength; k++) {
            update(front[k], pivot);
        }
        base += totalWeight + 1L;
        for (int k = 0; k < frontLength; k++) {
            mergeTwinsOf(front[k]);
        }
        storeElement(pivot);
    }

    private void gatherFront(int pivot) {
        frontLength = 0;
        frontWeight = 0;
        int firstVariable = begin[pivot] + elementCount[pivot];
        for (int p = begin[pivot]; p < firstVariable; p++) {
            int element = pool[p];
            addToFront(begin[element], begin[element] + length[element]);
            absorb(element);
        }
        addToFront(firstVariable, begin[pivot] + length[pivot]);
        length[pivot] = 0;
    }

    private void addToFront(int from, int to) {
        for (int p = from; p < to; p++) {
            int v = pool[p];
            if (weight[v] > 0) {
                frontWeight += weight[v];
                weight[v] = -weight[v];
                front[frontLength++] = v;
            }
        }
    }

    private void absorb(int element) {
        outside[element] = ABSORBED;
        length[element] = 0;
    }

    private void subtractFromElements(int variable) {
        int share = -weight[variable];
        for (int p = begin[variable], end = p + elementCount[variable]; p < end; p++) {
            int element = pool[p];
            long known = outside[element];
            if (known != ABSORBED) {
                outside[element] = (known >= base ? known : base + degree[element]) - share;
            }
        }
    }

    /** Drops from a variable's list what the new element covers, and bounds its degree outside the front. */
    private void update(int variable, int pivot) {
        int[] list = pool;
        int first = begin[variable];
        int firstVariable = first + elementCount[variable];
        int kept = first;
        long beyondFront = 0;
        int sum = 0;
        for (int p = first; p < firstVariable; p++) {
            int element = list[p];
            long extra = outside[element] - base;
            if (extra > 0) {
                beyondFront += extra;
                sum += element;
                list[kept++] = element;
            } else if (extra == 0) {
                absorb(element);
            }
        }
        int elementsEnd = kept;
        for (int p = firstVariable, end = first + length[variable]; p < end; p++) {
            int other = list[p];
            if (weight[other] > 0) {
                beyondFront += weight[other];
                sum += other;
                list[kept++] = other;
            }
        }
        work += length[variable];
        if (kept == first && stage[variable] == stage[pivot]) {
            frontWeight += weight[variable];
            remaining += weight[variable];
            join(pivot, variable);
            return;
        }
        // The pivot or one of its elements has left the list, so there is room to put the new element first.
        list[kept] = list[elementsEnd];
        list[elementsEnd] = list[first];
        list[first] = pivot;
        elementCount[variable] = elementsEnd - first + 1;
        length[variable] = kept - first + 1;
        degree[variable] = (int) Math.min(degree[variable], beyondFront);
        fileUnder(sum, variable);
    }

    private void fileUnder(int sum, int variable) {
        int slot = sum & (firstWithHash.length - 1);
        hash[variable] = sum;
        nextWithHash[variable] = firstWithHash[slot];
        firstWithHash[slot] = variable;
    }

    /** Merges the variables with equal lists among those that share this one's slot, and empties the slot. */
    private void mergeTwinsOf(int variable) {
        int slot = hash[variable] & (firstWithHash.length - 1);
        for (int v = firstWithHash[slot]; v != NONE; v = nextWithHash[v]) {
            for (int other = nextWithHash[v]; other != NONE && weight[v] != 0; other = nextWithHash[other]) {
                if (hash[other] == hash[v] && weight[other] != 0 && areTwins(v, other)) {
                    weight[v] += weight[other];
                    join(v, other);
                }
            }
        }
        firstWithHash[slot] = NONE;
    }

    private boolean areTwins(int a, int b) {
        if (length[a] != length[b] || stage[a] != stage[b]) {
            return false;
        }
        long mark = base++;
        for (int p = begin[a] + 1, end = begin[a] + length[a]; p < end; p++) {
            outside[pool[p]] = mark;
        }
        for (int p = begin[b] + 1, end = begin[b] + length[b]; p < end; p++) {
            if (outside[pool[p]] != mark) {
                return false;
            }
        }
        return true;
    }

    private void join(int survivor, int variable) {
        int after = nextMember[survivor];
        nextMember[survivor] = nextMember[variable];
        nextMember[variable] = after;
        weight[variable] = 0;
        length[variable] = 0;
    }

    private void storeElement(int pivot) {
        if (frontLength > pool.length - poolEnd) {
            compact();
        }
        begin[pivot] = poolEnd;
        for (int k = 0; k < frontLength; k++) {
            int v = front[k];
            if (weight[v] != 0) {
                weight[v] = -weight[v];
                degree[v] = (int) Math.min((long) degree[v] + frontWeight, remaining) - weight[v];
                pool[poolEnd++] = v;
            }
        }
        length[pivot] = poolEnd - begin[pivot];
        degree[pivot] = frontWeight;
        outside[pivot] = base - 1;
        work += frontLength + 1;
    }

    private void compact() {
        int live = 0;
        for (int entries : length) {
            live += entries;
        }
        int[] packed = new int[withSlack(live, length.length)];
        poolEnd = 0;
        for (int v = 0; v < length.length; v++) {
            if (length[v] > 0) {
                System.arraycopy(pool, begin[v], packed, poolEnd, length[v]);
            }
            begin[v] = poolEnd;
            poolEnd += length[v];
        }
        pool = packed;
    }
}
