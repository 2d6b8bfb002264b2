// The management object model's requests and reports.
#include <fstream>
#include <sstream>
#include "api/management_scene.h"

namespace tutti::test {
namespace {

std::string contents_of(const std::string& module) {
  return (std::ostringstream() << std::ifstream(narrow(model(module))).rdbuf()).str();
}

SCENE(Management, DeclarationsAreReported, .roles = {"boss", "worker"}) {
  const Console console(me, "worker");
  const auto vehicle = encoded::opaque(me.object_class("Vehicle"));
  if (me.is("boss")) {
    console.listen({"ObjectClassPublication", "InteractionPublication", "ObjectClassSubscription",
                    "InteractionSubscription"});
    console.request("Publications");
    console.request("Subscriptions");
    console.hears("ObjectClassPublication", {{"numberOfClasses", encoded::number(0)}});
    console.hears("InteractionPublication", {{"interactionClassList", encoded::nothing}});
    console.hears("ObjectClassSubscription", {{"numberOfClasses", encoded::number(0)}});
    console.hears("InteractionSubscription", {{"interactionClassList", encoded::nothing}});
  }
  me.sync();
  turn(me, "worker", [&] {
    me.publish("Vehicle", {"Fuel"});
    me.publish("Chat");
    me.subscribe("Vehicle", {"Fuel"});
    me->subscribeObjectClassAttributes(me.object_class("Vehicle"),
                                       me.attributes("Vehicle", {"Noise"}), false, L"Slow");
    me->subscribeInteractionClass(me.interaction("Signal"), false);
  });
  if (me.is("worker")) return;
  const auto list = [&](const Federate::Names& names) {
    return encoded::handles(me.attributes("Vehicle", names));
  };
  console.request("Publications");
  console.request("Subscriptions");
  console.hears("ObjectClassPublication",
                {{"numberOfClasses", encoded::number(1)},
                 {"objectClass", vehicle},
                 {"attributeList", list({"HLAprivilegeToDeleteObject", "Fuel"})}});
  console.hears("InteractionPublication",
                {{"interactionClassList", encoded::handles(std::vector{me.interaction("Chat")})}});
  console.hears("ObjectClassSubscription", {{"numberOfClasses", encoded::number(2)},
                                            {"objectClass", vehicle},
                                            {"active", encoded::number(0)},
                                            {"maxUpdateRate", encoded::text("Slow")},
                                            {"attributeList", list({"Noise"})}});
  console.hears("ObjectClassSubscription", {{"numberOfClasses", encoded::number(2)},
                                            {"objectClass", vehicle},
                                            {"active", encoded::number(1)},
                                            {"maxUpdateRate", encoded::text("HLAdefault")},
                                            {"attributeList", list({"Fuel"})}});
  console.hears("InteractionSubscription",
                {{"interactionClassList", encoded::count(me.interaction("Signal"), 0)}});
}

SCENE(Management, TrafficAndObjectsAreReported, .roles = {"boss", "worker", "viewer"}) {
  if (me.is("viewer")) {
    me.subscribe("Vehicle", {"Fuel", "Noise"});
    me.subscribe("Signal");
  } else if (me.is("boss")) {
    me.subscribe("Vehicle", {"Position"});
  }
  me.sync();
  turn(me, "worker",
       [&] {
         me.publish("Vehicle.Truck", {"Position", "Fuel", "Noise"});
         me.publish("Signal.Alarm");
         me.make("Vehicle.Truck", "t");
         me.update("t", {{"Fuel", "1"}});
         me.update("t", {{"Fuel", "2"}, {"Noise", "3"}});
         me.send("Signal.Alarm", {});
       },
       {{"boss", {"discover t as Vehicle"}},
        {"viewer",
         {"discover t as Vehicle", "reflect t Fuel=1", "reflect t Fuel=2",
          "reflect t Noise=3 (best effort)", "receive Signal"}}});
  if (!me.is("boss")) return;
  const Console worker(me, "worker");
  const Console viewer(me, "viewer");
  const auto truck = me.object_class("Vehicle.Truck");
  const auto objects = [&](const Console& console, const std::string& name) {
    console.listen({name});
    console.request(name);
    console.hears(name, {{"objectInstanceCounts", encoded::count(truck, 1)}});
  };
  objects(worker, "ObjectInstancesThatCanBeDeleted");
  objects(worker, "ObjectInstancesUpdated");
  objects(viewer, "ObjectInstancesReflected");
  const auto traffic = [&](const Console& console, const std::string& name,
                           const std::string& parameter, const std::string& reliable,
                           const std::string& best_effort) {
    console.listen({name});
    console.request(name);
    console.hears(name, {{"transportation", encoded::text("HLAreliable")}, {parameter, reliable}});
    console.hears(name,
                  {{"transportation", encoded::text("HLAbestEffort")}, {parameter, best_effort}});
  };
  traffic(worker, "UpdatesSent", "updateCounts", encoded::count(truck, 2),
          encoded::count(truck, 1));
  traffic(viewer, "ReflectionsReceived", "reflectCounts", encoded::count(truck, 2),
          encoded::count(truck, 1));
  const std::string one_alarm = encoded::count(me.interaction("Signal.Alarm"), 1);
  traffic(worker, "InteractionsSent", "interactionCounts", one_alarm, encoded::nothing);
  traffic(viewer, "InteractionsReceived", "interactionCounts", one_alarm, encoded::nothing);

  const std::string information = "ObjectInstanceInformation";
  const std::string t = encoded::opaque(me.object("t"));
  const std::string unknown = encoded::opaque(api::ObjectInstanceHandle());
  viewer.listen({information});
  viewer.request(information, {{"objectInstance", t}});
  viewer.hears(information, {{"objectInstance", t},
                             {"ownedInstanceAttributeList", encoded::nothing},
                             {"registeredClass", encoded::opaque(truck)},
                             {"knownClass", encoded::opaque(me.object_class("Vehicle"))}});
  viewer.request(information, {{"objectInstance", unknown}});
  viewer.hears(information,
               {{"objectInstance", unknown}, {"ownedInstanceAttributeList", encoded::nothing}});
}

SCENE(Management, ModulesAndPointsAreReported, .roles = {"boss"}) {
  Federate guest("guest");
  guest.join(me.federation, {model("rates"), model("rates")});
  const Console of_guest(me, "guest");
  Console console(me, "");
  of_guest.listen({"FOMmoduleData"});
  console.listen(
      {"FOMmoduleData", "MIMdata", "SynchronizationPoints", "SynchronizationPointStatus"});
  const std::pair first{"FOMmoduleIndicator", encoded::number(0)};
  of_guest.request("FOMmoduleData", {first});
  of_guest.hears("FOMmoduleData", {first, {"FOMmoduleData", encoded::text(contents_of("rates"))}});
  console.request("FOMmoduleData", {first});
  console.hears("FOMmoduleData", {first, {"FOMmoduleData", encoded::text(contents_of("depot"))}});
  console.request("MIMdata");
  console.await("MIMdata");
  const std::string mim = encoded::text_in(console.latest("MIMdata"));
  for (const char* part : {"<name>HLAsetTiming</name>",
                           "<name>HLAreportPeriod</name>\n<dataType>HLAseconds</dataType>",
                           "<name>HLAseconds</name>\n<representation>HLAinteger32BE<"}) {
    EXPECT_NE(mim.find(part), std::string::npos) << part;
  }

  me->registerFederationSynchronizationPoint(L"p", {});
  me.hears({"registered p", "announce p"});
  me->synchronizationPointAchieved(L"p");
  me.sync();
  console.request("SynchronizationPoints");
  console.hears("SynchronizationPoints", {{"syncPoints", encoded::texts({"p"})}});
  console.request("SynchronizationPointStatus");
  console.hears(
      "SynchronizationPointStatus",
      {{"syncPointName", encoded::text("p")},
       {"syncPointFederates",
        encoded::number(2) + encoded::opaque(me->getFederateHandle(L"boss")) + encoded::number(3) +
            encoded::opaque(me->getFederateHandle(L"guest")) + encoded::number(2)}});
  of_guest.serve("synchronizationPointAchieved", {{"label", encoded::text("p")}});
  me.hears({"synchronized p"});
}

SCENE(Management, ServicesCallbacksAndExceptionsAreReported, .roles = {"boss", "worker"}) {
  Console console(me, "worker");
  const auto invocations = me.interaction(console.report_class("ServiceInvocation"));
  const auto chat = me.interaction("Chat");
  me.is("boss") ? me.subscribe("Chat") : me.publish("Chat");
  me.sync();
  // From here on the worker calls only what is listed.
  me.is("boss") ? me.hears({"receive Chat"}) : void(me.send("Chat", {}));
  if (me.is("boss")) {
    console.listen({"ServiceInvocation", "Exception"});
    console.adjust("setExceptionReporting", {{"reportingState", encoded::number(1)}});
    console.adjust("setServiceReporting", {{"reportingState", encoded::number(1)}});
    console.serve("enableTimeConstrained");
  }
  if (me.is("worker")) {
    me.hears({"constrained at 0"});
    me->getOrderType(L"TimeStamp");
    EXPECT_REFUSED(me->subscribeInteractionClass(invocations),
                   FederateServiceInvocationsAreBeingReportedViaMOM, "being reported");
    EXPECT_REFUSED(me->subscribeInteractionClassWithRegions(invocations, {}),
                   FederateServiceInvocationsAreBeingReportedViaMOM, "being reported");
    me->publishInteractionClass(chat);
    return;
  }
  int serial = 0;
  const auto succeeds = [&](const std::string& service, const Lines& supplied,
                            const Lines& returned) {
    console.hears("ServiceInvocation", {{"service", encoded::text(service)},
                                        {"successIndicator", encoded::number(1)},
                                        {"suppliedArguments", encoded::texts(supplied)},
                                        {"returnedArguments", encoded::texts(returned)},
                                        {"exception", encoded::text("")},
                                        {"serialNumber", encoded::number(serial++)}});
  };
  succeeds("timeConstrainedEnabled", {narrow(me.time(0)->toString())}, {});
  succeeds("getOrderType", {"TimeStamp"}, {"TimeStamp"});
  for (const char* service :
       {"subscribeInteractionClass", "subscribeInteractionClassWithRegions"}) {
    console.await("ServiceInvocation");
    EXPECT_EQ(console.latest("successIndicator"), encoded::number(0));
    EXPECT_EQ(console.latest("serialNumber"), encoded::number(serial++));
    console.await("Exception");
    EXPECT_EQ(console.latest("service"), encoded::text(service));
    EXPECT_TRUE(encoded::text_in(console.latest("exception"))
                    .starts_with("FederateServiceInvocationsAreBeingReportedViaMOM: "));
  }
  succeeds("publishInteractionClass", {narrow(chat.toString())}, {});
  me->unsubscribeInteractionClass(invocations);
  me->unsubscribeInteractionClass(me.interaction(console.report_class("Exception")));
}

SCENE(Management, ABadInstructionIsReported, .roles = {"boss", "worker"}) {
  if (me.is("worker")) return;
  const Console own(me, "boss");
  Console console(me, "worker");
  console.listen({"MOMexception", "ServiceInvocation"});
  const auto is_refused = [&](const std::string& reason, bool in_parameter, Place place = Place()) {
    console.await("MOMexception", place);
    const std::string said = encoded::text_in(console.latest("exception"));
    if (said.find(reason) == std::string::npos) report_failure(place, said);
    EXPECT_EQ(console.latest("parameterError"), encoded::number(in_parameter ? 1 : 0)) << reason;
  };
  console.serve("disableTimeRegulation");
  is_refused("TimeRegulationIsNotEnabled: ", false);
  EXPECT_EQ(console.latest("service"), encoded::text("HLAinteractionRoot." + federate_class +
                                                     ".HLAservice.HLAdisableTimeRegulation"));
  EXPECT_EQ(console.latest("federate"), encoded::opaque(me->getFederateHandle(L"worker")));
  console.adjust("setTiming", {});
  is_refused("HLAreportPeriod is missing", true);
  console.adjust("setTiming", {{"reportPeriod", "12"}});
  is_refused("2 bytes", true);
  console.adjust("setTiming", {{"reportPeriod", encoded::number(-1)}});
  is_refused("is -1", true);
  console.serve("timeAdvanceRequest", {{"timeStamp", std::string(8, '\xff')}});
  is_refused("negative", true);
  console.serve("publishObjectClassAttributes",
                {{"objectClass", encoded::opaque(me.object_class("Vehicle"))},
                 {"attributeList", encoded::number(1000)}});
  is_refused("1000 elements", true);
  console.request("FOMmoduleData", {{"FOMmoduleIndicator", encoded::number(0)}});
  is_refused("no module 0", true);
  own.adjust("setServiceReporting", {{"reportingState", encoded::number(1)}});
  is_refused("cannot be reported", false);
  me.send(federate_class + ".HLAadjust.HLAsetTiming",
          {{"HLAfederate", encoded::opaque(api::FederateHandle())}});
  is_refused("InvalidFederateHandle", false);
  EXPECT_EQ(console.latest("federate"), encoded::opaque(me->getFederateHandle(L"boss")));
}

}  // namespace
}  // namespace tutti::test
