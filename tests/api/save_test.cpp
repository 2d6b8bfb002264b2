// The steps of a save and of a restore, and what can go wrong in them.
#include <fstream>

#include "api/save_scene.h"

#define SAVE_SCENE(name) SCENE(Save, name, .roles = {"host"})

namespace tutti::test {
namespace {

namespace fs = std::filesystem;

std::string reason(const char* what, int number) {
  return what + std::string(": ") + std::to_string(number);
}

SAVE_SCENE(ASaveBarsServicesAndWithholdsCallbacks) {
  const SaveFolder folder;
  Guests guests(me.federation + L".guests", folder.path, {"a", "b"});
  Federate& a = guests["a"];
  Federate& b = guests["b"];
  a.subscribe("Chat");
  b.publish("Chat");
  EXPECT_REFUSED(a->federateSaveBegun(), SaveNotInitiated, "");
  EXPECT_REFUSED(a->abortFederationSave(), SaveNotInProgress, "");
  a->requestFederationSave(L"one");
  a.hears({"save one"});
  b.send("Chat", {{"Text", "late"}});
  EXPECT_REFUSED(b->requestFederationSave(L"two"), SaveInProgress, "");
  EXPECT_REFUSED(Federate("c", me.federation + L".guests"), SaveInProgress, "");
  EXPECT_REFUSED(a.publish("Chat"), SaveInProgress, "take callbacks");
  EXPECT_REFUSED(a->requestFederationRestore(L"one"), SaveInProgress, "");
  EXPECT_REFUSED(a->queryFederationRestoreStatus(), SaveInProgress, "");
  EXPECT_REFUSED(a->federateSaveComplete(), FederateHasNotBegunSave, "");
  a->federateSaveBegun();
  a->queryFederationSaveStatus();
  a.hears({"save status a=2 b=1"});
  a->federateSaveComplete();
  b.hears({"save one"});
  b->federateSaveBegun();
  b->federateSaveComplete();
  a.hears({"saved", "receive Chat Text=late"});
  b.hears({"saved"});
  guests.restore("one");
  a.hears({"receive Chat Text=late"});
}

SAVE_SCENE(AFailedSaveKeepsTheLastGoodOne) {
  const SaveFolder folder;
  Guests guests(me.federation + L".guests", folder.path, {"a", "b"});
  Federate& a = guests["a"];
  Federate& b = guests["b"];
  a->requestFederationSave(L"one");
  guests.finish_save("save one");
  a.request(tar, 5);
  a.hears({grant(5)});

  const auto begin = [&] {
    a->requestFederationSave(L"one");
    for (Federate& guest : guests) guest.hears({"save one"});
    for (Federate& guest : guests) guest->federateSaveBegun();
  };
  begin();
  a->federateSaveNotComplete();
  b->federateSaveComplete();
  for (Federate& guest : guests)
    guest.hears({reason("not saved", api::FEDERATE_REPORTED_FAILURE_DURING_SAVE)});
  begin();
  b->abortFederationSave();
  for (Federate& guest : guests) guest.hears({reason("not saved", api::SAVE_ABORTED)});
  begin();
  b->resignFederationExecution(api::NO_ACTION);
  a->federateSaveComplete();
  a.hears({reason("not saved", api::FEDERATE_RESIGNED_DURING_SAVE)});

  b.join(me.federation + L".guests");
  guests.restore("one");
  EXPECT_EQ(a.now(), "0");
}

SAVE_SCENE(ATimedSaveComesBeforeTheGrantOfItsTime) {
  const SaveFolder folder;
  Guests guests(me.federation + L".guests", folder.path, {"event", "free", "step"});
  Federate& event = guests["event"];
  Federate& step = guests["step"];
  take_part(event, 2);
  take_part(step, 2);
  EXPECT_REFUSED(step->requestFederationSave(L"noon", *step.time(1)), FederateUnableToUseTime,
                 "2 or later");
  step->requestFederationSave(L"replaced", *step.time(5));
  step->requestFederationSave(L"noon", *step.time(10));
  EXPECT_REFUSED(event->requestFederationRestore(L"any"), SaveInProgress, "abort it before");
  step.send("Signal", {{"Text", "at"}}, 10);
  step.send("Signal", {{"Text", "after"}}, 11);
  event.request(nmr, 50);
  step.request(tar, 9);
  step.hears({grant(9)});
  EXPECT_REFUSED(step->requestFederationSave(L"past", *step.time(8)), LogicalTimeAlreadyPassed, "");
  step.request(tar, 12);
  event.hears({signal("at", 10)});
  guests.finish_save("save noon at 10");
  for (int run = 0; run < 2; ++run) {
    event.hears({grant(10)});
    event.request(nmr, 50);
    event.hears({signal("after", 11), grant(11)});
    step.hears({grant(12)});
    if (run == 0) guests.restore("noon");
  }
  guests["free"]->requestFederationSave(L"late", *step.time(3));
  guests["free"].hears({reason("not saved", api::SAVE_TIME_CANNOT_BE_HONORED)});
  step->requestFederationSave(L"dropped", *step.time(99));
  event->abortFederationSave();
  for (Federate* told : {&step, &event}) told->hears({reason("not saved", api::SAVE_ABORTED)});
}

SAVE_SCENE(ARestoreThatFailsChangesNothing) {
  const SaveFolder folder;
  Guests guests(me.federation + L".guests", folder.path, {"a", "b"});
  Federate& a = guests["a"];
  Federate& b = guests["b"];
  a->requestFederationSave(L"one");
  guests.finish_save("save one");
  a.request(tar, 5);
  a.hears({grant(5)});
  EXPECT_REFUSED(a->federateRestoreComplete(), RestoreNotRequested, "");
  EXPECT_REFUSED(a->abortFederationRestore(), RestoreNotInProgress, "");

  const auto begin = [&] {
    guests.begin_restore("one");
    for (Federate& guest : guests) guest.hears({"restore one as " + guest.name()});
  };
  begin();
  EXPECT_REFUSED(a.request(tar, 6), RestoreInProgress, "");
  EXPECT_REFUSED(a->queryFederationSaveStatus(), RestoreInProgress, "");
  EXPECT_REFUSED(Federate("c", me.federation + L".guests"), RestoreInProgress, "");
  a->federateRestoreNotComplete();
  a->queryFederationRestoreStatus();
  a.hears({"restore status a=5 b=4"});
  b->federateRestoreComplete();
  for (Federate& guest : guests)
    guest.hears({reason("not restored", api::FEDERATE_REPORTED_FAILURE_DURING_RESTORE)});
  begin();
  b->abortFederationRestore();
  for (Federate& guest : guests) guest.hears({reason("not restored", api::RESTORE_ABORTED)});
  begin();
  b->resignFederationExecution(api::NO_ACTION);
  a->federateRestoreComplete();
  a.hears({reason("not restored", api::FEDERATE_RESIGNED_DURING_RESTORE)});
  a->requestFederationRestore(L"one");
  a.hears({"cannot restore one"});
  EXPECT_EQ(a.now(), "5");
}

SAVE_SCENE(AFederateOfAnotherNameTakesThePlaceOfOneOfItsType) {
  const SaveFolder folder;
  api::FederateHandle saved;
  {
    Guests before(me.federation + L".guests", folder.path, {"a", "b"});
    saved = before["a"]->getFederateHandle(L"a");
    before["a"]->requestFederationSave(L"one");
    before.finish_save("save one");
  }
  Guests after(me.federation + L".guests", folder.path, {"b", "heir"});
  after.begin_restore("one");
  after["b"].hears({"restore one as b"});
  after["heir"].hears({"restore one as a"});
  EXPECT_EQ(after["heir"].transcript().restored_as, saved);
  for (Federate& guest : after) guest->federateRestoreComplete();
  for (Federate& guest : after) guest.hears({"restored"});
  EXPECT_EQ(after["b"]->getFederateName(saved), L"a");
}

SAVE_SCENE(ALabelNamesOneFileInTheFolder) {
  const SaveFolder folder;
  Guests guests(me.federation + L"/..", folder.path / "inner", {"a"});
  const Federate::Names labels{"../../escape",        "/tmp/escape",        "..", "", "%", "a\\b\n",
                               std::string(300, 'x'), std::string(301, 'x')};
  for (const std::string& label : labels) {
    guests["a"]->requestFederationSave(wide(label));
    guests.finish_save("save " + label);
  }
  std::set<fs::path> parents;
  std::size_t files = 0;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder.path)) {
    files += entry.is_regular_file() ? 1 : 0;
    if (entry.is_regular_file()) parents.insert(entry.path().parent_path().parent_path());
  }
  EXPECT_EQ(files, labels.size());
  EXPECT_EQ(parents, std::set{folder.path / "inner"});
  for (const std::string& label : labels) guests.restore(label);
}

SAVE_SCENE(DamagedFilesAndUnwritableFoldersFail) {
  const SaveFolder folder;
  Guests guests(L"damaged", folder.path, {"a"});
  Federate& a = guests["a"];
  a->requestFederationSave(L"one");
  guests.finish_save("save one");
  const fs::path file = folder.path / "damaged" / "one.save";
  const auto expect_refusal = [&] {
    a->requestFederationRestore(L"one");
    a.hears({"cannot restore one"});
  };
  std::fstream(file, std::ios::in | std::ios::out).seekp(100).put('\x7f').put('\x7f').flush();
  expect_refusal();
  fs::resize_file(file, std::uintmax_t{1} << 40);  // sparse
  expect_refusal();
  fs::resize_file(file, 50);
  expect_refusal();
  fs::remove(file);
  expect_refusal();
  fs::create_directory(file);
  expect_refusal();
  a->requestFederationSave(L"one");
  guests.finish_save("save one", reason("not saved", api::RTI_UNABLE_TO_SAVE));
  EXPECT_EQ(std::distance(fs::directory_iterator(file.parent_path()), {}), 1)
      << "a partial file is left";
}

}  // namespace
}  // namespace tutti::test
