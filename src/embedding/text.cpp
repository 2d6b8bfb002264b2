#include <tutti/text.h>

#include "base/toml_text.h"
#include "base/unicode.h"

namespace tutti {

std::string printable_text(const std::string& text) { return printable(text); }

std::string read_toml_file(const std::string& path, const std::string& kind) {
  return read_toml_text(path, kind);
}

}  // namespace tutti
