// What goes on while a federate is elsewhere, and what a running federation costs.
#include <RTI/time/HLAfloat64Time.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <thread>

#include "api/region_scene.h"
#include "fuzz/allocation_meter.h"

namespace tutti::test {
namespace {

using namespace std::chrono_literals;

// The sleeper's first call says that it is awake, so what is heard before that happened without it.
SCENE(Slow, OthersGoOnWhileRankZeroSleeps, .roles = one_role_per_rank(2), .from_rank_0 = true) {
  if (me.is("0")) {
    me.publish("Chat");
    me.regulate(10);
    me.sync();
    std::this_thread::sleep_for(3s);
    me.send("Chat", {{"Text", "awake"}});
    return;
  }
  me.sync();
  std::this_thread::sleep_for(100ms);
  Federate guest("guest of " + me.name(), me.federation);
  guest.subscribe("Chat");
  me.subscribe("Chat");
  guest->reserveObjectInstanceName(wide(me.name()));
  guest.hears({"reserved " + me.name()});
  guest.regulate(1);
  guest.constrain();
  // Others may have advanced before it came to regulate.
  for (int time = std::stoi(guest.now()); time < 10; ++time) {
    guest.request(tar, time);
    guest.hears({"grant " + std::to_string(time)});
  }
  guest.request(tar, 10);
  guest.hears({"receive Chat Text=awake", "grant 10"});
  me.hears({"receive Chat Text=awake"});
}

// The receiver answers through a file, since the sender may not listen to the RTI.
SCENE(Progress, MessagesLeaveThoughTheSenderNeverCallsAgain, .roles = {"sender", "receiver"}) {
  me.publish("Chat");
  me.subscribe("Chat");
  me.sync();
  const std::string large(1'000'000, 'x');
  if (me.is("receiver")) {
    me.hears({"receive Chat", "receive Chat Text=" + shown(large), "receive Chat"});
    const std::string line = me.await("receive Chat Text=");
    std::ofstream(testing::TempDir() + line.substr(line.find('=') + 1)).put('\n');
    return;
  }
  const std::string receipt = "tutti-receipt-" + std::to_string(getpid());
  me.send("Chat", {});
  me.send("Chat", {{"Text", large}});
  me.send("Chat", {});
  me.send("Chat", {{"Text", receipt}});
  const auto deadline = std::chrono::steady_clock::now() + 20s;
  while (!std::filesystem::remove(testing::TempDir() + receipt)) {
    ASSERT_TRUE(std::chrono::steady_clock::now() < deadline) << "the last message never arrived";
    std::this_thread::sleep_for(1ms);
  }
}

// A federate that allocates nothing itself.
struct Counter : api::NullFederateAmbassador {
  using NullFederateAmbassador::receiveInteraction;
  using NullFederateAmbassador::reflectAttributeValues;

  void reflectAttributeValues(api::ObjectInstanceHandle, const api::AttributeHandleValueMap&,
                              const api::VariableLengthData&, api::OrderType,
                              api::TransportationType, const api::LogicalTime&, api::OrderType,
                              api::MessageRetractionHandle, api::SupplementalReflectInfo) override {
    ++messages;
  }
  void receiveInteraction(api::InteractionClassHandle, const api::ParameterHandleValueMap&,
                          const api::VariableLengthData&, api::OrderType, api::TransportationType,
                          api::SupplementalReceiveInfo) override {
    ++messages;
  }
  void timeAdvanceGrant(const api::LogicalTime&) override { ++grants; }

  int messages = 0;
  int grants = 0;
};

// Pools grow whenever a backlog sets a record, which depends on timing. So the test looks for one
// stretch of steps with no allocation, which a path that allocates can never give.
void expect_steady_state(Role& me, bool with_regions) {
  constexpr int stretches = 12;
  constexpr int steps = 24;
  Counter counter;
  Federate guest("guest of " + me.name());
  const std::size_t before_connecting = fuzz::allocations();
  guest->disconnect();
  guest->connect(counter, api::HLA_EVOKED);
  EXPECT_GT(fuzz::allocations(), before_connecting) << "Tutti's allocations are not being counted";
  guest.join(me.federation);
  guest.publish("Vehicle", {"Position"});
  guest.publish("Chat");
  guest.publish("Ping");
  const Regions regions{region_at(guest, west), region_at(guest, east)};
  const Pairs pairs{{guest.attributes("Vehicle", {"Position"}), regions}};
  if (with_regions) {
    guest->subscribeObjectClassAttributesWithRegions(guest.object_class("Vehicle"), pairs);
    listen(guest, "Ping", regions);
  } else {
    guest.subscribe("Vehicle", {"Position"});
    guest.subscribe("Chat");
  }
  guest->enableTimeConstrained();
  guest->enableTimeRegulation(*guest.interval(1));
  const auto may_advance = [&] {
    try {
      guest.request(tara, 0);
      return true;
    } catch (const api::Exception&) {
      return false;
    }
  };
  guest.evoke_until(may_advance, " its time modes");
  guest.evoke_until([&] { return counter.grants == 1; }, " a grant");
  me.sync();

  const auto object = guest->registerObjectInstance(guest.object_class("Vehicle"));
  if (with_regions) guest->associateRegionsForUpdates(object, pairs);
  const api::InteractionClassHandle ping = guest.interaction("Ping");
  const api::InteractionClassHandle chat = guest.interaction("Chat");
  const api::VariableLengthData data = bytes(std::string(100, 'x'));
  const api::AttributeHandleValueMap values{{guest.attribute("Vehicle", "Position"), data}};
  const api::ParameterHandleValueMap parameters{{guest->getParameterHandle(chat, L"Text"), data}};
  api::HLAfloat64Time time;
  std::size_t fewest = std::numeric_limits<std::size_t>::max();
  for (int stretch = 0; stretch < stretches; ++stretch) {
    const std::size_t before = fuzz::allocations();
    for (int step = 0; step < steps; ++step) {
      const int granted = counter.grants;
      time.setTime(granted);
      guest->updateAttributeValues(object, values, data, time);
      with_regions ? guest->sendInteractionWithRegions(ping, {}, regions, data)
                   : guest->sendInteraction(chat, parameters, data);
      step % 2 == 0 ? guest->timeAdvanceRequest(time) : guest->nextMessageRequest(time);
      while (counter.grants == granted) guest->evokeCallback(1);
    }
    fewest = std::min(fewest, fuzz::allocations() - before);
  }
  EXPECT_EQ(fewest, 0);
  EXPECT_EQ(counter.messages, 2 * stretches * steps);
  me.sync();  // leaving removes its object at once, and with it an update that is still queued
}

SCENE(Progress, SteadyStateAllocatesNothing, .roles = {"a", "b"}) {
  expect_steady_state(me, /*with_regions=*/false);
}

SCENE(Region, SteadyStateAllocatesNothing, .roles = {"a", "b"}) {
  expect_steady_state(me, /*with_regions=*/true);
}

}  // namespace
}  // namespace tutti::test
