#include "fom/fed_scanner.h"

#include <fmt/core.h>

#include <algorithm>

#include "fom/size_limits.h"
#include "fom/text_encoding.h"
#include "fom/words.h"

namespace tutti::fom {

FedScanner::FedScanner(std::string_view text, std::string source)
    : rest_(text), source_(std::move(source)) {}

bool FedScanner::starts_with_clause(std::string_view text) {
  FedScanner scanner(text, "");
  scanner.skip_blanks();
  return scanner.rest_.starts_with('(');
}

FedScanner::Clause FedScanner::open() {
  skip_blanks();
  const Line start = line_;
  if (!rest_.starts_with('(')) fail(start, "an opening bracket is missing");
  rest_.remove_prefix(1);
  std::optional<std::string> keyword = word();
  if (!keyword) {
    fail(start, rest_.empty() ? "the file ends after an opening bracket; it seems to be cut short"
                              : "a keyword must follow an opening bracket");
  }
  return {std::move(*keyword), start};
}

std::optional<std::string> FedScanner::word() {
  if (!at_word()) return std::nullopt;
  const std::string_view text = take_word();
  if (text.size() > limits::name_bytes) {
    fail(line_,
         fmt::format("a word has {} bytes; the limit is {}", text.size(), limits::name_bytes));
  }
  if (!is_utf8(text)) {
    fail(line_, fmt::format("\"{}\" is not UTF-8, and a .fed file cannot name its code page; save "
                            "the file as UTF-8",
                            mended_utf8(text)));
  }
  if (text.find('\0') != std::string_view::npos) {
    fail(line_, "a zero byte; the file may be damaged");
  }
  return std::string(text);
}

std::optional<FedScanner::Clause> FedScanner::next_in(const Clause& parent) {
  if (const std::optional<std::string> stray = word()) {
    fail(line_, fmt::format("unexpected \"{}\" in the ({} of line {}", *stray, parent.keyword,
                            parent.line));
  }
  if (rest_.empty()) fail_unclosed(parent);
  if (rest_.front() == '(') return open();
  rest_.remove_prefix(1);
  return std::nullopt;
}

std::optional<FedScanner::Clause> FedScanner::skip(const Clause& current,
                                                   std::span<const std::string_view> keywords) {
  std::optional<Clause> found;
  for (std::size_t depth = 1; depth > 0;) {
    while (at_word()) take_word();
    if (rest_.empty()) fail_unclosed(current);
    const bool opens = rest_.front() == '(';
    depth = opens ? depth + 1 : depth - 1;
    rest_.remove_prefix(1);
    if (depth > limits::nesting) {
      fail(line_, fmt::format("brackets are nested more than {} deep, which is the limit",
                              limits::nesting));
    }
    if (!opens || found || !at_word()) continue;
    const std::string_view first = take_word();
    for (const std::string_view keyword : keywords) {
      if (equal_in_any_case(first, keyword)) found = Clause{std::string(keyword), line_};
    }
  }
  return found;
}

void FedScanner::finish() {
  const Line end = line_;
  skip_blanks();
  if (rest_.empty()) return;
  fail(line_, fmt::format("text after the bracket that closes (FED on line {}; there may be a "
                          "closing bracket too many",
                          end));
}

void FedScanner::skip_blanks() {
  while (true) {
    if (rest_.starts_with(';')) {
      const auto end = std::ranges::find_if(rest_, [](char c) { return c == '\r' || c == '\n'; });
      rest_.remove_prefix(end - rest_.begin());
    }
    const std::size_t bytes = leading_space(rest_);
    if (bytes == 0) return;
    if (rest_.front() == '\n' || (rest_.front() == '\r' && !rest_.starts_with("\r\n"))) ++line_;
    rest_.remove_prefix(bytes);
  }
}

bool FedScanner::at_word() {
  skip_blanks();
  return !rest_.empty() && rest_.front() != '(' && rest_.front() != ')';
}

std::string_view FedScanner::take_word() {
  const std::string_view from = rest_;
  if (from.front() == '"') {
    const std::size_t end = from.find_first_of("\"\r\n", 1);
    if (end == std::string_view::npos || from[end] != '"') {
      fail(line_, "a quotation mark is not closed on its line");
    }
    rest_.remove_prefix(end + 1);
    return trimmed(from.substr(1, end - 1));
  }
  const auto ends_word = [](char c) { return c == '(' || c == ')' || c == ';'; };
  while (!rest_.empty() && !ends_word(rest_.front()) && leading_space(rest_) == 0) {
    rest_.remove_prefix(1);
  }
  return from.substr(0, from.size() - rest_.size());
}

void FedScanner::fail_unclosed(const Clause& clause) const {
  fail(clause.line, fmt::format("the file ends inside this ({}; a closing bracket is missing, or "
                                "the file is cut short",
                                clause.keyword));
}

void FedScanner::fail(Line line, const std::string& cause) const {
  throw Error(Error::Kind::malformed, source_, line, cause);
}

}  // namespace tutti::fom
