#include "hla_api/hla13/management/extensions.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "fom/standard_mim.h"
#include "fom/words.h"
#include "hla_api/hla13/management/terms.h"

namespace tutti::hla13 {
namespace {

using Classes = std::vector<fom::Module::Class>;

// The standard's class that HLA 1.3 calls `word`, just below `parent`; or null.
const fom::Module::Class* counterpart(const Classes& standard, const std::string& parent,
                                      std::string_view word) {
  const auto found = std::ranges::find_if(standard, [&](const fom::Module::Class& each) {
    const std::size_t dot = each.name.rfind('.');
    return dot != std::string::npos && each.name.compare(0, dot, parent) == 0 &&
           fom::equal_in_any_case(class_word(each.name.substr(dot + 1)), word);
  });
  return found == standard.end() ? nullptr : &*found;
}

void adopt(Classes& declared, const Classes& standard, std::span<const Term> terms) {
  const auto is_addition = [&](const fom::Module::Member& member) {
    return !member.name.starts_with("HLA") && std::ranges::none_of(terms, [&](const Term& term) {
      return fom::equal_in_any_case(term.name, member.name);
    });
  };
  std::map<std::string, std::string> standard_names;
  Classes additions;
  for (fom::Module::Class& each : declared) {
    const std::size_t dot = each.name.rfind('.');
    if (dot == std::string::npos) continue;
    const std::string word = each.name.substr(dot + 1);
    const auto renamed = standard_names.find(each.name.substr(0, dot));
    const bool is_below_manager = renamed != standard_names.end();
    const std::string parent = is_below_manager ? renamed->second : each.name.substr(0, dot);
    if (const fom::Module::Class* same = counterpart(standard, parent, word)) {
      standard_names[each.name] = same->name;
      fom::Module::Class addition{same->name, each.line, {}, {}};
      std::ranges::copy_if(each.members, std::back_inserter(addition.members), is_addition);
      if (!addition.members.empty()) additions.push_back(std::move(addition));
    } else if (is_below_manager) {
      each.name = standard_names[each.name] = fmt::format("{}.{}", parent, word);
    }
  }
  std::ranges::move(additions, std::back_inserter(declared));
}

}  // namespace

void adopt_extensions(fom::Module& fed) {
  if (fed.format != fom::Format::fed_13) return;
  adopt(fed.object_classes, fom::standard_mim().object_classes, attribute_terms());
  adopt(fed.interaction_classes, fom::standard_mim().interaction_classes, parameter_terms());
}

}  // namespace tutti::hla13
