#include "options.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>

namespace bench {

bool is_among(const Names& names, const std::string& name) {
  return std::ranges::count(names, name) != 0;
}

std::vector<std::string> split_at_commas(const std::string& list) {
  std::vector<std::string> words;
  std::istringstream stream(list + ",");
  for (std::string word; std::getline(stream, word, ',');) words.push_back(word);
  return words;
}

Option choice_option(const std::string& noun, const Names& all, Names& chosen,
                     const std::string& usual) {
  const std::string choices = fmt::format("{}", fmt::join(all, ", "));
  const auto set = [noun, choices, all, &chosen](const std::string& list) {
    chosen = split_at_commas(list);
    for (const std::string& name : chosen) {
      if (is_among(all, name)) continue;
      throw std::invalid_argument(
          fmt::format(R"(no {} "{}"; choose from: {})", noun, name, choices));
    }
  };
  return {"--" + noun, "NAME,...", fmt::format("Any of {} (default: {})", choices, usual), set};
}

}  // namespace bench
