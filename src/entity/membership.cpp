#include "entity/membership.h"

#include <RTI/Exception.h>
#include <RTI/RTIambassadorFactory.h>
#include <RTI/time/HLAfloat64Interval.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <tutti/entity_transfer.h>

#include <chrono>
#include <stdexcept>
#include <utility>
#include <vector>

#include "base/unicode.h"
#include "entity/object_model.h"
#include "entity/temporary_file.h"

namespace tutti::detail {
namespace {

using Clock = std::chrono::steady_clock;

// HLA has no callback for a join or a resignation, so the leader polls for them.
constexpr double poll_seconds = 0.005;
constexpr std::chrono::seconds patience{10};

// Never achieved: its tag only tells the others why a model refuses to start.
constexpr const wchar_t* start_objection_label = L"EntityTransferNotReady";

}  // namespace

Membership::Membership(const std::string& federation, std::string model,
                       std::set<std::string> models)
    : federation_(to_wide(federation)),
      model_(std::move(model)),
      models_(std::move(models)),
      rti_(rti1516e::RTIambassadorFactory().createRTIambassador().release()) {}

Membership::~Membership() {
  try {
    leave();
  } catch (const rti1516e::Exception&) {
    // Those who want to hear of a failure call finish().
  }
}

// The leader's tag is where it starts from, if that is a save, and then its object model.
void Membership::join(const std::string& object_model, const std::optional<std::string>& save) {
  rti_->connect(inbox_, rti1516e::HLA_EVOKED);
  connected_ = true;
  create_and_join(object_model);
  const std::string origin = save ? fmt::format(R"(restore "{}")", *save) : "";
  await_announcement(origin + object_model);
  // A leader that is a plain HLA federate need not give a tag.
  const std::string tag = inbox_.points[start_label].tag.value_or("");
  if (!tag.empty() && !tag.ends_with(object_model)) return answer_start(false);
  const std::string leaders_origin = tag.substr(0, tag.rfind(object_model));
  if (origin != leaders_origin) object_to_start(origin, leaders_origin);
}

void Membership::object_to_start(const std::string& own_origin, const std::string& leaders_origin) {
  const auto plan = [](const std::string& origin) {
    return origin.empty() ? "start at time 0" : origin;
  };
  const std::string cause =
      fmt::format(R"(the models disagree: "{}" is to {}, and "{}" to {})", model_, plan(own_origin),
                  *models_.begin(), plan(leaders_origin));
  rti_->registerFederationSynchronizationPoint(start_objection_label, {cause.data(), cause.size()},
                                               roll_call().present);
  answer_start(false);
}

void Membership::create_and_join(const std::string& object_model) {
  const TemporaryXmlFile file(object_model);
  const TemporaryXmlFile for_saves(saved_model_xml());
  const std::vector<std::wstring> modules = {to_wide(file.path()), to_wide(for_saves.path())};
  while (!joined_) {
    try {
      rti_->createFederationExecution(federation_, modules, L"HLAfloat64Time");
    } catch (const rti1516e::FederationExecutionAlreadyExists&) {
      // Everyone tries, and one wins.
    }
    try {
      rti_->joinFederationExecution(to_wide(model_), L"EntityTransfer", federation_, modules);
      joined_ = true;
    } catch (const rti1516e::FederationExecutionDoesNotExist&) {
      // A model of the previous run has just destroyed it.
    }
  }
}

std::optional<rti1516e::FederateHandle> Membership::find(const std::string& model) {
  try {
    return rti_->getFederateHandle(to_wide(model));
  } catch (const rti1516e::NameNotFound&) {
    return std::nullopt;
  }
}

Membership::RollCall Membership::roll_call() {
  RollCall roll;
  for (const std::string& model : models_) {
    if (const auto handle = find(model)) {
      roll.present.insert(*handle);
    } else {
      roll.missing.push_back(model);
    }
  }
  return roll;
}

void Membership::note_peers() {
  for (const std::string& model : models_) {
    if (const auto handle = find(model); handle && model != model_) peers_[model] = *handle;
  }
}

void Membership::ask_time() {
  rti1516e::HLAfloat64Time time;
  rti_->queryLogicalTime(time);
  inbox_.now = time.getTime();
}

void Membership::await_announcement(const std::string& own_tag) {
  Clock::time_point complain_at = Clock::now() + patience;
  bool registered = false;
  const Inbox::Point& start = inbox_.points[start_label];
  while (!start.tag) {
    const auto [members, missing] = roll_call();
    if (leads() && missing.empty() && !std::exchange(registered, true)) {
      note_peers();
      // Naming the members lets other federates watch without taking part.
      const rti1516e::VariableLengthData tag(own_tag.data(), own_tag.size());
      rti_->registerFederationSynchronizationPoint(start_label, tag, members);
    }
    if (start.refused) {
      throw std::runtime_error(fmt::format(
          R"("{}" cannot announce the start: a model has left, or another has registered "{}")",
          model_, to_utf8(start_label)));
    }
    if (!missing.empty() && Clock::now() > complain_at) {
      fmt::print(stderr, "tutti: model {} is waiting for {} to join federation {}\n",
                 printable(model_), printable(fmt::format("{}", fmt::join(missing, ", "))),
                 printable(to_utf8(federation_)));
      complain_at = Clock::time_point::max();
    }
    rti_->evokeCallback(leads() ? poll_seconds : wait_seconds);
  }
}

void Membership::start(double lookahead) {
  rti_->enableTimeRegulation(rti1516e::HLAfloat64Interval(lookahead));
  await_grant();
  rti_->enableTimeConstrained();
  await_grant();
  answer_start(true);
}

// Unless all are ready, all throw: none should run as if a model had nothing to send.
void Membership::answer_start(bool ready) {
  rti_->synchronizationPointAchieved(start_label, ready);
  const Inbox::Point& start = inbox_.points[start_label];
  await([&] { return start.failures.has_value(); });
  if (ready && start.failures == 0U) return;
  if (const auto& cause = inbox_.points[start_objection_label].tag) throw SaveError(*cause, false);
  throw std::runtime_error(
      fmt::format(R"(federation "{}" cannot start: {} has other entity types or routes than "{}"; )"
                  "every model must be given the same",
                  to_utf8(federation_), ready ? "a model" : '"' + model_ + '"', *models_.begin()));
}

void Membership::await_grant() {
  await([&] { return std::exchange(inbox_.granted, false); });
}

void Membership::finish(const std::function<void()>& meanwhile) {
  if (leads()) {
    rti_->disableTimeRegulation();
    // Entities that are still on their way are then delivered, and dropped, instead of piling up.
    rti_->disableTimeConstrained();
    // Those who share a facility with the leader wait for its clock, whether it regulates or not.
    rti1516e::HLAfloat64Time end;
    end.setFinal();
    rti_->timeAdvanceRequest(end);
    await_grant();
    for (const auto& [model, handle] : peers_) {
      while (find(model) == handle) {
        rti_->evokeMultipleCallbacks(poll_seconds, poll_seconds);
        inbox_.interactions.clear();
        meanwhile();
      }
    }
  }
  leave();
}

void Membership::leave() {
  if (std::exchange(joined_, false)) {
    rti_->resignFederationExecution(rti1516e::UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    try {
      rti_->destroyFederationExecution(federation_);
    } catch (const rti1516e::FederatesCurrentlyJoined&) {
      // The last to leave succeeds.
    } catch (const rti1516e::FederationExecutionDoesNotExist&) {
      // Two left together.
    }
  }
  if (std::exchange(connected_, false)) rti_->disconnect();
}

}  // namespace tutti::detail
