// What the stand-ins for cuSPARSE and cuSOLVER share.
#pragma once

#include "device.h"

namespace standin {

// The two libraries agree on these numbers.
enum Status { SUCCESS = 0, NOT_INITIALIZED = 1, ALLOC_FAILED = 2, INVALID_VALUE = 3, EXECUTION_FAILED = 6 };

constexpr Library<int> call{INVALID_VALUE, NOT_INITIALIZED, ALLOC_FAILED, EXECUTION_FAILED};

// cusparseMatDescr_t, which is always general and counts from zero here.
struct MatrixProperties : Object {};

// A CSR pattern in device memory, checked to be well formed.
struct Pattern {
    const int* start;
    const int* index;

    Pattern(std::int64_t rows, std::int64_t columns, std::int64_t entries, const void* starts, const void* indices)
        : start(Array<const int>(starts).first(rows + 1)), index(Array<const int>(indices).first(entries)) {
        require(rows > 0 && columns > 0 && entries > 0, "the matrix is empty");
        require(start[0] == 0 && start[rows] == entries, "the row offsets do not span the entries");
        for (std::int64_t row = 0; row < rows; row++) {
            require(start[row] <= start[row + 1] && start[row + 1] <= entries, "the row offsets do not ascend");
            for (int p = start[row], previous = -1; p < start[row + 1]; previous = index[p++]) {
                require(previous < index[p] && index[p] < columns, "a row's indices are unsorted or out of range");
            }
        }
    }
};

} // namespace standin
