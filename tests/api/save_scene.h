// What the scenes about saves share. Their federates are guests in a federation of their own, all
// in one thread, because a restore changes the handles by which the roles keep in step.
#pragma once

#include <unistd.h>

#include <algorithm>
#include <deque>
#include <filesystem>

#include "api/time_scene.h"

namespace tutti::test {

class Guests {
 public:
  Guests(std::wstring federation, std::filesystem::path folder, const Federate::Names& names,
         const Federate::Names& modules = {"depot"}, const std::wstring& settings = L"")
      : federation_(std::move(federation)), folder_(std::move(folder)) {
    std::vector<std::wstring> designators;
    for (const std::string& module : modules) designators.push_back(model(module));
    for (const std::string& name : names) {
      Federate& guest = guests_.emplace_back(name);
      guest->disconnect();
      guest->connect(guest.transcript(), api::HLA_EVOKED,
                     L"save_dir=" + wide(folder_) + (settings.empty() ? L"" : L", " + settings));
      guest.create(federation_, designators);
      guest.join(federation_);
    }
  }
  ~Guests() {
    guests_.clear();
    try {
      Federate("janitor")->destroyFederationExecution(federation_);
    } catch (const api::Exception& error) {
      ADD_FAILURE() << narrow(error.what());
    }
  }

  Federate& operator[](const std::string& name) {
    return *std::ranges::find(guests_, name, &Federate::name);
  }
  auto begin() { return guests_.begin(); }
  auto end() { return guests_.end(); }

  // From the instruction on.
  void finish_save(const std::string& instruction, const std::string& outcome = "saved") {
    for (Federate& guest : guests_) {
      guest.hears({instruction});
      guest->federateSaveBegun();
      guest->federateSaveComplete();
    }
    for (Federate& guest : guests_) guest.hears({outcome});
  }

  void begin_restore(const std::string& label) {
    guests_.front()->requestFederationRestore(wide(label));
    guests_.front().await("can restore " + label);
    for (Federate& guest : guests_) guest.await("restore begun");
  }

  void restore(const std::string& label) {
    begin_restore(label);
    for (Federate& guest : guests_) {
      guest.hears({"restore " + label + " as " + guest.name()});
      guest->federateRestoreComplete();
    }
    for (Federate& guest : guests_) guest.hears({"restored"});
  }

 private:
  std::wstring federation_;
  std::filesystem::path folder_;
  std::deque<Federate> guests_;
};

// On one host, where rank 0 sees it too.
struct SaveFolder {
  SaveFolder() { std::filesystem::create_directories(path); }
  ~SaveFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path, ignored);
  }

  const std::filesystem::path path = testing::TempDir() + "tutti-saves-" + std::to_string(getpid());
};

// With TUTTI_TEST_KEEP_SAVE_IN, a scene leaves its save there, for a new format's entry in saves/.
inline std::filesystem::path place_of_saves(const SaveFolder& folder) {
  const char* kept = std::getenv("TUTTI_TEST_KEEP_SAVE_IN");
  return kept != nullptr ? kept : folder.path;
}

inline const std::filesystem::path kept_saves = TUTTI_SOURCE_DIR "/tests/api/saves";

}  // namespace tutti::test
