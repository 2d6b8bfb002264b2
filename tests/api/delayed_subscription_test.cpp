// The switch delaySubscriptionEvaluation.
#include <thread>

#include "api/region_scene.h"
#include "api/save_scene.h"

// In the suites that run with every time algorithm, and with the grid.
#define DELAYED_SCENE(name)                                                           \
  SCENE(Time, name, .roles = {"sender", "receiver"}, .modules = {"depot", "delayed"}, \
        .both_time_types = true)

namespace tutti::test {
namespace {

// The sender then lets time run to 100.
void send_ahead(Role& me, const std::function<void()>& send) {
  me.is("sender") ? me.regulate(1) : me.constrain();
  me.sync();
  if (me.is("sender")) {
    send();
    me.request(tar, 100);
    me.hears({grant(100)});
  }
  me.sync();
}

void send_signals(Federate& me, std::initializer_list<int> times) {
  me.publish("Signal");
  for (const int time : times) me.send("Signal", {{"Text", "s"}}, time);
}

DELAYED_SCENE(OnlyTheSubscriptionAtDeliveryCounts) {
  send_ahead(me, [&] { send_signals(me, {2, 4, 6, 8, 10}); });
  if (me.is("sender")) return;
  me.request(tar, 3);
  me.hears({grant(3)});
  me.subscribe("Signal");
  me.request(tar, 5);
  me.hears({signal("s", 4), grant(5)});
  me->unsubscribeInteractionClass(me.interaction("Signal"));
  me.request(tara, 7);
  me.hears({grant(7)});
  me->queryLITS(*me.time(0));
  me.subscribe("Signal");
  me.request(flush, 20);
  me.hears({signal("s", 8), signal("s", 10), grant(8)});
}

DELAYED_SCENE(AnUnwantedMessageWakesNobodyAndStaysUntilItIsDue) {
  send_ahead(me, [&] {
    send_signals(me, {2, 6});
    me.publish("Signal.Alarm");
    me.send("Signal.Alarm", {}, 4);
  });
  if (me.is("sender")) return;
  me.subscribe("Signal.Alarm");
  me.request(nmr, 50);
  me.hears({"receive Signal.Alarm at 4", grant(4)});
  me.request(nmra, 5);
  me.hears({grant(5)});
  me.subscribe("Signal");
  me.request(nmr, 50);
  me.hears({signal("s", 6), grant(6)});
}

DELAYED_SCENE(ASubscriptionDuringANextMessageRequestWakesIt) {
  take_part(me, 1);
  me->unsubscribeInteractionClass(me.interaction("Signal"));
  me.sync();
  me.is("sender") ? send_signals(me, {5}) : me.request(nmr, 50);
  me.sync();
  if (me.is("receiver")) me.subscribe("Signal");
  me.sync();
  if (me.is("receiver")) return me.hears({signal("s", 5), grant(5)});
  me.request(tar, 20);
  me.hears({grant(20)});
}

DELAYED_SCENE(AnObjectIsDiscoveredForAnUpdateThatWasSentBeforeTheSubscription) {
  send_ahead(me, [&] {
    me.publish("Vehicle.Truck", {"Position", "Load"});
    for (const char* name : {"unseen", "deleted", "kept"}) me.make("Vehicle.Truck", name);
    me.update("unseen", {{"Position", "0"}}, 1);
    me.remove("unseen", 2);
    me.update("kept", {{"Position", "1"}, {"Load", "2"}}, 4);
    me.update("deleted", {{"Position", "3"}}, 5);
    me.remove("deleted", 6);
  });
  if (me.is("receiver")) {
    me.request(nmr, 3);
    me.hears({grant(3)});
    me.subscribe("Vehicle", {"Position"});
    me.request(tar, 7);
    me.hears({"discover kept as Vehicle", "reflect kept Position=1 at 4",
              "discover deleted as Vehicle", "reflect deleted Position=3 at 5",
              "remove deleted at 6", grant(7)});
  }
}

DELAYED_SCENE(QueuedMessagesInReceiveOrderAreJudgedAtDeliveryToo) {
  send_ahead(me, [&] {
    me.publish("Chat");
    me.send("Chat", {{"Text", "held"}});
    me.publish("Vehicle", {"Fuel"});
    me.make("Vehicle", "v");
    me.update("v", {{"Fuel", "held"}});
  });
  if (me.is("sender")) return;
  // This makes them ready, so that they are ahead of the discovery.
  me->enableAsynchronousDelivery();
  me.subscribe("Chat");
  me.subscribe("Vehicle", {"Fuel"});
  me.hears({"receive Chat Text=held", "discover v as Vehicle", "reflect v Fuel=held"});
}

DELAYED_SCENE(ADiscoveryThatIsBroughtForwardBringsItsScopeAdvisory) {
  if (me.is("receiver")) me->enableAttributeScopeAdvisorySwitch();
  send_ahead(me, [&] {
    me.publish("Vehicle", {"Position", "Fuel"});
    for (const char* name : {"deleted", "kept"}) me.make("Vehicle", name);
    me.update("kept", {{"Fuel", "held"}});
    me.update("deleted", {{"Position", "p"}}, 5);
    me.remove("deleted", 8);
  });
  if (me.is("sender")) return;
  me->enableAsynchronousDelivery();
  me.subscribe("Vehicle", {"Position", "Fuel"});
  me.request(tar, 10);
  me.hears({"discover kept as Vehicle", "in scope kept Position Fuel", "reflect kept Fuel=held",
            "discover deleted as Vehicle", "in scope deleted Position Fuel",
            "reflect deleted Position=p at 5", "remove deleted at 8", grant(10)});
}

DELAYED_SCENE(ALocalDeletionLeavesTheQueuedUpdatesToBeJudged) {
  if (me.is("receiver")) me.subscribe("Vehicle", {"Position"});
  send_ahead(me, [&] {
    me.publish("Vehicle", {"Position"});
    for (const char* name : {"updated", "deleted"}) me.make("Vehicle", name);
    me.update("updated", {{"Position", "p"}}, 5);
    me.remove("deleted", 6);
  });
  if (me.is("sender")) return;
  for (const std::string name : {"updated", "deleted"}) {
    me.await("discover " + name);
    me->localDeleteObjectInstance(me.object(name));
  }
  me.request(tar, 10);
  me.hears({"discover updated as Vehicle", "reflect updated Position=p at 5", grant(10)});
}

DELAYED_SCENE(ARetractedMessageIsNotKeptForALaterSubscription) {
  send_ahead(me, [&] {
    send_signals(me, {6});
    me->retract(me.send("Signal", {}, 5));
  });
  if (me.is("sender")) return;
  me.subscribe("Signal");
  me.request(tar, 7);
  me.hears({signal("s", 6), grant(7)});
}

SCENE(Region, RegionsCountAsTheyAreAtDelivery, .roles = {"sender", "receiver"},
      .modules = {"field", "delayed"}) {
  send_ahead(me, [&] {
    const Regions at_west{region_at(me, west)};
    const Regions at_east{region_at(me, east)};
    deploy(me, "t", paired(me, {"Position"}, at_east));
    for (const int time : {2, 4}) {
      shoot(me, at_west, "west", time);
      shoot(me, at_east, "east", time);
      shoot(me, {}, "nowhere", time);
      me.update("t", {{"Position", "p"}}, time);
    }
  });
  if (me.is("sender")) return;
  const api::RegionHandle region = region_at(me, west);
  listen(me, "Shot", {region});
  watch(me, "Unit.Tank", {"Position"}, {region});
  me.request(tar, 3);
  me.hears({"receive Shot #west at 2", grant(3)});
  shift(me, region, east);
  me.request(tar, 5);
  me.await("discover t as Unit.Tank");
  me.hears({"receive Shot #east at 4", "reflect t Position=p at 4", grant(5)});
}

// Past the default backlog and the window beyond it.
constexpr int unwanted_megabytes = 80;

// The receiver neither subscribes nor waits in the RTI until all is sent. Returns the numbers of
// the messages that it gets after that.
std::vector<int> outlast_flood(Role& me, Federate::Stamp at) {
  me.is("sender") ? me.regulate(1) : me.constrain();
  me.sync();
  std::vector<int> numbers;
  if (me.is("sender")) {
    me.publish("Signal");
    for (int i = 0; i < unwanted_megabytes; ++i)
      me.send("Signal", {{"Text", std::string(1 << 20, 'x')}}, at, std::to_string(i));
    me->disableTimeRegulation();
    return numbers;
  }
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(60);
  while (me->queryGALT(*me.time(0))) {
    if (std::chrono::steady_clock::now() > deadline) throw std::runtime_error("the sender is held");
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  me.subscribe("Signal");
  me.request(tar, 5);
  while (numbers.empty() || numbers.back() != unwanted_megabytes - 1) {
    const std::string line = me.await("receive Signal");
    numbers.push_back(std::stoi(line.substr(line.rfind('#') + 1)));
  }
  me.hears({grant(5)});
  return numbers;
}

SCENE(Slow, OnlyTheLatestUnwantedMessagesInReceiveOrderAreKept, .roles = {"sender", "receiver"},
      .modules = {"depot", "delayed"}) {
  const std::vector<int> numbers = outlast_flood(me, no_time);
  if (me.is("sender")) return;
  // From half to three quarters of the default backlog, to within a message.
  EXPECT_GE(numbers.size(), 31U);
  EXPECT_LE(numbers.size(), 49U);
  EXPECT_EQ(numbers.front(), unwanted_megabytes - std::ssize(numbers));
}

SCENE(Slow, UnwantedMessagesInTimestampOrderAllWaitAndHoldNobodyBack,
      .roles = {"sender", "receiver"}, .modules = {"depot", "delayed"}) {
  const std::vector<int> numbers = outlast_flood(me, 2);
  EXPECT_EQ(std::ssize(numbers), me.is("sender") ? 0 : unwanted_megabytes);
}

void queue_for_nobody(Guests& guests) {
  Federate& sender = guests["sender"];
  sender.regulate(1);
  guests["receiver"].constrain();
  sender.publish("Vehicle", {"Position"});
  sender.make("Vehicle", "v");
  sender.update("v", {{"Position", "p"}}, 2);
  sender.remove("v", 3);
  send_signals(sender, {4});
  sender->disableTimeRegulation();
  sender->requestFederationSave(L"queued");
  guests.finish_save("save queued");
}

SCENE(Save, AMessageThatNobodyWantsYetIsSaved, .roles = {"host"}) {
  const SaveFolder folder;
  const Federate::Names names{"sender", "receiver"};
  {
    Guests guests(L"Delayed", place_of_saves(folder), names, {"depot", "delayed"});
    queue_for_nobody(guests);
  }
  for (const std::filesystem::path& saves : {place_of_saves(folder), kept_saves / "format-3"}) {
    Guests guests(L"Delayed", saves, names);
    guests.restore("queued");
    Federate& receiver = guests["receiver"];
    receiver.subscribe("Signal");
    receiver.subscribe("Vehicle", {"Position"});
    receiver.request(tar, 5);
    receiver.hears({"discover v as Vehicle", "reflect v Position=p at 2", "remove v at 3",
                    signal("s", 4), grant(5)});
  }
}

}  // namespace
}  // namespace tutti::test
