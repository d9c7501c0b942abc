// Naiten's own kernels. NVRTC compiles this file at run time, so it includes nothing.
//
// Each thread writes one element and adds in a fixed order. There are no atomics, so runs repeat bit for bit.

// The stand-ins supply an Array that checks its bounds.
#ifndef NAITEN_STAND_IN
template <class T> using Array = T*;
#endif

// The last block may reach past the largest int.
__device__ inline long long threadNumber() {
    return static_cast<long long>(blockIdx.x) * blockDim.x + threadIdx.x;
}

// Returns the first place in [from, to) whose index is at least `wanted`, or `to` if there is none.
__device__ inline int lowerBound(Array<const int> index, int from, int to, int wanted) {
    while (from < to) {
        const int middle = from + (to - from) / 2;
        if (index[middle] < wanted) {
            from = middle + 1;
        } else {
            to = middle;
        }
    }
    return from;
}

// An entry of A Theta A' is the weighted product of two rows of A, given here in CSR. The shorter row is cut into
// equal pieces, and each thread looks up the columns of one piece in the longer row.
extern "C" __global__ void multiplyPieces(int pieces, Array<const int> productOfPiece, Array<const int> firstPiece,
                                          Array<const int> shorterRow, Array<const int> longerRow,
                                          Array<const int> start, Array<const int> index, Array<const double> value,
                                          Array<const double> theta, Array<double> partialSum) {
    const long long piece = threadNumber();
    if (piece >= pieces) {
        return;
    }
    const int product = productOfPiece[piece];
    const long long rank = piece - firstPiece[product];
    const int count = firstPiece[product + 1] - firstPiece[product];
    const int first = start[shorterRow[product]];
    const int length = start[shorterRow[product] + 1] - first;
    const int from = first + static_cast<int>(length * rank / count);
    const int to = first + static_cast<int>(length * (rank + 1) / count);

    int q = start[longerRow[product]];
    const int end = start[longerRow[product] + 1];
    double sum = 0;
    for (int p = from; p < to && q < end; p++) {
        const int column = index[p];
        if (index[q] < column) {
            q = lowerBound(index, q + 1, end, column);
        }
        if (q < end && index[q] == column) {
            sum += theta[column] * value[p] * value[q];
            q++;
        }
    }
    partialSum[piece] = sum;
}

// Adds up the pieces of each entry and shifts the diagonal. Mirror entries share a product, so symmetry is exact.
extern "C" __global__ void sumPieces(int entries, Array<const int> productOfEntry, Array<const int> firstPiece,
                                     Array<const int> shorterRow, Array<const int> longerRow,
                                     Array<const double> partialSum, double relativeShift, Array<const double> shift,
                                     Array<double> matrix) {
    const long long entry = threadNumber();
    if (entry >= entries) {
        return;
    }
    const int product = productOfEntry[entry];
    double sum = 0;
    for (int piece = firstPiece[product]; piece < firstPiece[product + 1]; piece++) {
        sum += partialSum[piece];
    }
    const int row = shorterRow[product];
    matrix[entry] = row == longerRow[product] ? sum * (1 + relativeShift) + shift[row] : sum;
}

// x = diag(weight) x.
extern "C" __global__ void weigh(int length, Array<const double> weight, Array<double> x) {
    const long long k = threadNumber();
    if (k < length) {
        x[k] *= weight[k];
    }
}

// to[k] = from[source[k]].
extern "C" __global__ void gather(int length, Array<const int> source, Array<const double> from, Array<double> to) {
    const long long k = threadNumber();
    if (k < length) {
        to[k] = from[source[k]];
    }
}
