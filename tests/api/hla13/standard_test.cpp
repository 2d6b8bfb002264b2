// Where HLA 1.3 has to agree with 1516-2010 on the finer points.
#include <fmt/format.h>
#include <tutti/job.h>

#include "api/hla13/elder.h"
#include "float_modes.h"

namespace tutti::test {
namespace {

TEST(Hla13, EpsilonMovesEveryTimeButInfinity) {
  in_every_float_mode([] {
    RTIfedTime epsilon;
    epsilon.setEpsilon();
    for (const double start : {0.0, 5.0, 1e9, 1e300}) {
      RTIfedTime time(start);
      EXPECT_TRUE(time + epsilon > time && epsilon + time > time && time - epsilon < time) << start;
      EXPECT_TRUE((time += epsilon) > RTIfedTime(start)) << start;
    }
    EXPECT_EQ((RTIfedTime(1e18) + epsilon).getTime(), 1e18 + 128);
    EXPECT_EQ((RTIfedTime(0.1) + 0.7).getTime(), 0.7999999999999999);
    RTIfedTime least(std::numeric_limits<double>::denorm_min());
    EXPECT_TRUE(least > RTIfedTime() && !least.isZero());
    RTIfedTime infinity;
    infinity.setPositiveInfinity();
    EXPECT_TRUE(infinity + epsilon == infinity && infinity - epsilon == infinity);
  });
}

void call_at(Elder& elder, const RTI::FedTime& time) {
  elder->publishInteractionClass(elder.interaction("Call"));
  elder->sendInteraction(elder.interaction("Call"), elder.parameter_values("Call", {}), time, "");
}

ELDER_SCENE(ARegulatorMaySendAtItsTimePlusItsLookahead, {"ahead", "late"}, {"yard.fed"}) {
  Elder elder(me);
  elder.silence_advisories();
  if (me.is("ahead")) elder.constrain();
  elder.turn("ahead", [&] { elder->timeAdvanceRequest(RTIfedTime(5.0)); },
             {{"ahead", {"grant at 5"}}});
  if (me.is("ahead")) return me.sync();
  elder->enableTimeRegulation(RTIfedTime(), RTIfedTime());
  elder.hears({"regulating at 5.000000000000001"});
  me.sync();
  RTIfedTime time;
  elder->queryFederateTime(time);
  call_at(elder, time);

  RTIfedTime epsilon;
  epsilon.setEpsilon();
  elder->modifyLookahead(epsilon);
  elder->timeAdvanceRequest(RTIfedTime(1e12));
  elder.hears({"grant at 1000000000000"});
  in_every_float_mode([&] { call_at(elder, RTIfedTime(1e12) + epsilon); });
}

ELDER_SCENE(SubscriptionsCanBeEvaluatedAtDelivery, {"sender", "receiver"},
            {"yard.fed", "delayed"}) {
  Elder elder(me);
  elder.silence_advisories();
  me.is("sender") ? elder.regulate(1) : elder.constrain();
  me.sync();
  elder.turn("sender", [&] {
    call_at(elder, RTIfedTime(2.0));
    elder->disableTimeRegulation();
  });
  if (me.is("sender")) return;
  elder->subscribeInteractionClass(elder.interaction("Call"));
  elder->timeAdvanceRequest(RTIfedTime(3.0));
  elder.hears({"receive Call at 2", "grant at 3"});
}

ELDER_SCENE(AFedFileMayAddToTheManagementClasses, {"host"}, {"yard.fed"}) {
  const std::string federation = narrow(me.federation) + ".moods";
  RTI::RTIambassador founder;
  founder.createFederationExecution(federation.c_str(), narrow(model("moods.fed")).c_str());
  {
    Elder owner(me, "owner", federation);
    Elder watcher(me, "watcher", federation);
    owner.silence_advisories();
    watcher.silence_advisories();
    const std::string kind = "Manager.Federate";
    const std::string name = fmt::format("HLAfederate.owner.{}.1.1", rank());
    watcher->subscribeObjectClassAttributes(watcher.object_class(kind),
                                            watcher.set({"Mood"}, kind));
    owner->subscribeObjectClassAttributes(owner.object_class(kind),
                                          owner.set({"FederateHost"}, kind));
    owner->publishObjectClass(owner.object_class(kind), owner.set({"Mood"}, kind));
    owner.all_act([] {});
    owner->attributeOwnershipAcquisitionIfAvailable(owner.object(name), owner.set({"Mood"}, kind));
    owner.hears({"acquired " + name + " Mood"});
    const std::unique_ptr<RTI::AttributeHandleValuePairSet> values(
        RTI::AttributeSetFactory::create(1));
    values->add(owner.attribute("Mood", kind), "calm", 4);
    owner->updateAttributeValues(owner.object(name), *values, "");
    watcher.hears({"reflect Federate Mood=calm"});
    // Neither another class's name for a member nor the standard's prefix makes one the RTI's.
    for (const std::string added : {"FederationName", "HLAmood"}) {
      EXPECT_EQ(std::unique_ptr<char[]>(
                    owner->getAttributeName(owner.attribute(added, kind), owner.object_class(kind)))
                    .get(),
                added);
    }

    const std::string order = kind + ".Service.EnableTimeConstrained.Politely";
    watcher->subscribeInteractionClass(watcher.interaction(order));
    owner.send(order, {{"Federate", std::to_string(owner.handle)},
                       {"Reason", "why"},
                       {"Greeting", "hi"},
                       {"Label", "l"},
                       {"HLAbow", "low"}});
    owner.hears({"constrained at 0"});
    watcher.hears({"receive Politely Federate=1. Greeting=hi HLAbow=low Label=l Reason=why"});
  }
  founder.destroyFederationExecution(federation.c_str());
}

}  // namespace
}  // namespace tutti::test
