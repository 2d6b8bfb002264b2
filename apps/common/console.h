#pragma once

#include <string>
#include <string_view>

namespace apps {

// Exit statuses.
inline constexpr int failure = 1;
inline constexpr int wrong_usage = 2;

// To standard output. Throws std::system_error if that fails.
void print(std::string_view text);

// To standard error, as one line, with escapes for control characters.
void complain(const char* program, std::string message);

}  // namespace apps
