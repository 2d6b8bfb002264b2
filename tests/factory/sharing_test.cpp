// The reference models in the factory, run sequentially.
#include <gmock/gmock.h>
#include <tutti/text.h>

#include <cmath>

#include "bicycle_factory/simulator.h"

namespace factory::sharing_test {
namespace {

using testing::FieldsAre;

// A finished run, whose parts can be looked up by name.
struct Outcome {
  Outcome(const std::string& text, const Choices& choices)
      : scenario(parse_model(text, "f.toml"), choices),
        results(run_sequential(scenario, [](double) {})) {}

  const StationResult& at(const std::string& station) const {
    const auto& all = scenario.model.stations;
    return results.at(std::ranges::find(all, station, &Station::name) - all.begin());
  }
  FacilityId id(const std::string& facility) const {
    const auto& all = scenario.model.facilities;
    return static_cast<FacilityId>(std::ranges::find(all, facility, &Facility::name) - all.begin());
  }
  Usage usage(const std::string& station, const std::string& facility) const {
    return at(station).usage.at(id(facility));
  }

  Scenario scenario;
  Results results;
};

Outcome small(const std::string& text) {
  return {"format = 1\nentity = [{ name = \"A\" }]\n" + text, {}};
}

Outcome example(const std::string& name, std::uint64_t seed) {
  Choices choices;
  choices.seed = seed;
  const std::string folder = TUTTI_SOURCE_DIR "/apps/bicycle_factory/reference_models/";
  return {tutti::read_toml_file(folder + name + ".toml", "factory file"), choices};
}

// Entities leave In at 0 and 5, and Slow takes them at 3 and 23. The one from 10 is blocked until
// 25, and the one from 30 until 45. The one from 50 is blocked to the end.
TEST(FactorySharing, AFullQueueBlocksTheSender) {
  const Outcome run = small(R"(end_time = 60
      [[line]]
      name = "One"
      source = [{ name = "In", entity = "A", every = 5, to = { station = "Slow", travel = 3 } }]
      [[line]]
      name = "Two"
      workstation = [{ name = "Slow", time = 20, capacity = 1, restart_delay = 2, to = "Out" }]
      sink = [{ name = "Out" }])");
  EXPECT_EQ(run.scenario.lookahead, 2);
  EXPECT_THAT(run.usage("In", "Slow"), FieldsAre(5, 0, 3, 15 + 15 + 10));
  EXPECT_THAT(run.at("Slow").queues[0], FieldsAre(3, 15 + 15, 15 + 15 + 12, 1, 1));
  EXPECT_EQ(run.at("Out").count, 2);
}

// Slow takes parts at 1, 11 and 21. Fast is blocked from 3 to 11, from 12 to 21, and from 22.
TEST(FactorySharing, ABlockedMachineKeepsItsEntityAndDoesNoWork) {
  const Outcome run = small(R"(end_time = 25
      [[line]]
      name = "One"
      source = [{ name = "In", entity = "A", every = 1, to = "Fast" }]
      workstation = [{ name = "Fast", time = 1, to = "Slow" },
                     { name = "Slow", time = 10, capacity = 1, to = "Out" }]
      sink = [{ name = "Out" }])");
  EXPECT_EQ(run.scenario.lookahead, 25);  // no notice leaves the line
  EXPECT_EQ(run.at("Fast").count, 5);
  EXPECT_NEAR(run.at("Fast").total_time, 5, 1e-12);
  EXPECT_NEAR(blocked_time(run.scenario.model, run.at("Fast")), 8 + 9 + 3, 1e-12);
}

// Both ask at 0 and at 20, and Alpha's name wins: it works from 0 to 8, and Zulu from 8 to 13.
TEST(FactorySharing, AJobWaitsForAWorker) {
  const Outcome run = small(R"(end_time = 30
      resource = [{ name = "Night shift", units = 1 }]
      [[line]]
      name = "Zulu"
      source = [{ name = "InZ", entity = "A", every = 20, to = "Z" }]
      workstation = [{ name = "Z", time = 5, resource = "Night shift", to = "OutZ" }]
      sink = [{ name = "OutZ" }]
      [[line]]
      name = "Alpha"
      source = [{ name = "InA", entity = "A", every = 20, to = "A" }]
      workstation = [{ name = "A", time = 8, resource = "Night shift", to = "OutA" }]
      sink = [{ name = "OutA" }])");
  EXPECT_EQ(run.scenario.lookahead, 30);
  EXPECT_THAT(run.usage("A", "Night shift"), FieldsAre(2, 16, 0, 0));
  EXPECT_THAT(run.usage("Z", "Night shift"), FieldsAre(2, 5 + 2, 2, 16));
  EXPECT_EQ(run.at("OutZ").total_time, 13);
}

// Entities arrive at 5, 15, 25 and 35, and jobs start at 5, 30 and 55. Two wait at 25, so In is
// paused from 28 with three made. None waits at 55, so it goes on at 58. Late starts then too.
TEST(FactorySharing, EventsPauseAnotherLine) {
  const Outcome run = small(R"(end_time = 62
      event = [{ name = "Stop", delay = 3 }, { name = "Go", delay = 3 }]
      [[line]]
      name = "One"
      [[line.source]]
      name = "In"
      entity = "A"
      every = 10
      pause = { on = "Stop", until = "Go" }
      to = { station = "Slow", travel = 5 }
      [[line]]
      name = "Two"
      source = [{ name = "Late", entity = "A", every = 3, pause = { until = "Go" }, to = "Out" }]
      sink = [{ name = "Out" }]
      [[line.workstation]]
      name = "Slow"
      time = 25
      signals = [{ event = "Stop", queue_rises_to = 2 }, { event = "Go", queue_falls_to = 0 }]
      to = "Out")");
  EXPECT_EQ(run.usage("Slow", "Stop").uses, 1);
  EXPECT_THAT(run.usage("In", "Go"), FieldsAre(0, 0, 1, 58 - 28));
  EXPECT_EQ(run.at("In").count, 4);
  EXPECT_THAT(run.usage("Late", "Go"), FieldsAre(0, 0, 1, 58));
  EXPECT_EQ(run.at("Late").count, 2);
}

// The third entity, at 20, is the signal. Jobs then run from 22 to 26 and from 26 to 30.
TEST(FactorySharing, ACountStartsAWorkstation) {
  const Outcome run = small(R"(end_time = 30
      event = [{ name = "Batch", delay = 2 }]
      [[line]]
      name = "One"
      workstation = [{ name = "W", time = 4, pause = { until = "Batch" }, to = "Out" }]
      sink = [{ name = "Out" }]
      [[line.source]]
      name = "In"
      entity = "A"
      every = 10
      signals = { event = "Batch", every = 3 }
      to = "W")");
  EXPECT_EQ(run.at("Out").total_time, (26 - 0) + (30 - 10));
}

// A bolt comes at 0, 10, 20 and 30. The job at 0 follows the first, by name. The next has its parts
// from 5 but finds too few bolts then and at 12; it starts at 22. The third is short from 23.
TEST(FactorySharing, AJobWaitsForAllOfItsStock) {
  const Outcome run = small(R"(end_time = 35
      inventory = [{ name = "Store", stock = { Bolt = 1, Nut = 9 }, delay = 2 }]
      [[line]]
      name = "User"
      source = [{ name = "In", entity = "A", every = 5, to = "W" }]
      sink = [{ name = "Out" }]
      [[line.workstation]]
      name = "W"
      time = 1
      draws = { inventory = "Store", parts = { Bolt = 2, Nut = 1 } }
      to = "Out"
      [[line]]
      name = "Supplier"
      source = [{ name = "Van", entity = "A", every = 10, to = "Shelf" }]
      sink = [{ name = "Shelf", adds = { inventory = "Store", parts = { Bolt = 1 } } }])");
  EXPECT_THAT(run.usage("W", "Store"), FieldsAre(2, 0, 2, (22 - 5) + (35 - 23)));
  EXPECT_EQ(final_stock(run.scenario.model, run.results, run.id("Store")),
            (Parts{{"Bolt", 1}, {"Nut", 7}}));
}

// Up's entities get on at 0, 10, 20 and 30, and pass Down 6 later. Down has one ready at 0, 7, 17
// and 27, which gets on at 0, 10, 20 and 30.
TEST(FactorySharing, AnEntityWaitsForAGapOnTheConveyor) {
  const Outcome run = small(R"(end_time = 30
      conveyor = [{ name = "Belt", spacing = 4, stops = { Up = 0, Down = 6, Out = 15 } }]
      [[line]]
      name = "One"
      source = [{ name = "Up", entity = "A", every = 10, to = { station = "Out", conveyor = "Belt" } }]
      [[line]]
      name = "Two"
      source = [{ name = "Down", entity = "A", every = 7, to = { station = "Out", conveyor = "Belt" } }]
      [[line]]
      name = "Three"
      sink = [{ name = "Out" }])");
  EXPECT_EQ(run.scenario.lookahead, 9);
  EXPECT_THAT(run.usage("Up", "Belt"), FieldsAre(4, 15 + 15 + 10, 0, 0));
  EXPECT_THAT(run.usage("Down", "Belt"), FieldsAre(4, 9 + 9 + 9, 3, 3 + 3 + 3));
  EXPECT_EQ(run.at("Out").total_time, 15 + 15 + 9 + 12 + 12);
}

class FactoryExamples : public testing::TestWithParam<std::uint64_t> {};

TEST_P(FactoryExamples, TheBoundedQueueFillsAndNeverOverflows) {
  const Outcome run = example("bounded_queue", GetParam());
  EXPECT_EQ(run.at("Painting").queues[0].longest, 3);
  EXPECT_EQ(run.at("Steel welding").queues[0].longest, 2);
  EXPECT_GT(run.usage("Steel welding", "Painting").waits, 50);
  EXPECT_GT(run.usage("Alloy welding", "Painting").waits, 50);
  EXPECT_GT(run.usage("Steel tubes", "Steel welding").waits, 10);
  // Two in each welder's queue, one in each source and machine, and three for the paint shop.
  EXPECT_LE(run.at("Steel tubes").count + run.at("Alloy tubes").count - run.at("Dispatch").count,
            12);
}

TEST_P(FactoryExamples, TheFittersAreScarceAndNeverOverbooked) {
  const Outcome run = example("shared_resource", GetParam());
  for (const char* station : {"Lacing", "Welding", "Assembly"}) {
    EXPECT_GT(run.usage(station, "Fitters").waits, 50) << station;
  }
  const double work = total_usage(run.results, run.id("Fitters")).use_time;
  EXPECT_GT(work, 1.6 * 10000);
  EXPECT_LE(work, 2 * 10000);
}

TEST_P(FactoryExamples, TheEventsKeepTheBacklogShort) {
  const Outcome run = example("shared_event", GetParam());
  const Usage paused = run.usage("Road rims", "Caught up");
  EXPECT_GT(paused.waits, 10);
  EXPECT_GE(run.usage("Inspection", "Backlog").uses, paused.waits);
  EXPECT_EQ(run.usage("Gravel lacing", "Caught up").wait_time, paused.wait_time);
  EXPECT_LT(run.at("Inspection").queues[0].longest, 16);  // it would pass 200 without them
}

TEST_P(FactoryExamples, TheStoreRunsShortAndIsNeverOverdrawn) {
  const Outcome run = example("shared_data", GetParam());
  EXPECT_GT(run.usage("Road lacing", "Store").waits, 5);
  EXPECT_GT(run.usage("Cargo lacing", "Store").waits, 5);
  for (const auto& [part, level] : final_stock(run.scenario.model, run.results, run.id("Store"))) {
    EXPECT_GE(level, 0) << part;
  }
}

TEST_P(FactoryExamples, TheConveyorMakesBothLinesWaitAndIsNeverOverfull) {
  const Outcome run = example("shared_conveyor", GetParam());
  EXPECT_GT(run.usage("Lacing", "Belt").waits, 50);
  EXPECT_GT(run.usage("Welding", "Belt").waits, 50);
  EXPECT_LE(total_usage(run.results, run.id("Belt")).use_time / 10000, 80 / 10);
  EXPECT_GT(run.at("Dispatch").count, 240);
}

INSTANTIATE_TEST_SUITE_P(Seeds, FactoryExamples, testing::Values(1, 2, 3));

}  // namespace
}  // namespace factory::sharing_test
