#pragma once

#include <optional>
#include <string>

namespace tutti::runtime {

// The APIs' exceptions are not std::exceptions, so the C++ library names only the type of one that
// nobody catches. `describe` returns the message of the current exception, if it is its API's.
// Each binding calls this as it is loaded, and a handler that the program sets replaces it.
void print_uncaught_exceptions(std::optional<std::string> (*describe)());

}  // namespace tutti::runtime
