#include "fom/words.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>

#include "base/suggestion.h"
#include "fom/text_encoding.h"

namespace tutti::fom {
namespace {

constexpr std::array<std::string_view, 10> unicode_spaces{
    " ", "\t", "\r", "\n", "\f", "\u00A0", "\u200B", "\u202F", "\u3000", "\uFEFF"};

std::size_t trailing_space(std::string_view text) {
  for (const std::string_view space : unicode_spaces) {
    if (text.ends_with(space)) return space.size();
  }
  return 0;
}

}  // namespace

std::size_t leading_space(std::string_view text) {
  for (const std::string_view space : unicode_spaces) {
    if (text.starts_with(space)) return space.size();
  }
  return 0;
}

std::string_view trimmed(std::string_view text) {
  while (const std::size_t bytes = leading_space(text)) text.remove_prefix(bytes);
  while (const std::size_t bytes = trailing_space(text)) text.remove_suffix(bytes);
  return text;
}

std::vector<std::string> split(std::string_view list, std::string_view separators,
                               std::size_t most) {
  std::vector<std::string> found;
  while (!list.empty() && found.size() < most) {
    const std::size_t end = std::min(list.find_first_of(separators), list.size());
    if (const auto piece = trimmed(list.substr(0, end)); !piece.empty()) found.emplace_back(piece);
    list.remove_prefix(std::min(end + 1, list.size()));
  }
  return found;
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t most_bytes = 60;
  return mended_utf8(text.substr(0, most_bytes)) + (text.size() > most_bytes ? "..." : "");
}

bool has_control_character(std::string_view text) {
  return std::ranges::any_of(text, [](unsigned char c) { return c < ' '; });
}

// Not by std::tolower, which follows the program's locale.
bool equal_in_any_case(std::string_view a, std::string_view b) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  return std::ranges::equal(a, b, {}, lower, lower);
}

std::size_t keyword_index(std::string_view word, std::string_view what,
                          std::span<const std::string_view> keywords, const std::string& source,
                          Line line) {
  for (std::size_t i = 0; i < keywords.size(); ++i) {
    if (equal_in_any_case(word, keywords[i])) return i;
  }
  throw Error(Error::Kind::malformed, source, line,
              fmt::format("{} \"{}\" is not one of {}{}", what, word, fmt::join(keywords, ", "),
                          did_you_mean(word, {keywords.begin(), keywords.end()})));
}

}  // namespace tutti::fom
