// The kinds of option that commands have. The present value of a target is its default.
#pragma once

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>
#include <functional>
#include <set>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace bench {

// An option that takes one value. `set` throws std::invalid_argument if the value is bad.
struct Option {
  std::string name;
  std::string value_name;
  std::string help;
  std::function<void(const std::string&)> set;
};

using Names = std::vector<std::string>;

template <class Named>
Names names_of(const std::vector<Named>& all) {
  Names names;
  for (const Named& each : all) names.push_back(each.name);
  return names;
}

bool is_among(const Names& names, const std::string& name);
std::vector<std::string> split_at_commas(const std::string& list);

// "--noun" takes any of `all`. `usual` tells the help what happens without it.
Option choice_option(const std::string& noun, const Names& all, Names& chosen,
                     const std::string& usual = "all");

template <class Number>
Number parse_number(const std::string& subject, const std::string& text, Number least,
                    Number most) {
  Number number{};
  const char* end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  if (error == std::errc() && stop == end && number >= least && number <= most) return number;
  throw std::invalid_argument(
      fmt::format(R"({} is "{}", but must be a {} from {} to {})", subject, text,
                  std::is_integral_v<Number> ? "whole number" : "number", least, most));
}

template <class Number>
Option number_option(const std::string& name, const std::string& help, Number& target,
                     std::type_identity_t<Number> least, std::type_identity_t<Number> most) {
  const auto set = [name, least, most, &target](const std::string& text) {
    target = parse_number(name, text, least, most);
  };
  return {name, "NUMBER", fmt::format("{} (default: {})", help, target), set};
}

template <class Number>
Option numbers_option(const std::string& name, const std::string& help, std::set<Number>& target,
                      std::type_identity_t<Number> least, std::type_identity_t<Number> most) {
  const auto set = [name, least, most, &target](const std::string& list) {
    target.clear();
    for (const std::string& text : split_at_commas(list)) {
      target.insert(parse_number("a value of " + name, text, least, most));
    }
  };
  return {name, "NUMBER,...", fmt::format("{} (default: {})", help, fmt::join(target, ",")), set};
}

}  // namespace bench
