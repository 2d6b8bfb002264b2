#include "base/unicode.h"

#include <fmt/format.h>

#include <boost/locale/utf.hpp>
#include <iterator>

namespace tutti {
namespace {

namespace utf = boost::locale::utf;

template <class To, class From>
std::basic_string<To> convert(std::basic_string_view<From> text) {
  constexpr utf::code_point replacement = 0xFFFD;
  std::basic_string<To> result;
  result.reserve(text.size());
  for (auto next = text.begin(); next != text.end();) {
    utf::code_point point = utf::utf_traits<From>::decode(next, text.end());
    if (point == utf::illegal || point == utf::incomplete) point = replacement;
    utf::utf_traits<To>::encode(point, std::back_inserter(result));
  }
  return result;
}

// Unicode's categories Cc, Zl and Zp, and its property Bidi_Control.
bool is_control(utf::code_point point) {
  const auto within = [&](utf::code_point first, utf::code_point last) {
    return point >= first && point <= last;
  };
  return point < ' ' || within(0x7F, 0x9F) || point == 0x061C || within(0x200E, 0x200F) ||
         within(0x2028, 0x202E) || within(0x2066, 0x2069);
}

std::string escape_of(utf::code_point point) {
  if (point == '\n') return "\\n";
  if (point == '\r') return "\\r";
  if (point == '\t') return "\\t";
  return point < 0x80 ? fmt::format("\\x{:02x}", point) : fmt::format("\\u{:04x}", point);
}

}  // namespace

std::string to_utf8(std::wstring_view text) { return convert<char>(text); }

std::wstring to_wide(std::string_view text) { return convert<wchar_t>(text); }

std::size_t utf8_prefix(std::string_view text) {
  for (auto next = text.begin(); next != text.end();) {
    const auto first = next;
    const utf::code_point point = utf::utf_traits<char>::decode(next, text.end());
    if (point == utf::illegal || point == utf::incomplete) return first - text.begin();
  }
  return text.size();
}

std::string printable(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (auto next = text.begin(); next != text.end();) {
    const auto first = next;
    const utf::code_point point = utf::utf_traits<char>::decode(next, text.end());
    if (point == utf::illegal || point == utf::incomplete) {
      result += fmt::format("\\x{:02x}", static_cast<unsigned char>(*first));
      next = first + 1;  // the decoder may have taken the start of a sound character
    } else if (is_control(point)) {
      result += escape_of(point);
    } else {
      result.append(first, next);
    }
  }
  return result;
}

}  // namespace tutti
