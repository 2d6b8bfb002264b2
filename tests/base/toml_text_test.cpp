#include "base/toml_text.h"

#include <gmock/gmock.h>

#include "entity/temporary_file.h"

namespace tutti::toml_text_test {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

// The text, or the error without the file's name.
std::string outcome(const std::string& bytes) {
  const detail::TemporaryXmlFile file(bytes);
  try {
    return read_toml_text(file.path(), "test file");
  } catch (const std::runtime_error& error) {
    return std::string(error.what()).substr(file.path().size());
  }
}

std::string repeated(const std::string& part, std::size_t times) {
  std::string text;
  while (times-- > 0) text += part;
  return text;
}

TEST(TomlText, IsDecodedFromWhatEditorsSave) {
  const std::string text = "#\xC3\xA9\n\xF0\x9F\x9A\xB2";
  EXPECT_EQ(outcome("\xEF\xBB\xBF#\xC3\xA9\r\n\xF0\x9F\x9A\xB2"), text);
  EXPECT_EQ(outcome("#\xC3\xA9\r\xF0\x9F\x9A\xB2"), text);
  EXPECT_EQ(outcome("\xFF\xFE#\0\xE9\0\r\0\n\0\x3D\xD8\xB2\xDE"s), text);
  EXPECT_EQ(outcome("\0#\0\xE9\0\n\xD8\x3D\xDE\xB2"s), text);
  EXPECT_EQ(outcome("\xFF\xFE\0\0#\0\0\0\xE9\0\0\0\n\0\0\0\xB2\xF6\x01\0"s), text);
  EXPECT_EQ(outcome("\xFF\xFE"), "");
}

TEST(TomlText, LosesNothingFromAValue) {
  EXPECT_THAT(outcome("\n\na = '\xE9'"), HasSubstr(":3: these bytes are not UTF-8 text"));
  const std::string refusal = ":2: these bytes are not UTF-16 text";
  EXPECT_THAT(outcome("#\0\n\0a\0=\0'\0\x3D\xD8'\0"s), HasSubstr(refusal));
  EXPECT_THAT(outcome("#\0\n\0a\0=\0"
                      "2\0"
                      "0"s),
              HasSubstr(refusal));
  EXPECT_EQ(outcome("#\0\x3D\xD8\n\0a\0=\0"
                    "2\0\n"s),
            "#\na=2");
}

TEST(TomlText, MayNestSoDeepAndNoDeeper) {
  const auto nestings = [](std::size_t levels) {
    const auto dots = [](std::size_t count) { return repeated("a.", count) + "a"; };
    return std::vector<std::string>{
        dots(levels - 1) + " = 1",
        repeated("'a' . ", levels - 1) + "a = 1",
        "[" + dots(levels - 2) + "]",
        "[[" + dots(levels - 3) + "]]",
        "a = " + repeated("[\n", levels - 1),
        "a = " + repeated("{b = 1, a = ", levels - 1),
        "a = {" + dots(30) + " = [1, 2.5,\n{" + dots(levels - 34) + " = 1}]}"};
  };
  for (const std::string& text : nestings(64)) EXPECT_EQ(outcome(text), text);
  for (const std::string& text : nestings(65)) {
    EXPECT_THAT(outcome(text), HasSubstr("at most 64 levels")) << text;
  }
}

TEST(TomlText, MayNameSoManyTablesAndNoMore) {
  const std::string most = "x = [1.5, {y = 2.5}]\n[[a.b]]\n" + repeated("c.c.c.c = 0.5\n", 66'666);
  EXPECT_EQ(outcome(most).size(), most.size());
  for (const char* more : {"[d]", "d.e = 1", "d = {e.f = 1}"}) {
    EXPECT_THAT(outcome(most + more).substr(0, 99), HasSubstr("name tables at most 200000 times"));
  }
}

TEST(TomlText, CountsNoLevelsInStringsAndCommentsButAllAfterThem) {
  const std::string marks = repeated(".[{", 100);
  for (const std::string& value :
       {R"("\")" + marks + R"(\\")", "'" + marks + R"(#\')",
        R"(""")" + marks + "\n\\\"\"\" \"\"\"\"", "'''\n''" + marks + "'''''", R"("")"s,
        "[ # \"'" + marks + "\n]", "[" + repeated("1.5, {a.b = [2.5]}, ", 100) + "]"}) {
    const std::string start = "a = {b = " + value;
    EXPECT_EQ(outcome(start + "}"), start + "}");
    EXPECT_THAT(outcome(start + ", " + repeated("c.", 100) + "c = 1}"), HasSubstr("64 levels"))
        << value;
  }
}

}  // namespace
}  // namespace tutti::toml_text_test
