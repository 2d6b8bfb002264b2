#include "shared_state/shared_state_command.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "console.h"
#include "hla/crew.h"
#include "shared_state/local_findings.h"
#include "shared_state/memory_findings.h"
#include "shared_state/settings.h"
#include "shared_state/sweep_findings.h"
#include "shared_state/sweeps.h"
#include "shared_state/table_one.h"

namespace bench::shared_state {
namespace {

// Those that fill a future list: a pull, a push, and the one that chooses between them.
const Names list_policies = {"adaptive", "pull-future", "push"};

std::string advance_name(bool time_stepped) { return time_stepped ? "step" : "event"; }

Option advance_option(bool& time_stepped) {
  const auto set = [&time_stepped](const std::string& text) {
    time_stepped = text == advance_name(true);
    if (text == advance_name(time_stepped)) return;
    throw std::invalid_argument(
        fmt::format(R"(--advance is "{}", but must be event or step)", text));
  };
  return {"--advance", "NAME",
          "low: event for nextMessageRequest, step for timeAdvanceRequest (default: event)", set};
}

void announce(const Crew& crew, const std::string& name) {
  if (crew.leads()) tell("running " + name);
}

class SharedStateCommand final : public Command {
  std::string name() const override { return "shared-state"; }

  std::string summary() const override {
    return "Compare the policies for shared state; start it with mpirun -np 2";
  }

  std::vector<Option> options() override {
    Settings& s = settings_;
    return {
        choice_option("scenario", scenario_names, s.scenarios),
        choice_option("policy", names_of(all_policies()), s.policies,
                      fmt::format("all; in local and memory {}", fmt::join(list_policies, ", "))),
        number_option("--updates", "In each trial of low and local", s.updates, 1, 100'000'000),
        number_option("--repeats", "Trials for each median", s.repeats, 1, 1000),
        numbers_option("--lookahead", "low: lookaheads", s.lookaheads, 0, 1'000'000),
        numbers_option("--ratio", "low: request ratios", s.ratios, 0.01, 10'000),
        advance_option(s.time_stepped),
        choice_option("sweep", sweep_names, s.sweeps, "both of chen's"),
        numbers_option("--processing", "chen: the reader's unscaled ms", s.processing_ms, 0,
                       10'000),
        numbers_option("--pattern", "chen: times between reads", s.patterns, 1, 1'000'000),
        number_option("--chen-updates", "chen: updates in a trial", s.chen_updates, 1, 100'000'000),
        number_option("--scale", "chen: multiplies the processing times", s.scale, 0, 10),
        choice_option("reader", reader_names, s.readers, "both of memory's"),
        number_option("--memory-updates", "memory: updates in a run", s.memory_updates, 1,
                      10'000'000'000),
        number_option("--slow-us", "memory: the slow reader's work for each ten updates", s.slow_us,
                      0, 1'000'000),
    };
  }

  std::optional<Report> run() override {
    Crew crew(choices());
    if (crew.rank_count() != 2) {
      if (!crew.leads()) return std::nullopt;
      throw std::runtime_error(fmt::format(
          "shared-state needs 2 ranks, but has {}; start it with mpirun -np 2", crew.rank_count()));
    }
    report_.settings = {{"updates", "updates", settings_.updates},
                        {"repeats", "repeats", std::int64_t{settings_.repeats}},
                        {"advance", "advance", advance_name(settings_.time_stepped)},
                        {"chen_updates", "chen updates", settings_.chen_updates},
                        {"scale", "scale", settings_.scale},
                        {"memory_updates", "memory updates", settings_.memory_updates},
                        {"slow_us", "slow us", settings_.slow_us}};
    report_.notes = {"Every read gave the expected value.",
                     "Figures are medians of the repeats, but for memory, which runs once."};
    if (is_among(settings_.scenarios, "low")) run_low(crew);
    if (is_among(settings_.scenarios, "chen")) run_chen(crew);
    if (is_among(settings_.scenarios, "local")) run_local(crew);
    if (is_among(settings_.scenarios, "memory")) run_memory(crew);
    if (!crew.leads()) return std::nullopt;
    return report_;
  }

  void run_low(Crew& crew) {
    const Policies policies = chosen_policies(names_of(all_policies()));
    const char* service = settings_.time_stepped ? "timeAdvanceRequest" : "nextMessageRequest";
    SweepFindings findings(report_, policies, conditions(settings_.updates, service));
    TableOne table_one;
    for (const Sweep& sweep : low_sweeps(settings_)) {
      announce(crew, sweep.name);
      const std::vector<Samples> rows = measure(crew, sweep.models, policies, settings_.repeats);
      findings.add(sweep, rows);
      table_one.add(sweep, policies, rows);
    }
    table_one.append_to(report_);
    findings.conclude("low");
  }

  void run_chen(Crew& crew) {
    const Policies policies = chosen_policies(names_of(all_policies()));
    const std::string scale = fmt::format("scale {}", settings_.scale);
    SweepFindings findings(report_, policies, conditions(settings_.chen_updates, scale));
    for (const Sweep& sweep : chen_sweeps(settings_)) {
      announce(crew, sweep.name);
      findings.add(sweep, measure(crew, sweep.models, policies, settings_.repeats));
    }
    findings.conclude("chen");
  }

  void run_local(Crew& crew) {
    announce(crew, "local");
    const Policies policies = chosen_policies(list_policies);
    report_local_reads(report_, policies,
                       measure_local_reads(crew, settings_.updates, policies, settings_.repeats));
  }

  void run_memory(Crew& crew) {
    announce(crew, "memory");
    const Policies policies = chosen_policies(list_policies);
    std::vector<Model> models;
    models.reserve(settings_.readers.size());
    for (const std::string& reader : settings_.readers) {
      models.push_back(memory_model(settings_, reader));
    }
    report_memory(report_, settings_.readers, policies, settings_.memory_updates,
                  measure(crew, models, policies, /*repeats=*/1));
  }

  Policies chosen_policies(const Names& usual) const {
    const Names& names = settings_.policies.empty() ? usual : settings_.policies;
    Policies policies = all_policies();
    std::erase_if(policies, [&](const Policy& policy) { return !is_among(names, policy.name); });
    return policies;
  }

  std::string conditions(std::int64_t updates, const std::string& particular) const {
    return fmt::format("{} updates, {}, median of {}", updates, particular, settings_.repeats);
  }

  std::string choices() const {
    const Settings& s = settings_;
    const auto list = [](const auto& values) { return fmt::to_string(fmt::join(values, ",")); };
    return fmt::format(
        "{} {}, policy {}, updates {}, repeats {}, lookahead {}, ratio {}, advance {}, sweep {}, "
        "processing {}, pattern {}, chen updates {}, scale {}, reader {}, memory updates {}, slow "
        "us {}",
        name(), list(s.scenarios), list(s.policies), s.updates, s.repeats, list(s.lookaheads),
        list(s.ratios), advance_name(s.time_stepped), list(s.sweeps), list(s.processing_ms),
        list(s.patterns), s.chen_updates, s.scale, list(s.readers), s.memory_updates, s.slow_us);
  }

  Settings settings_;
  Report report_;  // only the leader's has both parties' figures
};

}  // namespace

std::unique_ptr<Command> make_command() { return std::make_unique<SharedStateCommand>(); }

}  // namespace bench::shared_state
