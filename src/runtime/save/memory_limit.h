#pragma once

#include <cstdint>

namespace tutti::runtime {

// The most bytes that this process could hold: the least of the host's memory with its swap, the
// process's own limits, and those of its control groups, which containers and Slurm set.
std::uint64_t memory_limit();

}  // namespace tutti::runtime
