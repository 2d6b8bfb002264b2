#pragma once

#include <cstddef>

namespace tutti::fuzz {

// The most bytes that this thread has asked of operator new at once, since the last call.
std::size_t take_largest_allocation();
// How often all threads have called it.
std::size_t allocations();

}  // namespace tutti::fuzz
