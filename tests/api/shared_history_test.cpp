// Fossil collection, and holding an owner back.
#include <thread>

#include "api/shared_scene.h"

namespace tutti::test {
namespace {

constexpr int many = 20'000;

void write_at_each_step(Federate& owner, Number& number, int until) {
  for (int time = 0; time < until; ++time) {
    number.write(time);
    go_to(owner, time + 1);
  }
}

// The same federation and company, under other settings.
void join_with(Federate& federate, const Role& host, const std::wstring& settings) {
  federate->disconnect();
  federate->connect(federate.transcript(), api::HLA_EVOKED, settings);
  federate.join(host.federation);
}

SCENE(Shared, AHistoryIsCollectedWithoutEventDrivenFederates, .roles = {"host", "reader"}) {
  if (me.is("host")) {
    Federate owner("owner");
    join_with(owner, me, L"shared_history_kb=44");  // 1,024 records of an int
    Number number = create(owner, "n");
    me.sync();
    write_at_each_step(owner, number, many);
    const SharedStateCounters counters = shared_state_counters(rti(owner));
    EXPECT_LE(counters.peak_history, 1024 + 2);
    EXPECT_GT(counters.times_held_back, 0);
    me.sync();
    owner.leave();
    return;
  }
  Number number = open(me, "n");
  me.sync();
  std::this_thread::sleep_for(std::chrono::milliseconds(50));
  for (int time = 0; time < many; time += 7) {
    go_to(me, time);
    ASSERT_EQ(number.read(), time);
  }
  go_to(me, many);
  EXPECT_LE(shared_state_counters(rti(me)).peak_future_list, 1024 + 2);
  EXPECT_READ_FAILS(number.read(*me.time(5)), ReadTooOld, "its history has been collected");
  EXPECT_EQ(number.read(Moment::just_before), many - 1);
  me.sync();
}

SHARED_SCENE(ALateRegulatorCanReadFromWhereItStarts, {"host", "reader"}) {
  if (me.is("host")) {
    Federate owner("owner");
    join_with(owner, me, L"shared_history_kb=1");
    Number number = create(owner, "n");
    write_at_each_step(owner, number, 200);
    me.sync();
    me.sync();
    owner.leave();
    return;
  }
  me.sync();
  Number number = open(me, "n");
  EXPECT_READ_FAILS(number.read(), ReadTooOld, R"("Fuel" of "n" at time 0)");
  me.regulate(1);
  const int start = std::stoi(me.now());
  EXPECT_GT(start, 150);
  EXPECT_TRUE(number.read(Moment::just_before).has_value());
  go_to(me, 200);
  EXPECT_EQ(number.read(Moment::just_before), 199);
  me.sync();
}

SHARED_SCENE(ADeletionTakesEffectAtItsTimeAndThenIsCollected, {"host", "reader"}) {
  if (me.is("host")) {
    Federate owner("owner");
    join_with(owner, me, L"shared_history_kb=1, shared_state=push");
    me.sync();
    share(owner, "Vehicle", {"Fuel"});
    Number deleted = variable_of(owner, owner.make("Vehicle", "deleted"));
    deleted.write(1);
    go_to(owner, 5);
    owner.remove("deleted");
    go_to(owner, 6);
    deleted.write(2);
    me.sync();
    Number busy = create(owner, "busy");
    for (int time = 7; time < 100; ++time) {
      busy.write(time);
      go_to(owner, time);
    }
    EXPECT_READ_FAILS(deleted.read(*owner.time(5)), ReadTooOld, "collected up to 5");
    EXPECT_EQ(deleted.read(), std::nullopt);
    me.sync();
    owner.leave();
    return;
  }
  me.subscribe("Vehicle", {"Fuel"});
  me.sync();
  me.await("discover deleted");
  Number deleted = variable_of(me, me.object("deleted"));
  me.sync();
  go_to(me, 5);
  EXPECT_EQ(deleted.read(), 1);
  me.await("discover busy");
  me.heard({});
  me.request(tar, 6);
  me.hears({"remove deleted", grant(6)});
  EXPECT_EQ(deleted.read(), std::nullopt);
  go_to(me, 1000);
  me.sync();
  EXPECT_EQ(deleted.read(), std::nullopt);
}

SCENE(Shared, AWriterThatHasNotJoinedHoldsTheOwnerBack, .roles = {"host"}) {
  Federate owner("owner");
  join_with(owner, me, L"shared_history_kb=1");
  Number number = create(owner, "n", {SharedStatePolicy::adaptive, {L"guest"}});
  write_at_each_step(owner, number, 23);
  number.write(23);
  owner.request(tar, 24);
  owner->evokeMultipleCallbacks(0.05, 0.05);
  owner.heard({});
  Federate("guest", me.federation).leave();
  owner.hears({grant(24)});
  owner.leave();
}

SCENE(Shared, WritesInTheFutureDoNotStopCollection, .roles = {"host"}) {
  Federate owner("owner");
  join_with(owner, me, L"shared_history_kb=1");
  std::vector<Number> waiting;
  for (int i = 0; i < 300; ++i) {
    waiting.push_back(create(owner, std::to_string(i)));
    waiting.back().write(1, *owner.time(5000));
    waiting.back().write(2, *owner.time(5001));
  }
  Number busy = create(owner, "busy");
  write_at_each_step(owner, busy, 1000);
  EXPECT_LE(shared_state_counters(rti(owner)).peak_history, 26);
  owner.leave();
}

}  // namespace
}  // namespace tutti::test
