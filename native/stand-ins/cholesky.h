// A plain left-looking sparse Cholesky factorisation. Like cuSOLVER's, it neither reorders nor repairs a pivot.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace standin {

class Cholesky {
public:
    // Takes a symmetric pattern in CSR, with its diagonal.
    Cholesky(int size, const int* start, const int* index) : size_(size), start_{0}, leftOf_(size) {
        std::vector<std::vector<int>> children(size);
        std::vector<int> seenIn(size, -1);
        for (int j = 0; j < size; j++) {
            const auto include = [&](int row) {
                if (row >= j && seenIn[row] != j) {
                    seenIn[row] = j;
                    row_.push_back(row);
                }
            };
            // A column has its own rows, and those of the columns whose first row below the diagonal it is.
            std::for_each(index + start[j], index + start[j + 1], include);
            for (const int child : children[j]) {
                for (std::size_t p = start_[child]; p < start_[child + 1]; p++) {
                    include(row_[p]);
                }
            }
            std::sort(row_.begin() + start_[j], row_.end());
            start_.push_back(row_.size());
            if (start_[j] + 1 < row_.size()) {
                children[row_[start_[j] + 1]].push_back(j);
            }
            for (std::size_t p = start_[j] + 1; p < row_.size(); p++) {
                leftOf_[row_[p]].push_back(j);
            }
        }
    }

    std::size_t entries() const { return row_.size(); }

    // Fills `factor`. A bad pivot does not stop it, and spreads NaN or infinity.
    void factor(const int* start, const int* index, const double* value, double* factor) const {
        std::vector<double> column(size_);
        std::vector<std::size_t> used(start_);
        for (int j = 0; j < size_; j++) {
            for (int p = start[j]; p < start[j + 1]; p++) {
                if (index[p] >= j) {
                    column[index[p]] = value[p];
                }
            }
            for (const int k : leftOf_[j]) {
                const double multiplier = factor[++used[k]];
                for (std::size_t p = used[k], end = start_[k + 1]; p < end; p++) {
                    column[row_[p]] -= multiplier * factor[p];
                }
            }
            const double pivot = std::sqrt(column[j]);
            for (std::size_t p = start_[j]; p < start_[j + 1]; p++) {
                factor[p] = column[row_[p]] / pivot;
                column[row_[p]] = 0;
            }
            factor[start_[j]] = pivot;
        }
    }

    // Returns the first column whose pivot is not above the tolerance, or -1.
    int firstBadPivot(const double* factor, double tolerance) const {
        for (int j = 0; j < size_; j++) {
            if (!(factor[start_[j]] > tolerance)) {
                return j;
            }
        }
        return -1;
    }

    void solve(const double* factor, double* x) const {
        for (int j = 0; j < size_; j++) {
            x[j] /= factor[start_[j]];
            for (std::size_t p = start_[j] + 1; p < start_[j + 1]; p++) {
                x[row_[p]] -= factor[p] * x[j];
            }
        }
        for (int j = size_ - 1; j >= 0; j--) {
            for (std::size_t p = start_[j] + 1; p < start_[j + 1]; p++) {
                x[j] -= factor[p] * x[row_[p]];
            }
            x[j] /= factor[start_[j]];
        }
    }

private:
    int size_;
    std::vector<std::size_t> start_;
    std::vector<int> row_;
    std::vector<std::vector<int>> leftOf_; // for each row, the earlier columns that have an entry in it
};

} // namespace standin
