#include "common/suggest.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <numeric>

namespace apps {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
  const auto fold = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t substitution = diagonal + (fold(letter) == fold(b[j - 1]) ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({row[j] + 1, row[j - 1] + 1, substitution});
    }
  }
  return row.back();
}

}  // namespace

std::string suggest(std::string_view wrong, const std::vector<std::string>& names) {
  constexpr std::size_t longest_name = 1000;  // comparing takes the product of the lengths
  if (names.empty() || wrong.size() > longest_name) return "";
  const std::string& nearest =
      *std::min_element(names.begin(), names.end(), [&](const auto& a, const auto& b) {
        return edit_distance(wrong, a) < edit_distance(wrong, b);
      });
  if (edit_distance(wrong, nearest) <= wrong.size() / 3 + 1) {
    return fmt::format(R"(; did you mean "{}"?)", nearest);
  }
  constexpr std::size_t most_listed = 12;
  if (names.size() > most_listed) return "";
  return fmt::format(R"(; the choices are "{}")", fmt::join(names, R"(", ")"));
}

}  // namespace apps
