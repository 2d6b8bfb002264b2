#include "report.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <vector>

#include "common/text.h"
#include "facility_report.h"
#include "model_checks.h"
#include "table.h"

namespace factory {
namespace {

using Json = nlohmann::ordered_json;
using Kind = Station::Kind;

double mean(double total, std::int64_t count) {
  return count == 0 ? 0 : total / static_cast<double>(count);
}

double utilisation(const Model& model, const Station& station, const StationResult& result) {
  return result.total_time / (model.end_time * static_cast<double>(station.machines));
}

std::string hexadecimal_digest(const Run& run) {
  return fmt::format("{:016x}", digest(run.results));
}

std::vector<std::string> type_names(const Model& model, const std::set<TypeId>& types) {
  std::vector<std::string> names;
  names.reserve(types.size());
  for (const TypeId type : types) names.push_back(model[type].name);
  return names;
}

std::string heading(const Run& run) {
  const Scenario& scenario = run.scenario;
  const Model& model = scenario.model;
  const std::string where =
      run.ranks ? fmt::format("on {} rank{}", *run.ranks, *run.ranks == 1 ? "" : "s")
                : "sequential";
  return apps::printable(fmt::format("{}: {} {}, lookahead {}, seed {}, {}", model.name,
                                     model.end_time, model.time_unit, scenario.lookahead,
                                     scenario.seed, where)) +
         '\n';
}

Json queues_json(const Model& model, const Station& station, const StationResult& result) {
  Json queues = Json::array();
  for (std::size_t i = 0; i < result.queues.size(); ++i) {
    const QueueResult& queue = result.queues[i];
    const std::optional<TypeId> type = station.needs[i].type;
    queues.push_back({{"entity", type ? Json(model[*type].name) : Json()},
                      {"mean_length", queue.total_length / model.end_time},
                      {"max_length", queue.longest},
                      {"final_length", queue.left},
                      {"mean_wait", mean(queue.total_wait, queue.served)}});
  }
  return queues;
}

}  // namespace

std::string text_report(const Run& run) {
  const Model& model = run.scenario.model;
  const std::vector<std::set<TypeId>> types = outgoing_types(model);
  std::string made;
  std::vector<Row> workstations = {{"Line", "Workstation", "Jobs", "Utilisation"}};
  std::vector<Row> queues = {{"Line", "Queue", "Mean length", "Longest", "At end", "Mean wait"}};
  for (std::size_t i = 0; i < run.results.size(); ++i) {
    const Station& station = model.stations[i];
    const StationResult& result = run.results[i];
    if (station.kind == Kind::sink) {
      made += '\n' + apps::printable(fmt::format(
                         "Made: {} x {} at {}, each after {:.1f} {} on average", result.count,
                         types[i].size() == 1 ? model[*types[i].begin()].name : "entity",
                         station.name, mean(result.total_time, result.count), model.time_unit));
    }
    if (station.kind != Kind::workstation) continue;
    workstations.push_back({model[station.line], station.name, fmt::to_string(result.count),
                            fmt::format("{:.1f}%", 100 * utilisation(model, station, result))});
    for (std::size_t q = 0; q < result.queues.size(); ++q) {
      const QueueResult& queue = result.queues[q];
      const std::optional<TypeId> type = station.needs[q].type;
      queues.push_back({model[station.line],
                        type ? station.name + ": " + model[*type].name : station.name,
                        fmt::format("{:.2f}", queue.total_length / model.end_time),
                        fmt::to_string(queue.longest), fmt::to_string(queue.left),
                        fmt::format("{:.1f}", mean(queue.total_wait, queue.served))});
    }
  }
  return fmt::format(
      "{}{}\n{}{}{}\n{} workstation events in {:.3f} s, digest {}\n", heading(run), made,
      table(workstations, 2), table(queues, 2), facility_tables(model, run.results),
      total_count(model, run.results, Kind::workstation), run.seconds, hexadecimal_digest(run));
}

std::string json_report(const Run& run) {
  const Scenario& scenario = run.scenario;
  const Model& model = scenario.model;
  const std::vector<std::set<TypeId>> types = outgoing_types(model);
  Json report = {{"model", model.name},
                 {"mode", run.ranks ? "distributed" : "sequential"},
                 {"ranks", run.ranks.value_or(1)},
                 {"seconds", run.seconds},
                 {"time_unit", model.time_unit},
                 {"end_time", model.end_time},
                 {"lookahead", scenario.lookahead},
                 {"granularity", scenario.granularity},
                 {"seed", scenario.seed},
                 {"digest", hexadecimal_digest(run)},
                 {"made", total_count(model, run.results, Kind::sink)},
                 {"workstation_events", total_count(model, run.results, Kind::workstation)},
                 {"sources", Json::array()},
                 {"workstations", Json::array()},
                 {"sinks", Json::array()}};
  for (std::size_t i = 0; i < run.results.size(); ++i) {
    const Station& station = model.stations[i];
    const StationResult& result = run.results[i];
    Json entry = {{"name", station.name}, {"line", model[station.line]}};
    if (station.kind == Kind::source) {
      entry["created"] = result.count;
      entry["blocked_time"] = blocked_time(model, result);
      report["sources"].push_back(entry);
    } else if (station.kind == Kind::workstation) {
      entry["jobs"] = result.count;
      entry["utilisation"] = utilisation(model, station, result);
      entry["blocked_time"] = blocked_time(model, result);
      entry["queues"] = queues_json(model, station, result);
      report["workstations"].push_back(entry);
    } else {
      entry["entities"] = type_names(model, types[i]);
      entry["received"] = result.count;
      entry["mean_time_in_factory"] = mean(result.total_time, result.count);
      report["sinks"].push_back(entry);
    }
  }
  report["facilities"] = facilities_json(model, run.results);
  return report.dump(2) + "\n";
}

std::string text_report(const Stop& stop) {
  const Model& model = stop.model;
  return apps::printable(fmt::format(
             R"({}: stopped at {:.10g} of {} {}, and saved as "{}"; add --restore to go on)",
             model.name, stop.time, model.end_time, model.time_unit, stop.save_name)) +
         '\n';
}

std::string json_report(const Stop& stop) {
  const Json report = {{"model", stop.model.name},
                       {"time_unit", stop.model.time_unit},
                       {"end_time", stop.model.end_time},
                       {"stopped_at", stop.time}};
  return report.dump(2) + "\n";
}

}  // namespace factory
