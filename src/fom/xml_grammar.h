// Which element may stand where, in any of IEEE 1516.2-2000, 2010 and 2025.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace tutti::fom {

// What one element may hold.
struct XmlRule {
  struct Item {
    const XmlRule* rule = nullptr;  // null if it holds only text, or is skipped
    bool is_read = false;           // otherwise Tutti has no use for it, and loses nothing by it
    bool repeats = false;
    bool may_be_attribute = false;
  };

  std::string element;
  std::map<std::string, Item, std::less<>> items;
  bool has_text = false;
};

const XmlRule& object_model_rule();
// Of an element that holds only text.
const XmlRule& text_rule();

// The names of the elements that may hold one of this name.
std::vector<std::string> holders_of(std::string_view name);
bool is_read_somewhere(std::string_view name);
// Whether it is a row of a table: a class, a member, a data type and so on.
bool is_declaration(std::string_view name);
std::vector<std::string> declaration_names();

// In pairs, the true one first.
inline constexpr std::array<std::string_view, 8> truth_words{"true",    "false",    "Yes", "No",
                                                             "Enabled", "Disabled", "1",   "0"};
// Nothing if it is not one of them, in any case.
std::optional<bool> truth_of(std::string_view word);

}  // namespace tutti::fom
