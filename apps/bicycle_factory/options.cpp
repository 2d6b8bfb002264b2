#include "options.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "common/command_line.h"

namespace factory {
namespace {

constexpr const char* description =
    "Simulates a factory whose production lines are HLA federates, one on each rank.";

constexpr const char* examples = R"(Examples:
  mpirun -np 3 tutti-bicycle-factory
  mpirun -np 3 tutti-bicycle-factory --save-at 25000,50000
  mpirun -np 3 tutti-bicycle-factory --restore --lines BAL,WPL,FPL
  tutti-bicycle-factory --sequential --travel normal --json
  tutti-bicycle-factory --print-model > mine.toml)";

using apps::add_number;

void add_model_options(CLI::App& app, Options& options) {
  Choices& choices = options.choices;
  app.add_option_function<std::string>(
         "--model", [&](const std::string& file) { options.model_file = file; },
         "A factory file (default: the bicycle factory)")
      ->type_name("FILE");
  add_number(app, "--lookahead", choices.lookahead, 0.0, longest_time,
             "No journey between lines is shorter (default: from the travel times)")
      ->type_name("TIME");
  const auto set_travel = [&](const std::string& kind) {
    if (kind != "fixed" && kind != "normal") {
      throw std::invalid_argument(
          fmt::format(R"(--travel is "{}", but must be "fixed" or "normal")", kind));
    }
    choices.travel = kind == "fixed" ? Travel::fixed : Travel::normal;
  };
  app.add_option_function<std::string>("--travel", set_travel,
                                       "Travel time between lines (default: as in the model)")
      ->type_name("fixed|normal");
  add_number(app, "--granularity", choices.granularity, 0.0, 3600.0,
             "Computation for each workstation event (default: 0)")
      ->type_name("SECONDS");
  add_number(app, "--end-time", choices.end_time, shortest_time, longest_time,
             "When to stop (default: as in the model)")
      ->type_name("TIME");
  add_number(app, "--seed", choices.seed, std::uint64_t{0},
             std::numeric_limits<std::uint64_t>::max(), "Selects the random numbers (default: 1)")
      ->type_name("NUMBER");
}

std::vector<std::string> split_at_commas(const std::string& list) {
  std::vector<std::string> items(1);
  for (const char letter : list) {
    if (letter == ',') {
      items.emplace_back();
    } else {
      items.back() += letter;
    }
  }
  return items;
}

std::set<double> save_times(const std::string& list) {
  std::set<double> times;
  for (const std::string& text : split_at_commas(list)) {
    double time = 0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, time);
    if (error != std::errc() || stop != end || !(time > 0)) {
      throw std::invalid_argument(
          fmt::format(R"(--save-at has "{}", but takes times above 0, such as 500,1000)", text));
    }
    times.insert(time);
  }
  return times;
}

template <class Target>
CLI::Option* add_name(CLI::App& app, const std::string& option, Target& target,
                      const std::string& help) {
  const auto set = [option, &target](const std::string& name) {
    if (name.empty()) throw std::invalid_argument(option + " must not be empty");
    target = name;
  };
  return app.add_option_function<std::string>(option, set, help);
}

void add_federation_options(CLI::App& app, Options& options) {
  app.add_option_function<std::string>(
         "--save-at", [&](const std::string& list) { options.saves.times = save_times(list); },
         "Save the run at these times; each save replaces the last")
      ->type_name("TIME[,TIME...]");
  app.add_flag("--save-on-signal", options.saves.on_signal, "Save the run and stop on SIGUSR1");
  app.add_flag("--restore", options.saves.restores, "Go on from the save");
  add_name(app, "--save-name", options.saves.label,
           "The save to write or restore (default: latest)")
      ->type_name("NAME");
  add_name(app, "--save-dir", options.save_folder,
           "Where saves are (default: TUTTI_SAVE_DIR, or tutti-saves)")
      ->type_name("FOLDER");
  app.add_option_function<std::string>(
         "--lines", [&](const std::string& list) { options.lines = split_at_commas(list); },
         "The line of each rank (default: in the model's order)")
      ->type_name("LINE,LINE...");
}

void check_federation_options(const CLI::App& app, const Options& options) {
  for (const char* name :
       {"--save-at", "--save-on-signal", "--restore", "--save-name", "--save-dir", "--lines"}) {
    if (!options.sequential || app.count(name) == 0) continue;
    throw std::invalid_argument(
        fmt::format("{} needs the RTI, which --sequential does not use; leave one out", name));
  }
  if (options.saves.restores || options.saves.on_signal || !options.saves.times.empty()) return;
  for (const char* name : {"--save-name", "--save-dir"}) {
    if (app.count(name) == 0) continue;
    throw std::invalid_argument(
        fmt::format("{} does nothing without --save-at, --save-on-signal or --restore", name));
  }
}

}  // namespace

Options parse_options(int argc, const char* const* argv) {
  Options options;
  CLI::App app(description, "tutti-bicycle-factory");
  apps::prepare(app, TUTTI_VERSION, examples);
  add_model_options(app, options);
  add_federation_options(app, options);
  app.add_flag("--sequential", options.sequential, "Run all lines on one event list, with no RTI");
  app.add_flag("--json", options.json, "Report as JSON");
  app.add_flag_callback(
      "--progress", [&] { options.progress = true; }, "Show progress even without a terminal");
  app.add_flag_callback(
      "--no-progress", [&] { options.progress = false; }, "Show no progress");
  app.add_flag("--print-model", options.print_model, "Print the bicycle factory's file and exit");
  options.answer = apps::parse(app, argc, argv, [](const std::string& word) {
    return "to run a factory file, write --model " + word;
  });
  if (!options.answer) check_federation_options(app, options);
  return options;
}

std::vector<LineId> lines_by_rank(const Options& options, const Model& model) {
  const std::vector<std::string>& names = options.lines.empty() ? model.lines : options.lines;
  if (!std::ranges::is_permutation(names, model.lines)) {
    throw WrongOption(fmt::format(R"(--lines is "{}", but must name each of {} once)",
                                  fmt::join(names, ","), fmt::join(model.lines, ", ")));
  }
  std::vector<LineId> lines;
  lines.reserve(names.size());
  for (const std::string& name : names) lines.push_back(model.line_named(name));
  return lines;
}

void check_saves(const Options& options, const Scenario& scenario) {
  const Model& model = scenario.model;
  if (options.saves.on_signal && scenario.lookahead >= model.end_time) {
    throw WrongOption(
        fmt::format("--save-on-signal stops the lines one lookahead after the signal, "
                    "but that is {} and the run ends at {}; give a smaller --lookahead",
                    scenario.lookahead, model.end_time));
  }
  const auto late = options.saves.times.upper_bound(model.end_time);
  if (late == options.saves.times.end()) return;
  throw WrongOption(fmt::format("--save-at has {}, but the run ends at {}", *late, model.end_time));
}

}  // namespace factory
