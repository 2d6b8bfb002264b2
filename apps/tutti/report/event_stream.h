#pragma once

#include <functional>
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <string>

namespace cli::report {

// These two say what is wrong with a trace, after the file's name.
struct Refused : std::runtime_error {
  using runtime_error::runtime_error;
};
struct Damaged : std::runtime_error {
  using runtime_error::runtime_error;
};

[[noreturn]] void refuse_as_foreign();

// Hands over a trace's events one by one, so that the document is never in memory. Throws Refused
// or Damaged, as for a file that is past a limit.
void for_each_event(const std::string& path,
                    const std::function<void(const nlohmann::json&)>& take);

}  // namespace cli::report
