#include "common/console.h"

#include <cerrno>
#include <cstdio>
#include <system_error>

#include "common/text.h"

namespace apps {

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
  }
}

void complain(const char* program, std::string message) {
  // The message may quote a file at any length. The place is at its start, the rule at its end.
  constexpr std::size_t kept_at_each_end = 2000;
  if (message.size() > 3 * kept_at_each_end) {
    message.replace(kept_at_each_end, message.size() - 2 * kept_at_each_end, "[...]");
  }
  std::fprintf(stderr, "%s: %s\n", program, printable(message).c_str());
}

}  // namespace apps
