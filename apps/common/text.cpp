#include "common/text.h"

#include <tutti/text.h>

namespace apps {

using namespace std::string_view_literals;

std::string printable(std::string_view text) { return tutti::printable_text(std::string(text)); }

std::string trimmed(std::string_view text) {
  for (std::size_t before = 0; before != text.size();) {
    before = text.size();
    for (const std::string_view space : {" "sv, "\t"sv, "\u00A0"sv}) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return std::string(text);
}

}  // namespace apps
