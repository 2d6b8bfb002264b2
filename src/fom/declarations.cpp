#include "fom/declarations.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/suggestion.h"
#include "fom/size_limits.h"
#include "fom/words.h"

namespace tutti::fom {

void Declarations::add(std::string_view name, Line line) {
  if (++count_ > limits::declarations) {
    fail(line, fmt::format("the module has more than {} declarations, which is the limit",
                           limits::declarations));
  }
  if (has_control_character(name)) {
    fail(line, "this name has a line break, tab or other control character in it");
  }
}

std::string Declarations::qualified_name(const std::string& name, const std::string& parent,
                                         std::string_view root, Line line) const {
  if (name.find('.') != std::string::npos) {
    fail(line, fmt::format("the class name \"{}\" has a dot; nest the classes", name));
  }
  if (name == root) {
    if (!parent.empty()) fail(line, fmt::format("{} cannot be inside a class", name));
    return name;
  }
  // A misspelt root would otherwise become a class below the root, and rename all the others.
  if (parent.empty() && (name.starts_with("HLA") || name.ends_with("Root"))) {
    const std::string hint = did_you_mean(name, {std::string(root)});
    if (!hint.empty()) fail(line, fmt::format("unknown root class \"{}\"{}", name, hint));
  }
  std::string qualified = fmt::format("{}.{}", parent.empty() ? root : parent, name);
  if (static_cast<std::size_t>(std::ranges::count(qualified, '.')) > limits::class_depth) {
    fail(line, fmt::format("classes are nested more than {} deep, which is the limit",
                           limits::class_depth));
  }
  if (qualified.size() > limits::name_bytes) {
    fail(line, fmt::format("this class's qualified name has {} bytes; the limit is {}",
                           qualified.size(), limits::name_bytes));
  }
  return qualified;
}

void Declarations::fail(Line line, const std::string& cause) const {
  throw Error(Error::Kind::malformed, source_, line, cause);
}

}  // namespace tutti::fom
