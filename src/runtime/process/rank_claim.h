// A launcher gives each rank to one process. That process's children inherit what MPI would find
// the rank by, and MPI hangs or aborts if a second process uses it.
#pragma once

#include <atomic>

namespace tutti::runtime {

inline constexpr const char* child_is_no_rank =
    "this process was forked from a rank, and only the rank itself can use the RTI; let the "
    "launcher start it as a rank of its own";

// Before MPI starts. Throws ConnectionFailed if a parent, child or sibling has the rank.
void claim_rank();

// Whether this process was forked from one in which Tutti or MPI had started.
inline std::atomic<bool> was_forked = false;
inline bool is_forked_child() { return was_forked.load(std::memory_order_relaxed); }

}  // namespace tutti::runtime
