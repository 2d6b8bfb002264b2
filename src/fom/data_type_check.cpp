#include "fom/data_type_check.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "base/suggestion.h"
#include "fom/size_limits.h"

namespace tutti::fom {
namespace {

using Definition = DataDictionary::Definition;

// Whether every value of the type has a value of each type that it names. If not, it may be
// recursive, as a tree is.
bool always_holds_its_parts(const DataType& type) {
  if (type.kind == DataType::Kind::variant_record) return false;
  if (type.kind != DataType::Kind::array) return true;
  const std::string extents = ',' + type.cardinality;
  return !type.cardinality.empty() &&
         std::ranges::none_of(std::array{",Dynamic", ",0", ",[0."}, [&](const char* none) {
           return extents.find(none) != std::string::npos;
         });
}

// A depth-first search, with its own stack because a chain of types can be very long.
class NestingCheck {
 public:
  enum class Follow { all_parts, certain_parts };

  NestingCheck(const DataDictionary& dictionary, Follow follow, Remarks& remarks)
      : dictionary_(dictionary), follow_(follow), remarks_(remarks) {}

  void run() {
    for (const auto& [name, type] : dictionary_.types()) {
      if (!depths_.contains(&type)) enter(type);
      while (!path_.empty()) step();
    }
  }

 private:
  struct Visit {
    const Definition* type;
    std::size_t next = 0;  // 0 is the base, and the parts follow
    std::size_t deepest_part = 0;
  };
  static constexpr std::size_t on_path = 0;

  void enter(const Definition& type) {
    depths_[&type] = on_path;
    path_.push_back({&type});
  }

  void step() {
    Visit& visit = path_.back();
    const Definition& type = *visit.type;
    const bool is_followed = follow_ == Follow::all_parts || always_holds_its_parts(type) ||
                             (type.kind == DataType::Kind::variant_record && visit.next == 0);
    if (!is_followed || visit.next > type.parts.size()) return leave();
    const Definition* part =
        dictionary_.find(visit.next == 0 ? type.base : type.parts[visit.next - 1].data_type);
    if (part != nullptr) {
      const auto known = depths_.find(part);
      if (known == depths_.end()) return enter(*part);  // and come back to this part
      if (known->second == on_path && follow_ == Follow::certain_parts) report_cycle(*part, type);
      visit.deepest_part = std::max(visit.deepest_part, known->second);
    }
    ++visit.next;
  }

  void leave() {
    const Definition& type = *path_.back().type;
    const std::size_t depth = depths_[&type] = path_.back().deepest_part + 1;
    path_.pop_back();
    if (follow_ != Follow::all_parts || depth != limits::data_type_depth + 1) return;
    remarks_.fault(type.source, type.line,
                   fmt::format("data type \"{}\" nests types more than {} deep, which is the limit",
                               type.name, limits::data_type_depth));
  }

  void report_cycle(const Definition& type, const Definition& through) {
    remarks_.fault(
        type.source, type.line,
        fmt::format("data type \"{}\" contains itself{}, so its encoding has no end", type.name,
                    &type == &through ? "" : " through \"" + through.name + '"'));
  }

  const DataDictionary& dictionary_;
  Follow follow_;
  Remarks& remarks_;
  std::map<const Definition*, std::size_t> depths_;
  std::vector<Visit> path_;
};

// Each name that the module uses, with the line of its first use.
std::map<std::string_view, Line> types_used(const Module& module) {
  std::map<std::string_view, Line> used;
  for (const auto* classes : {&module.object_classes, &module.interaction_classes}) {
    for (const Module::Class& declared : *classes) {
      for (const Module::Member& each : declared.members) used.emplace(each.data_type, each.line);
    }
  }
  for (const Module::Use& use : module.data_uses) {
    for (const std::string& name : use.types) used.emplace(name, use.line);
  }
  for (const DataType& type : module.data_types) {
    used.emplace(type.base, type.line);
    for (const DataType::Part& part : type.parts) used.emplace(part.data_type, part.line);
  }
  used.erase("");
  return used;
}

// A module that is checked without those that it builds on lacks many, so only a few are named.
void add_undefined(const DataDictionary& dictionary, const Module& module,
                   std::vector<Remark>& remarks) {
  constexpr std::size_t most_named = 5;
  constexpr std::size_t longest_suggested = 64;  // a comparison costs the square of the length
  std::set<std::pair<Line, std::string_view>> undefined;
  for (const auto& [name, line] : types_used(module)) {
    if (dictionary.find(name) == nullptr) undefined.emplace(line, name);
  }
  std::vector<std::string> known;
  for (const auto& [name, type] : dictionary.types()) {
    if (name.size() <= longest_suggested) known.push_back(name);
  }
  std::size_t named = 0;
  for (const auto& [line, name] : undefined) {
    if (named++ == most_named) {
      remarks.push_back({fmt::format("{}: {} more of the data types that it uses are not defined",
                                     module.source, undefined.size() - most_named)});
      return;
    }
    remarks.push_back({fmt::format("{}: no loaded module defines the data type \"{}\"{}",
                                   place(module.source, line), name, did_you_mean(name, known))});
  }
}

}  // namespace

std::vector<Remark> check_data_types(const Model& model, std::span<const Module> modules) {
  Remarks faults;
  NestingCheck(model.data_types(), NestingCheck::Follow::certain_parts, faults).run();
  NestingCheck(model.data_types(), NestingCheck::Follow::all_parts, faults).run();
  std::vector<Remark> remarks = faults.all();
  for (const Module& module : modules) add_undefined(model.data_types(), module, remarks);
  return remarks;
}

}  // namespace tutti::fom
