#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace apps {

// With escapes for control characters, as Tutti shows names.
std::string printable(std::string_view text);

// A fault at one line of a file.
class FileError : public std::runtime_error {
 public:
  FileError(const std::string& file, std::size_t line, const std::string& cause)
      : std::runtime_error(file + ":" + std::to_string(line) + ": " + printable(cause)) {}
};

// Without the spaces, tabs and no-break spaces round it.
std::string trimmed(std::string_view text);

}  // namespace apps
