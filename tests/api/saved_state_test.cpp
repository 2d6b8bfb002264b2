// One federation with something of every kind of state is saved, and must go on alike after a
// restore. saves/ keeps such a save of every released format; never change or remove one.
#include "api/region_scene.h"
#include "api/save_scene.h"
#include "api/shared_scene.h"

namespace tutti::test {
namespace {

const Box here{{"X", 0, 10}};

api::AttributeHandleSet position(Federate& federate) {
  return federate.attributes("Vehicle", {"Position"});
}

void build_up(Guests& guests) {
  Federate& maker = guests["maker"];
  Federate& taker = guests["taker"];
  Federate& viewer = guests["viewer"];
  viewer->enableAttributeScopeAdvisorySwitch();
  viewer->subscribeObjectClassAttributesWithRegions(
      viewer.object_class("Vehicle"), {{position(viewer), {region_at(viewer, here)}}});
  taker.subscribe("Vehicle", {"Position", "Noise"});
  taker.publish("Vehicle", {"Noise"});
  taker.subscribe("Chat");
  maker.publish("Chat");
  maker.publish("Vehicle", {"Position", "Noise"});
  take_part(maker, 1);
  take_part(taker, 1);

  maker->reserveObjectInstanceName(L"v");
  maker.await("reserved v");
  const auto object = maker->registerObjectInstanceWithRegions(
      maker.object_class("Vehicle"), {{position(maker), {region_at(maker, here)}}}, L"v");
  taker.await("discover v");
  viewer.hears({"discover v as Vehicle", "in scope v Position"});
  taker->attributeOwnershipAcquisition(object, taker.attributes("Vehicle", {"Noise"}),
                                       bytes("wanted"));
  maker.await("release? v Noise");

  Number stock = create(maker, "stock");
  stock.write(1);
  stock.write(2, *maker.time(8));
  taker.request(tar, 3);
  go_to(maker, 3);
  taker.await(grant(3));
  maker.update("v", {{"Position", "queued"}}, 6);
  viewer.await("reflect v Position=queued");
  maker.send("Chat", {{"Text", "held"}});
  maker->registerFederationSynchronizationPoint(L"open", bytes("tag"));
  maker.await("registered open");
  for (Federate& guest : guests) guest.await("announce open");
  viewer->synchronizationPointAchieved(L"open");
  maker.request(tar, 5);
  maker->requestFederationSave(L"state");
  guests.finish_save("save state");
}

void go_on(Guests& guests) {
  Federate& maker = guests["maker"];
  Federate& taker = guests["taker"];
  Federate& viewer = guests["viewer"];
  EXPECT_EQ(taker.now(), "3");
  EXPECT_REFUSED(maker.request(tar, 6), InTimeAdvancingState, "");
  Number stock = open(taker, "stock");
  EXPECT_EQ(stock.read(), 1);
  taker.request(tar, 8);
  maker.hears({grant(5)});
  maker.request(tar, 9);
  taker.hears({"receive Chat Text=held", "reflect v Position=queued at 6", grant(8)});
  EXPECT_EQ(stock.read(), 2);
  taker->disableTimeRegulation();
  maker.hears({grant(9)});

  maker->unconditionalAttributeOwnershipDivestiture(maker.object("v"),
                                                    maker.attributes("Vehicle", {"Noise"}));
  taker.hears({"acquired v Noise #wanted"});
  maker.update("v", {{"Position", "near"}});
  viewer.hears({"reflect v Position=near"});
  const auto far = region_at(maker, {{"X", 90, 100}});
  maker->associateRegionsForUpdates(maker.object("v"), {{position(maker), {far}}});
  maker.update("v", {{"Position", "both"}});
  viewer.hears({"reflect v Position=both"});
  taker->reserveObjectInstanceName(L"v");
  taker.await("not reserved v");
  maker->synchronizationPointAchieved(L"open");
  taker->synchronizationPointAchieved(L"open");
  for (Federate& guest : guests) guest.await("synchronized open");
}

SCENE(Save, EveryKindOfStateGoesOnAfterARestore, .roles = {"host"}) {
  const SaveFolder folder;
  {
    Guests first(L"Kept", place_of_saves(folder), {"maker", "taker", "viewer"});
    build_up(first);
    go_on(first);
  }
  Guests second(L"Kept", place_of_saves(folder), {"viewer", "taker", "maker"});
  second.restore("state");
  go_on(second);
}

SCENE(Save, EveryFormatStillRestores, .roles = {"host"}) {
  for (const char* format : {"format-1", "format-2", "format-3"}) {
    Guests guests(L"Kept", kept_saves / format, {"taker", "viewer", "maker"});
    guests.restore("state");
    go_on(guests);
  }
}

// One owner deletes its variable at 32 and another at 47, and the rank drops both histories. The
// reader stays at time 0, and does not count yet.
void drop_two_variables(Guests& guests) {
  Federate& early = guests["early"];
  Federate& late = guests["late"];
  guests["reader"].subscribe("Vehicle", {"Fuel"});
  const auto written_by = [&](Federate& owner) {
    share(owner, "Vehicle", {"Fuel"});
    Number number = variable_of(owner, owner.make("Vehicle", owner.name()));
    number.write(1);
    guests["reader"].await("discover " + owner.name());
    return number;
  };
  Number ends_early = written_by(early);
  Number ends_late = written_by(late);
  Number busy = create(early, "busy");
  guests["reader"].await("discover busy");
  for (int time = 1; time < 200; ++time) {
    go_to(late, time);
    go_to(early, time);
    busy.write(time);  // at the limit of its history, it waits for a collection
    if (time == 32) early.remove("early");
    if (time == 47) late.remove("late");
  }
  EXPECT_READ_FAILS(ends_late.read(*late.time(47)), ReadTooOld, "collected up to 47");
  EXPECT_READ_FAILS(ends_early.read(*early.time(32)), ReadTooOld, "collected up to 32");
  early->requestFederationSave(L"dropped");
  guests.finish_save("save dropped");
}

// A transcript names only the objects that it has seen discovered.
void read_between_the_deletions(Federate& reader, const std::string& removal) {
  Number ends_early = variable_of(reader, reader.object("early"));
  Number ends_late = variable_of(reader, reader.object("late"));
  reader.request(tar, 37);
  reader.hears({removal, grant(37)});
  EXPECT_EQ(ends_early.read(), std::nullopt);
  EXPECT_READ_FAILS(ends_late.read(), ReadTooOld, "collected up to 47");
}

SCENE(Save, AnotherOwnersDeletionDoesNotMakeAReadTooOld, .roles = {"host"}) {
  const SaveFolder folder;
  const Federate::Names names{"early", "late", "reader"};
  {
    Guests guests(L"Dropped", place_of_saves(folder), names, {"depot"}, L"shared_history_kb=1");
    drop_two_variables(guests);
    read_between_the_deletions(guests["reader"], "remove early");
  }
  for (const std::filesystem::path& saves :
       {place_of_saves(folder), kept_saves / "format-2", kept_saves / "format-3"}) {
    Guests guests(L"Dropped", saves, names);
    guests.restore("dropped");
    read_between_the_deletions(guests["reader"], "remove an undiscovered object");
  }
}

SCENE(Save, WhatFormat1HadDroppedIsStillTooOld, .roles = {"host"}) {
  Guests guests(L"Dropped", kept_saves / "format-1", {"early", "late", "reader"});
  guests.restore("dropped");
  Federate& reader = guests["reader"];
  Number ends_late = variable_of(reader, reader.object("late"));
  EXPECT_READ_FAILS(ends_late.read(), ReadTooOld, "collected up to 47");
}

SCENE(Save, ASharedVariableIsInterruptedAndFoundAgain, .roles = {"host"}) {
  const SaveFolder folder;
  Guests guests(me.federation + L".guests", folder.path, {"owner", "reader"});
  Federate& owner = guests["owner"];
  Number written = create(owner, "n");
  Number read = open(guests["reader"], "n");
  written.write(1);
  owner->requestFederationSave(L"one");
  EXPECT_REFUSED(read.read(), SaveInProgress, "");
  guests.finish_save("save one");
  written.write(2);
  guests.restore("one");
  written.modify([](int& value) { value += 10; });
  go_to(owner, 1);
  EXPECT_EQ(read.read(), 11);
}

}  // namespace
}  // namespace tutti::test
