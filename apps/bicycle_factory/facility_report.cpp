#include "facility_report.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "common/text.h"
#include "table.h"

namespace factory {
namespace {

// The mean number of units held, or of items carried.
double mean_in_use(const Model& model, const Usage& usage) {
  return usage.use_time / model.end_time;
}

std::string summary(const Model& model, const Results& results, FacilityId id) {
  const Facility& facility = model[id];
  const Usage total = total_usage(results, id);
  switch (facility.kind) {
    case Facility::Kind::queue:
      return fmt::format("capacity {}, full at {} of {} entries", facility.size, total.waits,
                         total.uses);
    case Facility::Kind::resource:
      return fmt::format("{:.2f} of {} in use on average", mean_in_use(model, total),
                         facility.size);
    case Facility::Kind::event:
      return fmt::format("signalled {} time{}", total.uses, total.uses == 1 ? "" : "s");
    case Facility::Kind::conveyor:
      return fmt::format("{:.2f} on it on average", mean_in_use(model, total));
    case Facility::Kind::inventory:
      break;
  }
  std::vector<std::string> levels;
  for (const auto& [part, level] : final_stock(model, results, id)) {
    levels.push_back(fmt::format("{} x {}", level, part));
  }
  return fmt::format("{} at the end", fmt::join(levels, ", "));
}

void add_usage(nlohmann::ordered_json& entry, const Usage& usage) {
  entry["uses"] = usage.uses;
  entry["waits"] = usage.waits;
  entry["wait_time"] = usage.wait_time;
}

}  // namespace

std::string facility_tables(const Model& model, const Results& results) {
  if (model.facilities.empty()) return "";
  std::string summaries = "\n";
  std::vector<Row> rows = {{"Line", "Station", "Facility", "Uses", "Waits", "Time waited"}};
  for (std::size_t f = 0; f < model.facilities.size(); ++f) {
    const auto id = static_cast<FacilityId>(f);
    summaries +=
        apps::printable(fmt::format("{} ({}): {}", model[id].name, kind_name(model[id].kind),
                                    summary(model, results, id))) +
        '\n';
  }
  for (std::size_t i = 0; i < results.size(); ++i) {
    const Station& station = model.stations[i];
    for (const auto& [id, usage] : results[i].usage) {
      rows.push_back({model[station.line], station.name, model[id].name, fmt::to_string(usage.uses),
                      fmt::to_string(usage.waits), fmt::format("{:.1f}", usage.wait_time)});
    }
  }
  return table(rows, 3) + summaries;
}

nlohmann::ordered_json facilities_json(const Model& model, const Results& results) {
  auto all = nlohmann::ordered_json::array();
  for (std::size_t f = 0; f < model.facilities.size(); ++f) {
    const auto id = static_cast<FacilityId>(f);
    const Facility& facility = model[id];
    const Usage total = total_usage(results, id);
    nlohmann::ordered_json entry = {{"name", facility.name}, {"kind", kind_name(facility.kind)}};
    add_usage(entry, total);
    if (facility.kind == Facility::Kind::queue) {
      entry["capacity"] = facility.size;
    } else if (facility.kind == Facility::Kind::resource) {
      entry["units"] = facility.size;
      entry["utilisation"] = mean_in_use(model, total) / static_cast<double>(facility.size);
    } else if (facility.kind == Facility::Kind::inventory) {
      entry["final_stock"] = final_stock(model, results, id);
    } else if (facility.kind == Facility::Kind::conveyor) {
      entry["mean_load"] = mean_in_use(model, total);
    }
    entry["stations"] = nlohmann::ordered_json::array();
    for (std::size_t i = 0; i < results.size(); ++i) {
      const auto usage = results[i].usage.find(id);
      if (usage == results[i].usage.end()) continue;
      nlohmann::ordered_json station = {{"name", model.stations[i].name}};
      add_usage(station, usage->second);
      entry["stations"].push_back(station);
    }
    all.push_back(entry);
  }
  return all;
}

}  // namespace factory
