#include <gmock/gmock.h>
#include <tutti/text.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "bicycle_factory/scenario.h"
#include "common/text.h"

namespace factory {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

constexpr std::string_view sound_model = R"(format = 1
end_time = 100
entity = [{ name = "Part", attributes = [{ name = "Size", type = "integer16", values = [1] }] },
          { name = "Kit" }]
[[line]]
name = "Cutting"
source = [{ name = "Stock", entity = "Part", every = 10, to = "Saw" }]
[[line.workstation]]
name = "Saw"
time = 5
to = { station = "Store", travel = 20 }
[[line]]
name = "Shipping"
sink = [{ name = "Store" }]
)";

constexpr std::string_view sharing_model = R"(format = 1
end_time = 100
entity = [{ name = "Part" }]
resource = [{ name = "Crew", units = 2 }]
event = [{ name = "Stop", delay = 7 }, { name = "Go", delay = 8 }]
inventory = [{ name = "Bins", stock = { Bolt = 5 }, delay = 9 }]
conveyor = [{ name = "Belt", spacing = 1, stops = { Stock = 0, Saw = 20 } }]
[[line]]
name = "Cutting"
[[line.source]]
name = "Stock"
entity = "Part"
every = 10
pause = { on = "Stop", until = "Go" }
to = { station = "Saw", conveyor = "Belt" }
[[line]]
name = "Shipping"
sink = [{ name = "Store", signals = { event = "Go", every = 4 } }]
[[line.workstation]]
name = "Saw"
time = 5
capacity = 2
restart_delay = 6
resource = "Crew"
draws = { inventory = "Bins", parts = { Bolt = 1 } }
signals = [{ event = "Stop", queue_rises_to = 2 }]
to = "Store"
)";

std::string edited(std::string_view from, std::string_view to,
                   std::string_view model = sound_model) {
  std::string text(model);
  return text.replace(text.find(from), from.size(), to);
}

struct Fault {
  const char* from;
  const char* to;
  int line;
  const char* cause;
};

void expect_faults(std::string_view model, const std::vector<Fault>& faults) {
  for (const auto& [from, to, line, cause] : faults) {
    SCOPED_TRACE(to);
    try {
      parse_model(edited(from, to, model), "f.toml");
      ADD_FAILURE() << "accepted";
    } catch (const ModelError& error) {
      EXPECT_THAT(error.what(), StartsWith("f.toml:" + std::to_string(line) + ": "));
      EXPECT_THAT(error.what(), HasSubstr(cause));
    }
  }
}

TEST(FactoryFile, NamesTheLineThatIsNotUtf8) {
  const std::string path = testing::TempDir() + "tutti-factory-" + std::to_string(getpid());
  std::ofstream(path) << edited("end_time = 100", "end_time = 100 # \xE9t\xE9", sound_model);
  EXPECT_THAT([&] { tutti::read_toml_file(path, "factory file"); },
              testing::ThrowsMessage<std::runtime_error>(
                  testing::AllOf(StartsWith(path + ":2: "), HasSubstr("save the file as UTF-8"))));
  std::filesystem::remove(path);
}

TEST(FactoryFile, NamesTheLineAndCauseOfEachFault) {
  const char* way = R"(time = 5
to = { station = "Store", travel = 20 })";
  const std::vector<Fault> faults = {
      {"format = 1", "", 1, R"(must begin with "format = 1")"},
      {"format = 1", "format = 2\nnovelty = 1", 1, "format 2 needs a later release"},
      {"end_time = 100", "end_time = ", 2, "expected value"},
      {"end_time = 100", "", 1, R"(the file lacks the key "end_time")"},
      {"end_time = 100", "end_time = inf", 2, R"("end_time" is inf, but must be a number)"},
      {"time = 5", "tmie = 5", 10, R"(unknown key "tmie" in "workstation"; did you mean "time"?)"},
      {"time = 5", "", 8, R"("workstation" lacks the key "time")"},
      {"time = 5", "time = -5", 10, R"("time" is -5, but must be a number from 0)"},
      {"time = 5", "time = nan", 10, R"("time" is nan)"},
      {"time = 5", "time = 1e-300", 10, "must be 0 or at least"},
      {"time = 5", R"(time = "5")", 10, R"("time" is "5", but must be a number)"},
      {"time = 5", R"(time = { distribution = "nromal" })", 10, R"(did you mean "normal"?)"},
      {"time = 5", R"(time = { distribution = "uniform", min = 5, max = 4 })", 10, "from 5"},
      {"time = 5", "time = 5\nmachines = 0", 11, "a whole number from 1"},
      {"time = 5", "time = 5\nmachines = 2.0", 11, R"("machines" is 2.0, but)"},
      {"time = 5", "time = 5\ntakes = { Part = 2 }", 11, R"(must say what it "makes")"},
      {"time = 5", "time = 5\ntakes = { Kit = 2 }\nmakes = \"Kit\"", 7, "does not list it"},
      {"every = 10", "every = 0", 7, "must be above 0"},
      {R"(entity = "Part")", R"(entity = "Prat")", 7, R"(did you mean "Part"?)"},
      {R"(to = "Saw")", R"(to = "Stock")", 7, R"("Stock" is a source)"},
      {R"(to = "Saw")", R"(to = "Lathe")", 7, R"(the choices are "Stock", "Saw", "Store")"},
      {R"(to = "Saw")", R"(to = ["Saw", "Saw"])", 7, "share = 0.5"},
      {R"(to = "Saw")", "to = []", 7, "at least one station"},
      {"travel = 20", "travel = 20, share = 0.9", 11, "the shares add up to 0.9"},
      {", travel = 20", "", 11, "needs a travel time above 0"},
      {way, "time = 0\nto = \"Saw\"", 11, R"(from "Saw" to "Saw" is on a loop that takes no time)"},
      {R"(name = "Store")", R"(name = "Saw")", 14, R"(the name "Saw" is used twice)"},
      {R"(sink = [{ name = "Store" }])", "", 12, "needs a source, a workstation or a sink"},
      {"Shipping", "Ship yard", 13, R"(name "Ship yard" must be an ASCII letter)"},
      {"Size", "Source", 3, R"(two fields named "Source")"},
      {"values = [1]", "values = [40000]", 3, "from -32768 to 32767"},
      {"values = [1]", "values = []", 3, "at least one value"},
  };
  expect_faults(sound_model, faults);
}

TEST(FactoryFile, NamesTheLineAndCauseOfEachFaultInAFacility) {
  const std::vector<Fault> faults = {
      {"units = 2", "units = 0", 4, R"("units" is 0, but must be a whole number from 1)"},
      {R"(resource = "Crew")", "", 4, R"(no station uses "Crew")"},
      {R"(resource = "Crew")", R"(resource = "Crwe")", 24, R"(did you mean "Crew"?)"},
      {R"(resource = "Crew")", R"(resource = "Belt")", 24, R"(no resource "Belt")"},
      {R"(name = "Belt")", R"(name = "Crew")", 7, R"(the name "Crew" is used twice)"},
      {"delay = 7", "dealy = 7", 5, R"(did you mean "delay"?)"},
      {R"(event = "Go")", R"(event = "Stop")", 5, R"(no station signals "Go")"},
      {R"(until = "Go")", R"(until = "Stop")", 14, R"(another event than "on")"},
      {R"(, until = "Go")", "", 14, R"("pause" lacks the key "until")"},
      {"every = 4", "queue_falls_to = 0", 18, R"("Store" has no queue)"},
      {", queue_rises_to = 2", "", 26, R"(a signal needs one of "every")"},
      {"queue_rises_to = 2", "queue_rises_to = 2, every = 1", 26, "a signal needs one of"},
      {"queue_rises_to = 2", "queue_rises_to = 3", 26,
       R"(at most 2, or the queues never reach it)"},
      {"{ Bolt = 5 }", "{}", 6, R"("stock" must list at least one part)"},
      {"Bolt = 5", "Bolt = -1", 6, "a whole number from 0"},
      {"Bolt = 1", "Blot = 1", 25, R"(no part "Blot"; did you mean "Bolt"?)"},
      {"capacity = 2", "capacity = 0", 22, "a whole number from 1"},
      {"capacity = 2", "", 23, R"("restart_delay" needs a "capacity")"},
      {"time = 5", "time = 5\ntakes = { Part = 3 }\nmakes = \"Part\"", 24, "must be at least 3"},
      {"spacing = 1", "spacing = 0", 7, R"("spacing" is 0)"},
      {"Saw = 20", "Sw = 20", 7, R"(did you mean "Saw"?)"},
      {", Saw = 20", "", 15, R"("Saw" is not among the "stops" of "Belt")"},
      {"Stock = 0", "Stock = 30", 15, "it runs towards the later stops"},
      {R"(conveyor = "Belt")", R"(conveyor = "Belt", travel = 1)", 15, "the stops give it"},
  };
  expect_faults(sharing_model, faults);
}

TEST(FactoryFile, AcceptsALoopThatTakesTime) {
  const Model model = parse_model(edited(R"(station = "Store")", R"(station = "Saw")"), "f.toml");
  EXPECT_EQ(model[model.stations[1].links[0].to].name, "Saw");
}

TEST(FactoryScenario, TakesItsLookaheadFromTheTravelTimes) {
  const Model model = parse_model(std::string(sound_model), "f.toml");
  Choices choices;
  EXPECT_EQ(Scenario(model, choices).lookahead, 20);
  choices.travel = Travel::normal;
  EXPECT_EQ(Scenario(model, choices).lookahead, 20 - 3.5 * 2);
  choices.lookahead = 20.5;
  EXPECT_THROW(Scenario(model, choices), ModelError);
}

TEST(FactoryScenario, KeepsItsLookaheadWithinTheDelaysBetweenLines) {
  Choices choices;
  choices.travel = Travel::normal;
  const Scenario scenario(parse_model(std::string(sharing_model), "f.toml"), choices);
  EXPECT_EQ(scenario.lookahead, 6);
  EXPECT_EQ(scenario.model.stations[0].links[0].travel.spread, 0);  // a conveyor keeps its speed
  const std::string slower = edited("restart_delay = 6", "restart_delay = 60", sharing_model);
  const Model model = parse_model(slower, "f.toml");
  EXPECT_EQ(Scenario(model, choices).lookahead, 7);
  choices.lookahead = 7.5;
  EXPECT_THAT([&] { Scenario(model, choices); },
              testing::ThrowsMessage<ModelError>(
                  R"(f.toml:5: --lookahead is 7.5, but must not exceed 7, the delay of "Stop")"));
}

}  // namespace
}  // namespace factory
