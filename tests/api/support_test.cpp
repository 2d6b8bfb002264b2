// The support services, which include the making of callbacks.
#include <atomic>
#include <thread>

#include "api/scene.h"

namespace tutti::test {
namespace {

using namespace std::chrono_literals;

SCENE(Support, NamesAndHandlesGoBothWays, .roles = {"a", "b"}) {
  const api::ObjectClassHandle truck = me.object_class("Vehicle.Truck");
  const api::InteractionClassHandle alarm = me.interaction("Signal.Alarm");
  EXPECT_EQ(me.object_class("HLAobjectRoot.Vehicle.Truck"), truck);
  EXPECT_EQ(me.interaction("HLAinteractionRoot.Signal.Alarm"), alarm);
  EXPECT_EQ(me.attribute("Vehicle.Truck", "Fuel"), me.attribute("Vehicle", "Fuel"));
  expect_lines({narrow(me->getObjectClassName(truck)), narrow(me->getInteractionClassName(alarm)),
                narrow(me->getAttributeName(truck, me.attribute("Vehicle", "Fuel"))),
                narrow(me->getParameterName(alarm, me->getParameterHandle(alarm, L"Text"))),
                narrow(me->getDimensionName(me->getDimensionHandle(L"X"))),
                narrow(me->getFederateName(me->getFederateHandle(L"b"))),
                narrow(me->getOrderName(api::TIMESTAMP)),
                narrow(me->getTransportationName(api::BEST_EFFORT))},
               {"HLAobjectRoot.Vehicle.Truck", "HLAinteractionRoot.Signal.Alarm", "Fuel", "Text",
                "X", "b", "TimeStamp", "HLAbestEffort"});
  EXPECT_EQ(me->getOrderType(L"Receive"), api::RECEIVE);
  EXPECT_EQ(me->getTransportationType(L"HLAreliable"), api::RELIABLE);
}

SCENE(Support, TheEndOfAClassNameFindsIt, .roles = {"a"}) {
  const api::ObjectClassHandle tanker = me.object_class("Vehicle.Truck.Tanker");
  EXPECT_EQ(me.object_class("Tanker"), tanker);
  EXPECT_EQ(me.object_class("Truck.Tanker"), tanker);
  EXPECT_EQ(me.interaction("Alarm"), me.interaction("Signal.Alarm"));
  EXPECT_REFUSED(me.object_class("anker"), NameNotFound, "no object class");
  EXPECT_REFUSED(me.object_class(""), NameNotFound, "no object class");
  EXPECT_REFUSED(me.interaction("HLAsetSwitches"), NameNotFound, "is ambiguous");

  // It brings Boat.Tanker, Boat.Alarm, and a Truck at the top.
  const api::ObjectClassHandle truck = me.object_class("Truck");
  Federate guest("guest");
  guest.join(me.federation, {model("namesakes")});
  EXPECT_REFUSED(guest.object_class("Tanker"), NameNotFound,
                 R"(use one of "Vehicle.Truck.Tanker", "Boat.Tanker")");
  EXPECT_EQ(me.object_class("Tanker"), tanker);
  EXPECT_EQ(narrow(me->getObjectClassName(me.object_class("Alarm"))), "HLAobjectRoot.Boat.Alarm");
  EXPECT_EQ(me.object_class("Truck"), me.object_class("HLAobjectRoot.Truck"));
  EXPECT_NE(me.object_class("Truck"), truck);
}

SCENE(Support, AnIgnoredDeclarationIsWarnedOfOnce, .roles = {"a"}, .from_rank_0 = true) {
  const std::wstring other = me.federation + L".other";
  testing::internal::CaptureStderr();
  for (const char* name : {"first", "second"}) {
    Federate guest(name);
    guest.join(me.federation, {model("misplaced")});
    EXPECT_TRUE(guest.object_class("Car").isValid());
  }
  const std::string at_join = testing::internal::GetCapturedStderr();
  EXPECT_EQ(at_join, "tutti: " + narrow(model("misplaced")) +
                         ":4: the element <attribute> cannot be in <objects>, and is ignored; it "
                         "belongs inside <objectClass>\n");

  testing::internal::CaptureStderr();
  me->createFederationExecution(other, std::vector{model("misplaced"), model("retyped")});
  me->destroyFederationExecution(other);
  const std::string at_create = testing::internal::GetCapturedStderr();
  EXPECT_TRUE(at_create.starts_with("tutti: " + narrow(model("retyped")) + ":2: data type"));
  EXPECT_EQ(at_create.find('\n'), at_create.size() - 1) << at_create;
}

SCENE(Support, AWrongNameGetsASuggestion, .roles = {"a"}) {
  EXPECT_REFUSED(me.object_class("Vehicel"), NameNotFound, R"("Vehicel"; did you mean "Vehicle"?)");
  EXPECT_REFUSED(me.object_class("Trukc"), NameNotFound, "did you mean \"Truck\"?");
  EXPECT_REFUSED(me.object_class("Vehicle.Tanker"), NameNotFound, "\"Vehicle.Truck.Tanker\"?");
  EXPECT_REFUSED(me.interaction("HLAinteractionRoot.Alarm"), NameNotFound, ".Signal.Alarm\"?");
  EXPECT_REFUSED(me.attribute("Vehicle", "Fule"), NameNotFound, "did you mean \"Fuel\"?");
  EXPECT_REFUSED(me->getParameterHandle(me.interaction("Chat"), L"text"), NameNotFound, "\"Text\"");
  EXPECT_REFUSED(me->getDimensionHandle(L"Depth"), NameNotFound, "\"Depth\"");
  EXPECT_REFUSED(me->getOrderType(L"Later"), InvalidOrderName, "\"Later\"");
  EXPECT_REFUSED(me->getTransportationType(L"Mule"), InvalidTransportationName, "\"Mule\"");
  EXPECT_REFUSED(me->getUpdateRateValue(L"Brisk"), InvalidUpdateRateDesignator, "\"Brisk\"");
}

SCENE(Support, AWrongHandleOrNumberIsRefused, .roles = {"a"}) {
  const api::ObjectClassHandle vehicle = me.object_class("Vehicle");
  const api::InteractionClassHandle signal = me.interaction("Signal");
  const api::AttributeHandle load = me.attribute("Vehicle.Truck", "Load");
  const auto level = me->getParameterHandle(me.interaction("Signal.Alarm"), L"Level");
  EXPECT_REFUSED(me->getObjectClassName({}), InvalidObjectClassHandle, "handle 0");
  EXPECT_REFUSED(me->getAttributeHandle({}, L"Fuel"), InvalidObjectClassHandle, "handle 0");
  EXPECT_REFUSED(me->getAttributeName(vehicle, {}), InvalidAttributeHandle, "handle 0");
  EXPECT_REFUSED(me->getAttributeName(vehicle, load), AttributeNotDefined, "\"Load\"");
  EXPECT_REFUSED(me->getInteractionClassName({}), InvalidInteractionClassHandle, "handle 0");
  EXPECT_REFUSED(me->getParameterHandle({}, L"Text"), InvalidInteractionClassHandle, "handle 0");
  EXPECT_REFUSED(me->getParameterName(signal, {}), InvalidParameterHandle, "handle 0");
  EXPECT_REFUSED(me->getParameterName(signal, level), InteractionParameterNotDefined, "\"Level\"");
  EXPECT_REFUSED(me->getDimensionName({}), InvalidDimensionHandle, "handle 0");
  EXPECT_REFUSED(me->getDimensionUpperBound({}), InvalidDimensionHandle, "handle 0");
  EXPECT_REFUSED(me->getAvailableDimensionsForClassAttribute(vehicle, load), AttributeNotDefined,
                 "\"Load\"");
  EXPECT_REFUSED(me->getAvailableDimensionsForInteractionClass({}), InvalidInteractionClassHandle,
                 "handle 0");
  EXPECT_REFUSED(me->getFederateName({}), InvalidFederateHandle, "handle 0");
  EXPECT_REFUSED(me->normalizeFederateHandle({}), InvalidFederateHandle, "handle 0");
  EXPECT_REFUSED(me->normalizeServiceGroup(api::ServiceGroup(7)), InvalidServiceGroup, "7");
  EXPECT_REFUSED(me->getOrderName(api::OrderType(3)), InvalidOrderType, "3");
  EXPECT_REFUSED(me->getTransportationName(api::TransportationType(3)), InvalidTransportationType,
                 "3");
  EXPECT_REFUSED(me->setAutomaticResignDirective(api::ResignAction(7)), InvalidResignAction, "7");
  EXPECT_REFUSED(me->decodeObjectClassHandle(bytes("abc")), CouldNotDecode, "3");
  EXPECT_REFUSED(me->decodeRegionHandle(bytes("abc")), CouldNotDecode, "3");
}

SCENE(Support, ReportsWhatTheModelSays, .roles = {"a", "b"}) {
  const api::DimensionHandleSet x{me->getDimensionHandle(L"X")};
  const auto dimensions_of = [&](const char* attribute) {
    return me->getAvailableDimensionsForClassAttribute(me.object_class("Vehicle.Truck"),
                                                       me.attribute("Vehicle", attribute));
  };
  EXPECT_TRUE(dimensions_of("Position") == x);
  EXPECT_TRUE(dimensions_of("Fuel").empty());
  EXPECT_TRUE(me->getAvailableDimensionsForInteractionClass(me.interaction("Ping")) == x);
  EXPECT_EQ(me->getDimensionUpperBound(*x.begin()), 100);
  EXPECT_EQ(me->getUpdateRateValue(L"Slow"), 0.5);
  EXPECT_EQ(me->getTimeFactory()->getName(), L"HLAfloat64Time");
  EXPECT_EQ(me->getAutomaticResignDirective(), api::CANCEL_THEN_DELETE_THEN_DIVEST);
  me->setAutomaticResignDirective(api::DELETE_OBJECTS);
  EXPECT_EQ(me->getAutomaticResignDirective(), api::DELETE_OBJECTS);
  EXPECT_NE(me->normalizeFederateHandle(me->getFederateHandle(L"a")),
            me->normalizeFederateHandle(me->getFederateHandle(L"b")));
  EXPECT_LT(me->normalizeServiceGroup(api::SUPPORT_SERVICES),
            me->getDimensionUpperBound(me->getDimensionHandle(L"HLAserviceGroup")));
}

SCENE(Support, DecodesTheHandlesThatItGave, .roles = {"a"}) {
  me.publish("Vehicle", {"Fuel"});
  me.publish("Signal");
  me.regulate(1);
  const auto survives = [&](const auto& handle, auto decode) {
    return handle.isValid() && (me.operator->()->*decode)(handle.encode()) == handle;
  };
  using Rti = api::RTIambassador;
  const api::InteractionClassHandle signal = me.interaction("Signal");
  EXPECT_TRUE(survives(me->getFederateHandle(L"a"), &Rti::decodeFederateHandle));
  EXPECT_TRUE(survives(me.object_class("Vehicle"), &Rti::decodeObjectClassHandle));
  EXPECT_TRUE(survives(me.attribute("Vehicle", "Fuel"), &Rti::decodeAttributeHandle));
  EXPECT_TRUE(survives(me.make("Vehicle", "v1"), &Rti::decodeObjectInstanceHandle));
  EXPECT_TRUE(survives(signal, &Rti::decodeInteractionClassHandle));
  EXPECT_TRUE(survives(me->getParameterHandle(signal, L"Text"), &Rti::decodeParameterHandle));
  EXPECT_TRUE(survives(me->getDimensionHandle(L"X"), &Rti::decodeDimensionHandle));
  EXPECT_TRUE(survives(me.send("Signal", {}, 1), &Rti::decodeMessageRetractionHandle));
}

// A guest that the role's own Chat interactions reach at once, since they share a rank.
struct Listener : Federate {
  Listener(Role& host, api::CallbackModel callbacks)
      : Federate("listener", host.federation, callbacks) {
    subscribe("Chat");
    host.publish("Chat");
  }
};

SCENE(Callbacks, EvokedOnesComeOnlyWhenAskedFor, .roles = {"a"}) {
  Listener listener(me, api::HLA_EVOKED);
  for (const char* text : {"1", "2", "3"}) me.send("Chat", {{"Text", text}});
  listener.heard({});
  EXPECT_TRUE(listener->evokeCallback(0));
  listener.heard({"receive Chat Text=1"});
  EXPECT_FALSE(listener->evokeMultipleCallbacks(0, 10));
  listener.heard({"receive Chat Text=2", "receive Chat Text=3"});

  const auto start = std::chrono::steady_clock::now();
  EXPECT_FALSE(listener->evokeCallback(0.01));
  EXPECT_FALSE(listener->evokeMultipleCallbacks(0.01, 10));
  EXPECT_TRUE(std::chrono::steady_clock::now() - start >= 20ms);
}

SCENE(Callbacks, ImmediateOnesComeWithoutAnyCall, .roles = {"a", "b"}) {
  std::atomic<int> grants = 0;
  Federate guest("guest of " + me.name(), me.federation, api::HLA_IMMEDIATE);
  guest.transcript().on_callback = [&](const std::string& line) {
    if (line.starts_with("grant") && ++grants < 3) guest.request(tar, grants + 1);
  };
  guest.regulate(1);
  guest.constrain();
  me.sync();
  guest.request(tar, 1);
  me.evoke_until([&] { return grants == 3; }, " three grants");
  guest.heard({"grant 1", "grant 2", "grant 3"});
}

SCENE(Callbacks, WaitWhileDisabled, .roles = {"a"}) {
  for (const api::CallbackModel callbacks : {api::HLA_EVOKED, api::HLA_IMMEDIATE}) {
    Listener listener(me, callbacks);
    listener->disableCallbacks();
    me.send("Chat", {{"Text", "1"}});
    me.send("Chat", {{"Text", "2"}});
    listener->evokeMultipleCallbacks(0.02, 0.02);
    listener.heard({});
    listener->enableCallbacks();
    listener.hears({"receive Chat Text=1", "receive Chat Text=2"});
  }
}

SCENE(Callbacks, MayCallAllButAFewServices, .roles = {"a"}) {
  me.subscribe("Ping");
  for (const api::CallbackModel callbacks : {api::HLA_EVOKED, api::HLA_IMMEDIATE}) {
    Listener listener(me, callbacks);
    listener.transcript().on_callback = [&](const std::string&) {
      EXPECT_REFUSED(listener->evokeCallback(0), CallNotAllowedFromWithinCallback, "evokeCallback");
      EXPECT_REFUSED(listener->evokeMultipleCallbacks(0, 0), CallNotAllowedFromWithinCallback,
                     "evokeMultipleCallbacks");
      EXPECT_REFUSED(listener.join(L"x"), CallNotAllowedFromWithinCallback, "join");
      EXPECT_REFUSED(listener.leave(), CallNotAllowedFromWithinCallback, "resign");
      EXPECT_REFUSED(listener->disconnect(), CallNotAllowedFromWithinCallback, "disconnect");
      EXPECT_REFUSED(listener->connect(listener.transcript(), callbacks),
                     CallNotAllowedFromWithinCallback, "connect");
      EXPECT_TRUE(listener.create(L"inner", {model("depot")}));
      listener->destroyFederationExecution(L"inner");
      listener.publish("Ping");
      listener.send("Ping", {});
    };
    me.send("Chat", {});
    listener.hears({"receive Chat"});
    me.hears({"receive Ping (best effort)"});
  }
}

SCENE(Callbacks, GoOnAfterOneThrows, .roles = {"a"}) {
  for (const api::CallbackModel callbacks : {api::HLA_EVOKED, api::HLA_IMMEDIATE}) {
    Listener listener(me, callbacks);
    listener.transcript().on_callback = [](const std::string& line) {
      if (line.ends_with("standard")) throw api::FederateInternalError(L"on purpose");
      if (line.ends_with("foreign")) throw std::logic_error("on purpose");
    };
    me.send("Chat", {{"Text", "standard"}});
    if (callbacks == api::HLA_EVOKED) {
      EXPECT_REFUSED(listener->evokeCallback(0), RTIinternalError, "on purpose");
      me.send("Chat", {{"Text", "foreign"}});
      EXPECT_THROW(listener->evokeCallback(0), std::logic_error);
      listener.await("receive Chat Text=foreign");
    }
    me.send("Chat", {{"Text", "next"}});
    listener.hears({"receive Chat Text=standard", "receive Chat Text=next"});
  }
}

SCENE(Callbacks, OneThatIsRunningFinishesBeforeItsAmbassadorIsDestroyed, .roles = {"a"}) {
  me.subscribe("Ping");
  {
    Listener listener(me, api::HLA_IMMEDIATE);
    const api::InteractionClassHandle ping = listener.interaction("Ping");
    listener.publish("Ping");
    listener.transcript().on_callback = [ping, rti = listener.operator->()](const std::string&) {
      std::this_thread::sleep_for(50ms);
      rti->sendInteraction(ping, {}, {});
    };
    me.send("Chat", {});
    listener.hears({"receive Chat"});
  }
  me.hears({"receive Ping (best effort)"});
}

SCENE(Callbacks, ValuesCopiedInOneOutlastIt, .roles = {"a"}) {
  struct Keeper : api::NullFederateAmbassador {
    using NullFederateAmbassador::receiveInteraction;
    void receiveInteraction(api::InteractionClassHandle, const api::ParameterHandleValueMap& values,
                            const api::VariableLengthData&, api::OrderType, api::TransportationType,
                            api::SupplementalReceiveInfo) override {
      kept.push_back(values.begin()->second);
    }
    std::vector<api::VariableLengthData> kept;
  } keeper;
  const auto rti = api::RTIambassadorFactory().createRTIambassador();
  rti->connect(keeper, api::HLA_EVOKED);
  rti->joinFederationExecution(L"keeper", me.federation);
  rti->subscribeInteractionClass(me.interaction("Chat"));
  me.publish("Chat");
  const Lines sent{std::string(100, 'a'), std::string(100, 'b')};
  for (const std::string& text : sent) {
    me.send("Chat", {{"Text", text}});
    rti->evokeCallback(0);
  }
  Lines kept;
  kept.reserve(keeper.kept.size());
  for (const auto& value : keeper.kept) {
    kept.emplace_back(static_cast<const char*>(value.data()), value.size());
  }
  expect_lines(kept, sent);
}

}  // namespace
}  // namespace tutti::test
