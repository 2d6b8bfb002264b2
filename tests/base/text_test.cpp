#include <fmt/format.h>
#include <gtest/gtest.h>

#include "base/suggestion.h"
#include "base/unicode.h"

namespace tutti {
namespace {

TEST(Suggestion, NamesTheNearestCandidate) {
  EXPECT_EQ(did_you_mean("Tnak", {"Truck", "Tanker", "Tank"}), "; did you mean \"Tank\"?");
  EXPECT_EQ(did_you_mean("TANK", {"Rank", "Tank"}), "; did you mean \"Tank\"?");
}

TEST(Suggestion, IsSilentWhenNothingIsNear) {
  EXPECT_EQ(did_you_mean("Aircraft", {"Tank", "Truck"}), "");
  EXPECT_EQ(did_you_mean("Tank", {}), "");
}

TEST(Unicode, ConvertsBothWays) {
  EXPECT_EQ(to_utf8(L"a\u00e9\U0001F6B2"), "a\xC3\xA9\xF0\x9F\x9A\xB2");
  EXPECT_EQ(to_wide("a\xC3\xA9\xF0\x9F\x9A\xB2"), L"a\u00e9\U0001F6B2");
}

TEST(Unicode, ReplacesWhatIsNotACharacter) { EXPECT_EQ(to_wide("a\xFFz"), L"a\uFFFDz"); }

TEST(Printable, EscapesControlCharacters) {
  using namespace std::string_view_literals;
  EXPECT_EQ(printable("a\x1b[2J\r\n\t\0\x7f"sv), R"(a\x1b[2J\r\n\t\x00\x7f)");
  EXPECT_EQ(printable("\xC2\x9B"), R"(\u009b)");
  for (const wchar_t point : {0x061C, 0x200E, 0x2028, 0x202A, 0x202E, 0x2066, 0x2069}) {
    EXPECT_EQ(printable(to_utf8({&point, 1})), fmt::format("\\u{:04x}", static_cast<int>(point)));
  }
}

TEST(Printable, EscapesEachByteThatIsNotUtf8) {
  EXPECT_EQ(printable("\xFF \xC3z \xC0\x9B \xED\xA0\x80 \xE2\x82"),
            R"(\xff \xc3z \xc0\x9b \xed\xa0\x80 \xe2\x82)");
}

TEST(Printable, KeepsOtherTextAndItsOwnEscapes) {
  const std::string text = "K\u00e4fer \u00a0\u6226\u8eca \U0001F6B2 \\x1b \\ \"";
  EXPECT_EQ(printable(text), text);
}

}  // namespace
}  // namespace tutti
