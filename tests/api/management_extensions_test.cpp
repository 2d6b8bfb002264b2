// What a module adds to the management object model, and what a save keeps of that model.
#include "api/management_scene.h"
#include "api/save_scene.h"

#define EXTENDED_SCENE(name, ...) \
  SCENE(Management, name, .roles = __VA_ARGS__, .modules = {"depot", "moods"})

namespace tutti::test {
namespace {

// It need not be the only subscriber to a class, so the discoveries are taken one by one.
void find_federates(Federate& me, const Federate::Names& names) {
  me.subscribe(federate_class, {"HLAfederateHost", "Mood"});
  me.publish(federate_class, {"HLAfederateHost", "Mood"});
  for (const std::string& name : names) me.await("discover HLAfederate." + name + ".1");
}

api::AttributeHandleSet mood(Federate& me) { return me.attributes(federate_class, {"Mood"}); }

void take_mood(Federate& me, const std::string& object) {
  me->attributeOwnershipAcquisitionIfAvailable(me.object(object), mood(me));
  me.await("acquired " + object + " Mood");
}

void ignore_federates(Role& me) {
  me->unsubscribeObjectClass(me.object_class(federate_class));
  me->unpublishObjectClass(me.object_class(federate_class));
  me.sync();
  me.transcript().take(me.transcript().size());
}

EXTENDED_SCENE(AnAddedAttributeIsOwnedAndUpdatedByFederates, {"a", "b", "watcher"}) {
  const std::string it = "HLAfederate.a.1";
  me.is("watcher") ? me.subscribe(federate_class, {"Mood"})
                   : find_federates(me, {"a", "b", "watcher"});
  const auto query = [&] { me->queryAttributeOwnership(me.object(it), *mood(me).begin()); };
  turn(me, "a", query, {{"a", {"unowned " + it + " Mood"}}});
  turn(me, "a",
       [&] {
         me->attributeOwnershipAcquisition(
             me.object(it), me.attributes(federate_class, {"HLAfederateHost", "Mood"}), {});
       },
       {{"a", {"unavailable " + it + " HLAfederateHost", "acquired " + it + " Mood"}},
        {"watcher", {"discover " + it + " as " + federate_class}}});
  const Lines calm{"reflect " + it + " Mood=calm"};
  turn(me, "a", [&] { me.update(it, {{"Mood", "calm"}}); }, {{"b", calm}, {"watcher", calm}});
  turn(me, "b", query, {{"b", {"owner of " + it + " Mood is a"}}});
  turn(me, "watcher", [&] { me->requestAttributeValueUpdate(me.object(it), mood(me), {}); },
       {{"a", {"provide " + it + " Mood"}}});
  turn(me, "b", [&] { me->attributeOwnershipAcquisition(me.object(it), mood(me), {}); },
       {{"a", {"release? " + it + " Mood"}}});
  turn(me, "a", [&] { me->unconditionalAttributeOwnershipDivestiture(me.object(it), mood(me)); },
       {{"b", {"acquired " + it + " Mood"}}});
  const Lines cross{"reflect " + it + " Mood=cross"};
  turn(me, "b", [&] { me.update(it, {{"Mood", "cross"}}); }, {{"a", cross}, {"watcher", cross}});
  if (me.is("b")) EXPECT_REFUSED(me.remove(it), DeletePrivilegeNotHeld, "only the owner");
  ignore_federates(me);
}

EXTENDED_SCENE(AnAddedAttributeOutlastsItsOwnerButNotItsFederate, {"host", "other"}) {
  find_federates(me, {"host", "other"});
  me.sync();
  std::optional<Federate> guest;
  if (me.is("host")) {
    find_federates(guest.emplace("guest", me.federation), {"host", "guest"});
    take_mood(*guest, "HLAfederate.host.1");
    EXPECT_REFUSED((*guest)->resignFederationExecution(api::NO_ACTION), FederateOwnsAttributes,
                   "HLAfederate.host.1");
  }
  me.await("discover HLAfederate.guest.1");
  if (me.is("other")) take_mood(me, "HLAfederate.guest.1");
  me.sync();
  guest.reset();
  me.await("assume? HLAfederate.host.1 Mood");
  me.await("remove HLAfederate.guest.1");
  if (me.is("other")) take_mood(me, "HLAfederate.host.1");
  ignore_federates(me);
}

EXTENDED_SCENE(AddedSubclassesAndParametersAreOrdinary, {"a", "b"}) {
  const std::string robot = federate_class + ".Robot";
  const std::string order = federate_class + ".HLAservice.HLAenableTimeConstrained";
  me.publish(robot, {"Charge"});
  me.subscribe(robot, {"Charge"});
  me.subscribe(order);
  me.sync();
  turn(me, "a",
       [&] {
         me.make(robot, "r");
         me.update("r", {{"Charge", "full"}});
         me.remove("r");
       },
       {{"b", {"discover r as " + robot, "reflect r Charge=full", "remove r"}}});
  const std::string target = encoded::opaque(me->getFederateHandle(L"a"));
  me.publish(order);
  turn(me, "a",
       [&] {
         me.send(order, {{"HLAfederate", target}, {"Reason", "why"}});
       },
       {{"a", {"constrained at 0"}},
        {"b", {"receive " + order + " HLAfederate=" + shown(target) + " Reason=why"}}});
}

// The worker has begun to save when the boss, who has not heard of that, asks about it.
void ask_during_a_save(Guests& guests) {
  Federate& boss = guests["boss"];
  Federate& worker = guests["worker"];
  for (Federate& guest : guests) {
    guest.subscribe(federation_class, {"HLAfederationName", "Motto"});
    guest.publish(federation_class, {"Motto"});
    guest.await("discover HLAfederation");
  }
  worker->attributeOwnershipAcquisition(worker.object("HLAfederation"),
                                        worker.attributes(federation_class, {"Motto"}), {});
  worker.hears({"acquired HLAfederation Motto"});
  find_federates(boss, {"boss", "worker"});
  const Console console(boss, "worker");
  console.listen({"InteractionPublication", "MOMexception"});

  worker->requestFederationSave(L"asked");
  worker.hears({"save asked"});
  console.serve("publishInteractionClass",
                {{"interactionClass", encoded::opaque(boss.interaction("Chat"))}});
  console.request("Publications");
  worker->federateSaveBegun();
  worker->federateSaveComplete();
  boss.hears({"save asked"});
  boss->federateSaveBegun();
  boss->federateSaveComplete();
  for (Federate& guest : guests) guest.hears({"saved"});
}

void hear_the_answers(Guests& guests) {
  Federate& boss = guests["boss"];
  Federate& worker = guests["worker"];
  Console(boss, "worker")
      .hears("InteractionPublication",
             {{"interactionClassList", encoded::handles(std::vector{boss.interaction("Chat")})}});
  worker.update("HLAfederation", {{"Motto", "on"}});
  boss.hears({"reflect HLAfederation Motto=on"});
  take_mood(boss, "HLAfederate.worker.1");
  boss.update("HLAfederate.worker.1", {{"Mood", "glad"}});

  boss.subscribe(federation_class, {"HLAlastSaveName"});
  boss->requestAttributeValueUpdate(boss.object("HLAfederation"),
                                    boss.attributes(federation_class, {"HLAlastSaveName"}), {});
  boss.hears({"reflect HLAfederation HLAlastSaveName=" + encoded::text("asked")});
}

SCENE(Save, ManagementRequestsAndAddedAttributesAreSaved, .roles = {"host"}) {
  const SaveFolder folder;
  const Federate::Names names{"boss", "worker"};
  {
    Guests guests(L"Managed", place_of_saves(folder), names, {"depot", "moods"});
    ask_during_a_save(guests);
    hear_the_answers(guests);
  }
  for (const std::filesystem::path& saves : {place_of_saves(folder), kept_saves / "format-3"}) {
    Guests guests(L"Managed", saves, names);
    guests.restore("asked");
    hear_the_answers(guests);
  }
}

}  // namespace
}  // namespace tutti::test
