// Shared state on plain attributes: the timed requests and their reflections.
#include "api/shared_scene.h"

namespace tutti::test {
namespace {

std::string reflection(const std::string& what, int time) {
  return "reflect " + what + " at " + std::to_string(time) + " (RO to RO)";
}

void ask(Federate& me, const std::string& name, int time, Moment moment = Moment::at) {
  requestObjectAttributeValueUpdate(rti(me), me.object(name), *me.time(time), moment);
}

void ask_class(Federate& me, const std::string& name, int time) {
  requestClassAttributeValueUpdate(rti(me), me.object_class(name), *me.time(time));
}

SHARED_SCENE(ARequestIsAnsweredByAReflectionBeforeTheGrant, {"owner", "reader"}) {
  if (me.is("owner")) {
    share(me, "Vehicle", {"Position", "Fuel"});
    me.make("Vehicle", "v");
    me.sync();
    go_to(me, 5);
    me.update("v", {{"Fuel", "full"}});
    me.sync();
    me.sync();
    me.update("v", {{"Fuel", "half"}, {"Position", "here"}});
    me.update("v", {{"Position", "there"}}, 7);
    go_to(me, 100);
    return;
  }
  me.subscribe("Vehicle", {"Position", "Fuel"});
  me.await("discover v");
  me.sync();
  go_to(me, 5);
  me.sync();
  ask(me, "v", 5);
  ask(me, "v", 5, Moment::just_before);
  me.request(tar, 7);
  me->evokeMultipleCallbacks(0.02, 0.02);
  me.heard({});  // the owner may still write at 5
  me.sync();
  me.hears({reflection("v Position=here Fuel=half", 5), reflection("v", 5), grant(7)});
  ask(me, "v", 7);
  ask(me, "v", 6);
  me.hears(
      {reflection("v Position=there Fuel=half", 7), reflection("v Position=here Fuel=half", 6)});
}

SHARED_SCENE(OnlyTheSharedAttributesAreKeptBack, {"owner", "reader"}) {
  if (me.is("reader")) me.subscribe("Vehicle", {"Position", "Fuel"});
  me.sync();
  if (me.is("owner")) {
    share(me, "Vehicle", {"Position", "Noise"});
    create(me, "variable");  // which shares the Fuel of that object alone
    me.make("Vehicle", "v");
    me.update("v", {{"Position", "here"}, {"Fuel", "full"}, {"Noise", "loud"}});
    go_to(me, 1);
    me.await("provide v Fuel");
    return;
  }
  me.await("discover variable");
  me.await("discover v ");
  me.hears({"reflect v Fuel=full"});
  me->requestAttributeValueUpdate(me.object("v"), me.attributes("Vehicle", {"Position", "Fuel"}),
                                  {});
  ask(me, "v", 0);
  me.hears({reflection("v Position=here", 0)});
}

SHARED_SCENE(AClassReadFindsObjectsThatWereNotRegisteredYet, {"ahead", "behind", "reader"}) {
  if (me.is("reader")) {
    me.sync();
    go_to(me, 10);
    me.subscribe("Vehicle", {"Fuel"});
    ask_class(me, "Vehicle", 10);
    me.request(tar, 11);
    me.sync();
    for (const char* name : {"a", "b", "c"}) me.await(std::string("discover ") + name);
    me.hears({reflection("a Fuel=10", 10), reflection("b Fuel=0", 10), grant(11)});
    return;
  }
  const std::string kind = me.is("ahead") ? "Vehicle" : "Vehicle.Truck";
  share(me, kind, {"Fuel"});
  const auto make_at = [&](int time, const std::string& name) {
    go_to(me, time);
    me.make(kind, name);
    me.update(name, {{"Fuel", std::to_string(time)}});
  };
  if (me.is("ahead")) {
    make_at(0, "b");
    make_at(20, "c");
  }
  me.sync();
  me.sync();
  if (me.is("behind")) make_at(10, "a");
  go_to(me, 30);
}

SHARED_SCENE(AClassReadFollowsDeletionsAndNewSubscriptions, {"owner", "reader"}) {
  if (me.is("reader")) me.subscribe("Vehicle", {"Fuel"});
  me.sync();
  if (me.is("owner")) {
    share(me, "Vehicle", {"Fuel"});
    for (const char* name : {"brief", "lasting"}) {
      me.make("Vehicle", name);
      me.update(name, {{"Fuel", "1"}});
    }
    go_to(me, 5);
    me.remove("brief");
    go_to(me, 7);
    me.sync();
    me.sync();
    me.make("Vehicle", "new");
    me.update("new", {{"Fuel", "2"}});
    go_to(me, 100);
    me.sync();
    return;
  }
  me.sync();
  ask_class(me, "Vehicle", 0);
  me.request(tar, 8);
  me.hears({"discover brief as Vehicle", "discover lasting as Vehicle",
            reflection("brief Fuel=1", 0), reflection("lasting Fuel=1", 0), "remove brief",
            grant(8)});
  me->unsubscribeObjectClass(me.object_class("Vehicle"));
  me.sync();
  me.sync();
  me.subscribe("Vehicle", {"Fuel"});
  ask_class(me, "Vehicle", 8);
  me.hears(
      {"discover new as Vehicle", reflection("lasting Fuel=1", 8), reflection("new Fuel=2", 8)});
}

SHARED_SCENE(ACycleOfRequestsFailsInPlaceOfTheReflections, {"a", "b"}) {
  const std::string other = me.is("a") ? "b" : "a";
  share(me, "Vehicle", {"Fuel"});
  me.subscribe("Vehicle", {"Fuel"});
  me.make("Vehicle", me.name());
  me.await("discover " + other);
  ask(me, other, 0);
  me.request(tar, 1);
  EXPECT_READ_FAILS(me.hears({"nothing"}), ReadCycle, "read each other at time 0");
  me.hears({grant(1)});
}

SHARED_SCENE(WrongRequestsAreRefused, {"owner", "reader"}) {
  if (me.is("owner")) {
    EXPECT_REFUSED(shareObjectClassAttributes(rti(me), me.object_class("Vehicle"),
                                              me.attributes("Vehicle", {"Fuel"})),
                   AttributeNotPublished, R"(publish "Fuel")");
    me.publish("Vehicle", {"Position"});
    me.make("Vehicle", "plain");
    share(me, "Vehicle", {"Fuel"});
    me.make("Vehicle", "v");
    go_to(me, 5);
    EXPECT_REFUSED(me.update("v", {{"Fuel", "late"}, {"Position", "unsent"}}, 4),
                   InvalidLogicalTime, "is at 5");
    me.request(tar, 9);
    EXPECT_REFUSED(me.update("v", {{"Fuel", "late"}}, 8), InvalidLogicalTime, " 9");
    me.hears({grant(9)});
    return;
  }
  me.subscribe("Vehicle", {"Position"});
  me.await("discover plain");
  me.await("discover v");
  EXPECT_REFUSED(ask(me, "plain", 0), RTIinternalError, "has no shared attribute");
  EXPECT_REFUSED(ask(me, "v", 0), AttributeNotSubscribed, "no shared attribute");
  me.subscribe("Vehicle", {"Fuel"});
  EXPECT_REFUSED(ask(me, "v", 1), InvalidLogicalTime, "advance first");
  EXPECT_REFUSED(requestObjectAttributeValueUpdate(rti(me), {}, *me.time(0)),
                 ObjectInstanceNotKnown, "");
  EXPECT_REFUSED(requestClassAttributeValueUpdate(rti(me), {}, *me.time(0)), ObjectClassNotDefined,
                 "");
  me.request(tar, 1);
  EXPECT_REFUSED(ask(me, "v", 0), InTimeAdvancingState, "wait for timeAdvanceGrant");
  me.hears({grant(1)});
}

}  // namespace
}  // namespace tutti::test
