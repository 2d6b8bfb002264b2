// HLA 1.3's federation management and names.
#include <fmt/core.h>
#include <tutti/job.h>
#include <unistd.h>

#include <filesystem>

#include "api/hla13/elder.h"

namespace tutti::test {
namespace {

ELDER_SCENE(JoiningAndResigning, {"a"}, {"yard.fed"}) {
  const std::string federation = narrow(me.federation);
  RTI::RTIambassador rti;
  EXPECT_THROWN(rti.getObjectClassHandle("Cart"), FederateNotExecutionMember, "join");
  EXPECT_FALSE(rti.tick());
  EXPECT_THROWN(rti.createFederationExecution("x", "absent.fed"), CouldNotOpenFED, "absent.fed");
  EXPECT_THROWN(rti.createFederationExecution("x", nullptr), CouldNotOpenFED, "null");
  EXPECT_THROWN(rti.createFederationExecution("x", narrow(model("malformed")).c_str()),
                ErrorReadingFED, "malformed.xml");
  EXPECT_THROWN(rti.destroyFederationExecution(federation.c_str()), FederatesCurrentlyJoined, "");
  EXPECT_THROWN(rti.joinFederationExecution("t", federation.c_str(), nullptr), RTIinternalError,
                "null");
  EXPECT_THROWN(Elder(me, "t", "absent"), FederationExecutionDoesNotExist, "absent");

  Elder first(me, "twin", federation);
  Elder second(me, "twin", federation);
  EXPECT_NE(first.handle, second.handle);
  EXPECT_THROWN(first->joinFederationExecution("t", federation.c_str(), &second),
                FederateAlreadyExecutionMember, "");
  first.publish({"Place"});
  first.make("cart");
  EXPECT_THROWN(first->resignFederationExecution(RTI::NO_ACTION), FederateOwnsAttributes, "cart");
  EXPECT_THROWN(first->resignFederationExecution(RTI::ResignAction(7)), InvalidResignAction, "7");

  // An acquisition that is pending does not bar it.
  second.publish({"Place"});
  second.subscribe({"Place"});
  second.hears({"discover cart as ObjectRoot.Cart"});
  second->attributeOwnershipAcquisition(second.object("cart"), second.set({"Place"}), nullptr);
  second->resignFederationExecution(RTI::NO_ACTION);
  EXPECT_THROWN(second.object("cart"), FederateNotExecutionMember, "join");
}

ELDER_SCENE(SynchronisationPoints, {"a", "b"}, {"yard.fed"}) {
  Elder elder(me);
  const std::unique_ptr<RTI::FederateHandleSet> only(RTI::FederateHandleSetFactory::create(1));
  only->add(elder.handle);
  const auto announce = [&] { elder->registerFederationSynchronizationPoint("p", "hi", *only); };
  elder.turn("a", announce, {{"a", {"registered p", "announce p #hi"}}});
  elder.turn("b", announce, {{"b", {"not registered p"}}});
  only->add(999);
  elder.turn("b", [&] { elder->registerFederationSynchronizationPoint("q", nullptr, *only); },
             {{"b", {"not registered q"}}});
  elder.turn("b", [&] {
    EXPECT_THROWN(elder->synchronizationPointAchieved("p"),
                  SynchronizationPointLabelWasNotAnnounced, "\"p\"");
  });
  elder.turn("a", [&] { elder->synchronizationPointAchieved("p"); }, {{"a", {"passed p"}}});
}

ELDER_SCENE(TheEndOfAClassNameFindsIt, {"a"}, {"yard.fed", "namesakes", "depot"}) {
  Elder elder(me);
  EXPECT_EQ(elder.object_class("tipper"), elder.object_class("Cart.Tipper"));
  EXPECT_EQ(elder.interaction("Alarm"), elder.interaction("Signal.Alarm"));
  EXPECT_EQ(elder.object_class("Federate"), elder.object_class("Manager.Federate"));
  EXPECT_EQ(elder.interaction("Request"), elder.interaction("Signal.Request"));
  EXPECT_THROWN(elder.object_class("TANKER"), NameNotFound,
                R"("Boat.Tanker", "Vehicle.Truck.Tanker")");
}

ELDER_SCENE(Tick2WaitsForOneCallback, {"a"}, {"yard.fed"}) {
  Elder elder(me);
  elder->registerFederationSynchronizationPoint("p", "");
  // With fewer callbacks than calls, the last would never return.
  elder->tick2();
  EXPECT_FALSE(elder->tick2());
  elder.hears({"registered p", "announce p"});
  me.hears({"announce p"});
}

ELDER_SCENE(NamesAreFoundInAnyCaseAndGivenAsInTheFile, {"a"}, {"yard.fed"}) {
  Elder elder(me);
  const RTI::Handle tipper = elder.object_class("ObjectRoot.Cart.Tipper");
  EXPECT_EQ(elder.object_class("cart.TIPPER"), tipper);
  EXPECT_EQ(owned(elder->getObjectClassName(tipper)), "ObjectRoot.Cart.Tipper");
  EXPECT_EQ(owned(elder->getObjectClassName(elder.object_class("objectroot"))), "ObjectRoot");
  EXPECT_THROWN(elder.object_class("Crat"), NameNotFound, "did you mean \"Cart\"");
  EXPECT_THROWN(elder->getObjectClassHandle(nullptr), NameNotFound, "object class");
  EXPECT_THROWN(elder->getObjectClassName(tipper + (1UL << 32)), ObjectClassNotDefined, "");
  EXPECT_EQ(owned(elder->getAttributeName(elder.attribute("PRIVILEGETODELETE"), tipper)),
            "privilegeToDelete");
  EXPECT_THROWN(elder->getAttributeName(elder.attribute("tilt"), elder.object_class("Cart")),
                AttributeNotDefined, "Tilt");

  const RTI::Handle call = elder.interaction("InteractionRoot.call");
  EXPECT_EQ(owned(elder->getParameterName(elder->getParameterHandle("words", call), call)),
            "Words");
  EXPECT_THROWN(elder->getParameterName(999, call), InteractionParameterNotDefined, "999");

  const RTI::SpaceHandle ground = elder->getRoutingSpaceHandle("ground");
  const RTI::SpaceHandle radio = elder->getInteractionRoutingSpaceHandle(call);
  const RTI::Handle north = elder->getDimensionHandle("North", ground);
  EXPECT_EQ(owned(elder->getRoutingSpaceName(radio)), "Radio");
  EXPECT_EQ(owned(elder->getDimensionName(north, ground)), "North");
  EXPECT_THROWN(elder->getDimensionName(north, radio), DimensionNotDefined, "Radio");
  EXPECT_THROWN(elder->getRoutingSpaceName(-1), SpaceNotDefined, "-1");
  EXPECT_EQ(elder->getAttributeRoutingSpaceHandle(elder.attribute("Load"), tipper), ground);
  EXPECT_EQ(elder->getAttributeRoutingSpaceHandle(elder.attribute("Paint"), tipper),
            elder->getRoutingSpaceHandle(DEFAULT_SPACE_NAME));
  EXPECT_THROWN(elder->getOrderingName(0), InvalidOrderingHandle, "0");
  EXPECT_THROWN(elder->getTransportationHandle("post"), NameNotFound, "post");
}

// In a federation of its own, since the roles keep in step by their handles.
ELDER_SCENE(ASaveIsRestoredWithItsRegions, {"a"}, {"yard.fed"}) {
  const std::string federation = fmt::format("elders-{}", getpid());
  RTI::RTIambassador founder;
  founder.createFederationExecution(federation.c_str(), narrow(model("yard.fed")).c_str());
  const auto save = [](Elder& elder, const char* label, bool succeeding) {
    elder->requestFederationSave(label);
    elder.hears({std::string("save ") + label});
    EXPECT_THROWN(elder.publish({}), SaveInProgress, "being saved");
    EXPECT_THROWN(elder->federateSaveComplete(), SaveNotInitiated, "federateSaveBegun");
    elder->federateSaveBegun();
    succeeding ? elder->federateSaveComplete() : elder->federateSaveNotComplete();
    elder.hears({succeeding ? "saved" : "not saved"});
  };
  RTI::RegionToken token = 0;
  RTI::Handle cart = 0;
  {
    Elder elder(me, "t", federation);
    elder.publish({"Place"});
    cart = elder.make("cart");
    const std::unique_ptr<RTI::Region> region(
        elder->createRegion(elder->getRoutingSpaceHandle("Radio"), 2));
    region->setRangeLowerBound(1, elder->getDimensionHandle("Channel", region->getSpaceHandle()),
                               8);
    elder->notifyAboutRegionModification(*region);
    token = elder->getRegionToken(region.get());
    save(elder, "good", true);
    save(elder, "bad", false);
  }
  {
    Elder stranger(me, "other", federation);
    stranger->requestFederationRestore("good");
    stranger.hears({fmt::format(R"(cannot restore good: it has no federate of type "other" left )"
                                R"(for "other.{}.1")",
                                rank())});
  }
  {
    Elder elder(me, "t", federation);
    elder->requestFederationRestore("good");
    elder.hears({"can restore good", "restore begun", "restore good as 1"});
    elder->federateRestoreNotComplete();
    elder.hears({"not restored"});
    EXPECT_THROWN(elder->getRegion(token), RegionNotKnown, "did not create");
    elder->requestFederationRestore("good");
    elder.hears({"can restore good", "restore begun", "restore good as 1"});
    elder->federateRestoreComplete();
    elder.hears({"restored"});
    EXPECT_EQ(elder.object("cart"), cart);
    const std::unique_ptr<RTI::Region> region(elder->getRegion(token));
    const RTI::Handle channel = elder->getDimensionHandle("Channel", region->getSpaceHandle());
    EXPECT_EQ(region->getRangeLowerBound(0, channel), MIN_EXTENT);
    EXPECT_EQ(region->getRangeLowerBound(1, channel), 8U);
    elder->deleteRegion(region.get());
  }
  founder.destroyFederationExecution(federation.c_str());
  EXPECT_EQ(std::filesystem::remove_all("tutti-saves/" + federation), 2U);
}

}  // namespace
}  // namespace tutti::test
