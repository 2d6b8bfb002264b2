#include "fom_report.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "common/text.h"

namespace cli {
namespace {

using Json = nlohmann::ordered_json;
using Item = tutti::FomOutline::Item;
using Class = tutti::FomOutline::Class;

struct Count {
  const char* key;
  const char* one;
  const char* many;
  std::size_t number;
};

template <class Items>
std::size_t count_own(const Items& items) {
  return std::ranges::count(items, false, &Item::is_predefined);
}

std::size_t count_own_members(const std::vector<Class>& classes) {
  std::size_t count = 0;
  for (const Class& each : classes) count += count_own(each.members);
  return count;
}

std::array<Count, 5> counts_of(const tutti::FomOutline& outline) {
  const auto& objects = outline.object_classes;
  const auto& interactions = outline.interaction_classes;
  return {{
      {"object_classes", "object class", "object classes", count_own(objects)},
      {"attributes", "attribute", "attributes", count_own_members(objects)},
      {"interaction_classes", "interaction class", "interaction classes", count_own(interactions)},
      {"parameters", "parameter", "parameters", count_own_members(interactions)},
      {"dimensions", "dimension", "dimensions", count_own(outline.dimensions)},
  }};
}

std::size_t depth_of(const Class& shown) { return std::ranges::count(shown.name, '.'); }

std::vector<Class> chosen(std::vector<Class> classes, TreeChoices choices) {
  if (choices.predefined) return classes;
  std::erase_if(classes,
                [](const Class& each) { return each.is_predefined && depth_of(each) > 0; });
  for (Class& each : classes) {
    std::erase_if(each.members, [](const Item& member) { return member.is_predefined; });
  }
  return classes;
}

std::string delivery_text(const Item& item) {
  if (item.order.empty()) return "";
  const std::string by =
      item.dimensions.empty() ? "" : fmt::format("; {}", fmt::join(item.dimensions, ", "));
  return fmt::format(" ({}, {}{})", item.order, item.transportation, by);
}

std::string tree_text(const std::vector<Class>& classes, TreeChoices choices) {
  std::string text;
  const auto add_line = [&](const std::string& line) { text += apps::printable(line) + '\n'; };
  for (const Class& each : chosen(classes, choices)) {
    const std::string indent(2 * depth_of(each), ' ');
    add_line(indent + each.name.substr(each.name.rfind('.') + 1) +
             (choices.members ? delivery_text(each) : ""));
    if (!choices.members) continue;
    for (const Item& member : each.members) {
      add_line(fmt::format("{}  - {}{}", indent, member.name, delivery_text(member)));
    }
  }
  return text;
}

Json item_json(const Item& item) {
  Json json{{"name", item.name}};
  if (item.order.empty()) return json;
  json["order"] = item.order;
  json["transportation"] = item.transportation;
  json["dimensions"] = item.dimensions;
  return json;
}

Json tree_json(const std::vector<Class>& classes, const char* members_key, TreeChoices choices) {
  Json list = Json::array();
  for (const Class& each : chosen(classes, choices)) {
    Json members = Json::array();
    for (const Item& member : each.members) members.push_back(item_json(member));
    list.push_back(item_json(each));
    list.back()[members_key] = std::move(members);
  }
  return list;
}

}  // namespace

std::string counts_as_text(const tutti::FomOutline& outline, std::size_t modules) {
  std::vector<std::string> parts;
  for (const Count& count : counts_of(outline)) {
    parts.push_back(fmt::format("{} {}", count.number, count.number == 1 ? count.one : count.many));
  }
  return fmt::format("{} {}: {}\n", modules, modules == 1 ? "module loads" : "modules load",
                     fmt::join(parts, ", "));
}

std::string counts_as_json(const tutti::FomOutline& outline) {
  Json json;
  for (const Count& count : counts_of(outline)) json[count.key] = count.number;
  return json.dump(2) + '\n';
}

std::string trees_as_text(const tutti::FomOutline& outline, TreeChoices choices) {
  return tree_text(outline.object_classes, choices) +
         tree_text(outline.interaction_classes, choices);
}

std::string trees_as_json(const tutti::FomOutline& outline, TreeChoices choices) {
  Json json;
  json["object_classes"] = tree_json(outline.object_classes, "attributes", choices);
  json["interaction_classes"] = tree_json(outline.interaction_classes, "parameters", choices);
  // The library leaves some control characters as they are, unless it escapes all but ASCII.
  const std::string flat = json.dump();
  return json.dump(2, ' ', apps::printable(flat) != flat) + '\n';
}

}  // namespace cli
