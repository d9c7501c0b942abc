// libcusolver.so.11: the low-level sparse Cholesky calls, which must come in their documented order.
#include "cholesky.h"
#include "sparse.h"

#include <cstring>
#include <optional>

using namespace standin;

namespace {

constexpr int ZERO_PIVOT = 10;

// The values of the setting bad_pivot. NVIDIA does not say how a negative pivot is reported.
enum BadPivot { BY_POSITION, BY_STATUS, NOT_AT_ALL };

struct SolverHandle : Object {};

struct Info : Object {
    std::optional<Cholesky> cholesky;
    int size = 0;
    std::vector<int> start, index;
    std::vector<int> mirror; // for each entry, its place in the other triangle
    Address factor = 0;
    void* workspace = nullptr; // set while there is a factor to solve with

    ~Info() override {
        if (factor != 0) {
            release(factor);
        }
    }

    void analyse(int rows, const Pattern& pattern) {
        require(!cholesky, "the matrix is already analysed");
        size = rows;
        start.assign(pattern.start, pattern.start + size + 1);
        index.assign(pattern.index, pattern.index + start[size]);
        for (int row = 0; row < size; row++) {
            require(placeOf(row, row) >= 0, "a diagonal entry is missing");
            for (int p = start[row]; p < start[row + 1]; p++) {
                mirror.push_back(placeOf(index[p], row));
                require(mirror.back() >= 0, "both triangles are needed, because either may be read");
            }
        }
        cholesky.emplace(size, start.data(), index.data());
    }

    int placeOf(int row, int column) const {
        const auto end = index.begin() + start[row + 1];
        const auto found = std::lower_bound(index.begin() + start[row], end, column);
        return found != end && *found == column ? static_cast<int>(found - index.begin()) : -1;
    }

    void requireAnalysed(int rows, const Pattern& pattern) const {
        require(cholesky.has_value(), "the analysis must come first");
        require(rows == size && std::equal(start.begin(), start.end(), pattern.start) &&
                    std::equal(index.begin(), index.end(), pattern.index),
                "the pattern is not the one analysed");
    }

    double* factorValues() const {
        require(factor != 0, "BufferInfo must come first");
        return Array<double>(factor).first(cholesky->entries());
    }
};

Pattern patternOf(void* handle, int size, int entries, void* descriptor, const int* start, const int* index) {
    use<SolverHandle>(handle);
    use<MatrixProperties>(descriptor);
    return Pattern(size, size, entries, start, index);
}

Info& factored(void* handle, void* infoHandle) {
    use<SolverHandle>(handle);
    Info& info = use<Info>(infoHandle);
    require(info.workspace != nullptr, "there is no usable factor");
    return info;
}

} // namespace

extern "C" {

int cusolverSpCreate(void** handle) {
    return call(__func__, Kind::Device, [&] { *handle = adopt(std::make_unique<SolverHandle>()); });
}

int cusolverSpDestroy(void* handle) {
    return call(__func__, Kind::Release, [&] { destroy<SolverHandle>(handle); });
}

int cusolverSpCreateCsrcholInfo(void** info) {
    return call(__func__, Kind::Host, [&] { *info = adopt(std::make_unique<Info>()); });
}

int cusolverSpDestroyCsrcholInfo(void* info) {
    return call(__func__, Kind::Release, [&] { destroy<Info>(info); });
}

int cusolverSpXcsrcholAnalysis(void* handle, int size, int entries, void* descriptor, const int* start,
                               const int* index, void* info) {
    return call(__func__, Kind::Device, [&] {
        use<Info>(info).analyse(size, patternOf(handle, size, entries, descriptor, start, index));
        dial("analyses")++;
    });
}

int cusolverSpDcsrcholBufferInfo(void* handle, int size, int entries, void* descriptor, const double* values,
                                 const int* start, const int* index, void* infoHandle, std::size_t* internalBytes,
                                 std::size_t* workspaceBytes) {
    return call(__func__, Kind::Device, [&] {
        Info& info = use<Info>(infoHandle);
        info.requireAnalysed(size, patternOf(handle, size, entries, descriptor, start, index));
        require(info.factor == 0, "BufferInfo was already called");
        Array<const double>(values).first(entries);
        *internalBytes = sizeof(double) * info.cholesky->entries();
        *workspaceBytes = sizeof(double) * size;
        info.factor = allocate(*internalBytes);
    });
}

int cusolverSpDcsrcholFactor(void* handle, int size, int entries, void* descriptor, const double* values,
                             const int* start, const int* index, void* infoHandle, void* workspace) {
    bool refused = false;
    const int status = call(__func__, Kind::Launch, [&] {
        Info& info = use<Info>(infoHandle);
        info.requireAnalysed(size, patternOf(handle, size, entries, descriptor, start, index));
        const double* value = Array<const double>(values).first(entries);
        for (int p = 0; p < entries; p++) {
            require(std::memcmp(value + p, value + info.mirror[p], sizeof(double)) == 0, "the triangles differ");
        }
        Array<double>(workspace).first(size);
        info.cholesky->factor(info.start.data(), info.index.data(), value, info.factorValues());
        refused = dial("bad_pivot") == BY_STATUS && info.cholesky->firstBadPivot(info.factorValues(), 0) >= 0;
        info.workspace = refused ? nullptr : workspace;
    });
    return refused ? ZERO_PIVOT : status;
}

int cusolverSpDcsrcholZeroPivot(void* handle, void* infoHandle, double tolerance, int* position) {
    return call(__func__, Kind::Device, [&] {
        Info& info = factored(handle, infoHandle);
        *position = dial("bad_pivot") == NOT_AT_ALL ? -1 : info.cholesky->firstBadPivot(info.factorValues(), tolerance);
        if (*position >= 0) {
            info.workspace = nullptr;
        }
    });
}

int cusolverSpDcsrcholSolve(void* handle, int size, const double* b, double* x, void* infoHandle, void* workspace) {
    return call(__func__, Kind::Launch, [&] {
        const Info& info = factored(handle, infoHandle);
        require(size == info.size && workspace == info.workspace, "the size or the workspace is not the factor's");
        require(b != x, "the solve cannot be in place");
        double* work = Array<double>(workspace).first(size);
        std::copy_n(Array<const double>(b).first(size), size, work);
        info.cholesky->solve(info.factorValues(), work);
        std::copy_n(work, size, Array<double>(x).first(size));
    });
}
}
