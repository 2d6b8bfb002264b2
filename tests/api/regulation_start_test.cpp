// Whatever time and lookahead a federate is told, it may send at their sum.
#include <RTI/time/HLAfloat64Interval.h>
#include <RTI/time/HLAfloat64Time.h>

#include "api/save_scene.h"
#include "float_modes.h"

namespace tutti::test {
namespace {

// Returns the timestamp, as a transcript shows it.
std::string send_at_the_earliest(Federate& me) {
  const auto time = me.time(0);
  const auto lookahead = me.interval(0);
  me->queryLogicalTime(*time);
  me->queryLookahead(*lookahead);
  *time += *lookahead;
  me.publish("Signal");
  me->sendInteraction(me.interaction("Signal"), {}, {}, *time);
  return shown(*time);
}

std::string just_after(Federate& me, double time) {
  return shown(*me.time(time) += *me->getTimeFactory()->makeEpsilon());
}

TIME_SCENE(ANewRegulatorWithNoLookaheadMaySendAtItsTime, {"ahead", "late"}) {
  if (me.is("ahead")) {
    me.subscribe("Signal");
    me.constrain();
  }
  int time = 0;
  for (const AdvanceService service : {tar, nmr, tara, nmra, flush}) {
    time += 5;
    if (me.is("ahead")) {
      me.request(service, time);
      me.hears({grant(time)});
    }
    me.sync();
    const std::string start =
        service == tar || service == nmr ? just_after(me, time) : std::to_string(time);
    if (me.is("late")) {
      me->enableTimeRegulation(*me.interval(0));
      me.hears({"regulating at " + start});
      EXPECT_EQ(send_at_the_earliest(me), start);
      me->disableTimeRegulation();
    }
    me.sync();
    if (me.is("ahead")) {
      me.request(tar, time + 2);
      me.hears({"receive Signal at " + start, grant(time + 2)});
    }
  }
}

// Its own grant has closed that time too.
TIME_SCENE(ALoneRegulatorWithNoLookaheadStartsAfterItsOwnGrant, {"lone"}) {
  me.constrain();
  me.request(tar, 5);
  me.hears({grant(5)});
  me->enableTimeRegulation(*me.interval(0));
  me.hears({"regulating at " + just_after(me, 5)});
  EXPECT_EQ(send_at_the_earliest(me), just_after(me, 5));
}

// The one ahead promises only "later than 5", and waits for the others.
TIME_SCENE(ANewRegulatorDoesNotWaitForTheOthersToAdvance, {"ahead", "constrained", "free"}) {
  if (me.is("ahead")) {
    take_part(me, 0);
    me.request(tar, 5);
    me.hears({grant(5)});
  }
  me.sync();
  if (me.is("constrained")) me.constrain();
  me.sync();
  for (const char* next : {"constrained", "free"}) {
    if (me.is(next)) {
      me.regulate(0);
      if (me.is("free")) me.constrain();
      EXPECT_EQ(send_at_the_earliest(me), just_after(me, 5));
    }
    me.sync();
  }
  me.request(tar, 7);
  if (me.is("ahead")) me.hears(Lines(2, "receive Signal at " + just_after(me, 5)));
  me.hears({grant(7)});
}

TIME_SCENE(EpsilonIsALookaheadInEveryFloatingPointMode, {"sender", "receiver"}) {
  if (me.is("sender")) me->enableTimeRegulation(*me->getTimeFactory()->makeEpsilon());
  if (me.is("sender")) me.hears({"regulating at 0"});
  if (me.is("receiver")) me.subscribe("Signal");
  if (me.is("receiver")) me.constrain();
  me.sync();
  int time = 0;
  in_every_float_mode([&] {
    const std::string earliest = just_after(me, time);
    EXPECT_NE(earliest, std::to_string(time));
    if (me.is("sender")) {
      EXPECT_EQ(send_at_the_earliest(me), earliest);
      EXPECT_REFUSED(me.send("Signal", {}, time), InvalidLogicalTime, "too early");
    }
    me.request(tar, time += 2);
    if (me.is("receiver")) me.hears({"receive Signal at " + earliest});
    me.hears({grant(time)});
  });
}

SCENE(Time, TheLeastNumbersKeepTheirMeaningInEveryFloatingPointMode, .roles = {"host"}) {
  constexpr double least = std::numeric_limits<double>::denorm_min();
  in_every_float_mode([&] {
    Federate guest("guest", me.federation);
    EXPECT_REFUSED(guest->enableTimeRegulation(api::HLAfloat64Interval(-least)), InvalidLookahead,
                   "-5e-324");
    guest->enableTimeRegulation(api::HLAfloat64Interval(least));
    guest.hears({"regulating at 0"});
    EXPECT_EQ(send_at_the_earliest(guest), "5e-324");
    guest->timeAdvanceRequest(api::HLAfloat64Time(0.1));
    guest.hears({"grant 0.1"});
    // The old lookahead holds until time advances.
    guest->modifyLookahead(api::HLAfloat64Interval(0));
    EXPECT_EQ(send_at_the_earliest(guest), "0.10000000000000002");
    guest->modifyLookahead(api::HLAfloat64Interval(0.7));
    EXPECT_EQ(send_at_the_earliest(guest), "0.7999999999999999");
  });
}

SCENE(Save, ARegulatorThatStartsAfterARestoreMaySendAtItsTime, .roles = {"host"}) {
  const SaveFolder folder;
  Guests guests(me.federation + L".guests", folder.path, {"ahead", "late"});
  Federate& ahead = guests["ahead"];
  ahead.subscribe("Signal");
  ahead.constrain();
  ahead.request(tar, 5);
  ahead.hears({grant(5)});
  ahead->requestFederationSave(L"five");
  guests.finish_save("save five");
  guests.restore("five");
  guests["late"].regulate(0);
  EXPECT_EQ(send_at_the_earliest(guests["late"]), "5.000000000000001");
  guests["late"]->disableTimeRegulation();
  ahead.request(tar, 6);
  ahead.hears({"receive Signal at 5.000000000000001", grant(6)});
}

}  // namespace
}  // namespace tutti::test
