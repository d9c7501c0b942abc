// Naiten's real kernels, compiled for the host.
#pragma once

#include <string>

namespace standin {

// Runs every thread of a one-dimensional grid. The parameters are as for cuLaunchKernel.
using Kernel = void (*)(unsigned blocks, unsigned threadsPerBlock, void** parameters);

Kernel kernelNamed(const std::string& name);

} // namespace standin
