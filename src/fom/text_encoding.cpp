#include "fom/text_encoding.h"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <memory>

#include "base/unicode.h"

namespace tutti::fom {
namespace {

using namespace std::string_view_literals;

struct Mark {
  std::string_view bytes;
  const char* encoding;
};

// Of two that start alike, the longer comes first.
constexpr std::array<Mark, 5> byte_order_marks{{
    {"\xEF\xBB\xBF"sv, "UTF-8"},
    {"\xFF\xFE\0\0"sv, "UTF-32LE"},
    {"\0\0\xFE\xFF"sv, "UTF-32BE"},
    {"\xFF\xFE"sv, "UTF-16LE"},
    {"\xFE\xFF"sv, "UTF-16BE"},
}};

// Every format starts with an ASCII character, so its zero bytes show a wide encoding. Null if
// there are none.
const char* wide_encoding(std::string_view bytes) {
  if (bytes.size() < 4) return nullptr;
  if (bytes.starts_with("\0\0\0"sv)) return "UTF-32BE";
  if (bytes.substr(1, 3) == "\0\0\0"sv) return "UTF-32LE";
  if (bytes[0] == '\0') return "UTF-16BE";
  return bytes[1] == '\0' ? "UTF-16LE" : nullptr;
}

bool is_single_byte_page(std::string_view encoding) {
  constexpr std::array families{"ISO-8859-"sv, "WINDOWS-125"sv, "CP125"sv, "LATIN"sv};
  return std::ranges::any_of(families, [&](auto family) { return encoding.starts_with(family); });
}

// In capitals; empty if there is none. The XML parser cannot tell us: it needs the text first.
std::string declared_encoding(std::string_view bytes) {
  constexpr std::size_t longest_declaration = 256;
  bytes.remove_prefix(std::min(bytes.find_first_not_of(" \t\r\n"), bytes.size()));
  if (!bytes.starts_with("<?xml")) return {};
  bytes = bytes.substr(0, longest_declaration);
  bytes = bytes.substr(0, bytes.find("?>"));
  const std::size_t quote = bytes.find_first_of("\"'", bytes.find("encoding"));
  if (quote == std::string_view::npos) return {};
  std::string name(bytes.substr(quote + 1, bytes.find(bytes[quote], quote + 1) - quote - 1));
  for (char& c : name) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  return name;
}

std::string convert(std::string_view bytes, const std::string& encoding,
                    const std::string& source) {
  if (encoding == "UTF-8") return std::string(bytes);
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw Error(Error::Kind::malformed, source, 1,
                fmt::format("unknown encoding \"{}\"; save the file as UTF-8", encoding));
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);

  std::string text;
  std::array<char, 16384> chunk{};
  char* input = const_cast<char*>(bytes.data());  // iconv only reads it
  std::size_t input_left = bytes.size();
  while (input_left > 0) {
    char* output = chunk.data();
    std::size_t room = chunk.size();
    const std::size_t result = iconv(converter.get(), &input, &input_left, &output, &room);
    const bool failed = result == static_cast<std::size_t>(-1) && errno != E2BIG;
    text.append(chunk.data(), output);
    if (failed) {
      throw Error(Error::Kind::malformed, source, LineIndex(text).line_at(text.size()),
                  fmt::format("these bytes are not {} text; save the file as UTF-8", encoding));
    }
  }
  return text;
}

std::string to_utf8_text(std::string_view bytes, const std::string& source) {
  for (const auto& [mark, encoding] : byte_order_marks) {
    if (bytes.starts_with(mark)) return convert(bytes.substr(mark.size()), encoding, source);
  }
  if (const char* encoding = wide_encoding(bytes)) return convert(bytes, encoding, source);
  // Editors convert a file and leave its declaration. One that can be read bytewise is not in
  // UTF-16 or UTF-32, and words in a single-byte code page do not form UTF-8 by chance.
  const std::string declared = declared_encoding(bytes);
  const bool is_unicode = declared.empty() || declared.starts_with("UTF") ||
                          (is_single_byte_page(declared) && is_utf8(bytes));
  return convert(bytes, is_unicode ? "UTF-8" : declared, source);
}

}  // namespace

std::string decode_text(std::string_view bytes, const std::string& source) {
  std::string text = to_utf8_text(bytes, source);
  // DOS ends a text with Ctrl-Z, and a program that writes out a C string with a zero.
  text.erase(text.find_last_not_of("\0\x1A"sv) + 1);
  return text;
}

bool is_utf8(std::string_view text) { return utf8_prefix(text) == text.size(); }

std::string mended_utf8(std::string_view text) {
  std::string mended;
  while (true) {
    const std::size_t valid = utf8_prefix(text);
    mended += text.substr(0, valid);
    if (valid == text.size()) return mended;
    mended += "\xEF\xBF\xBD";
    text.remove_prefix(valid + 1);
  }
}

LineIndex::LineIndex(std::string_view text) : starts_{0} {
  for (std::uint32_t next = 1; next <= text.size(); ++next) {
    const char c = text[next - 1];
    const bool is_lone_return = c == '\r' && (next == text.size() || text[next] != '\n');
    if (c == '\n' || is_lone_return) starts_.push_back(next);
  }
}

Line LineIndex::line_at(std::size_t offset) const {
  const auto later = std::upper_bound(starts_.begin(), starts_.end(), offset);
  return static_cast<Line>(later - starts_.begin());
}

}  // namespace tutti::fom
