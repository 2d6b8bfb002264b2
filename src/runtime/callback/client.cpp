#include "runtime/callback/client.h"

#include "runtime/federation/federation.h"
#include "runtime/object/delayed_subscription.h"
#include "runtime/object/discovery.h"
#include "runtime/object/reception.h"
#include "runtime/object/transportation.h"
#include "runtime/ownership/holding.h"
#include "runtime/wire/codec.h"

namespace tutti::runtime {
namespace {

// These always apply, and change nothing.
Callback complete(Federate& /*federate*/, PointRegistered point) {
  return [point = std::move(point)](Listener& to) {
    to.sync_point_registered(point.label, point.result);
  };
}

Callback complete(Federate& /*federate*/, PointAnnounced point) {
  return [point = std::move(point)](Listener& to) {
    to.sync_point_announced(point.label, string_bytes(point.tag));
  };
}

Callback complete(Federate& /*federate*/, PointPassed point) {
  return [point = std::move(point)](Listener& to) { to.synchronized(point.label, point.failed); };
}

Callback complete(Federate& /*federate*/, NamesReserved result) {
  return [result = std::move(result)](Listener& to) {
    if (result.as_set) return to.names_reserved(result.names, result.succeeded);
    to.name_reserved(result.names.front(), result.succeeded);
  };
}

Callback complete(Federate& /*federate*/, ReadFailed failure) {
  return [failure = std::move(failure)](Listener&) {
    throw Error(failure.in_cycle ? Fault::ReadCycle : Fault::ReadTooOld, failure.reason);
  };
}

}  // namespace

void Client::fail_not_member() {
  fail(Fault::FederateNotExecutionMember,
       "this service is for a joined federate; call joinFederationExecution first");
}

bool Client::prepare_callback() {
  while (!inbox.empty()) {
    if (auto grant = inbox.pop_if<Grant>()) return prepare(*grant);
    if (auto arrival = inbox.pop_if<Arrival>()) {
      if (prepare(*arrival)) return true;
      continue;
    }
    Inbox::Entry entry = inbox.pop();
    if (std::visit([this](auto& callback) { return prepare(callback); }, entry)) return true;
  }
  return false;
}

void Client::run_callback(Listener& listener) const {
  if (message_) {
    listener.delivered(delivery_);
  } else if (callback_) {
    callback_(listener);
  } else {
    listener.granted(grant_);
  }
}

void Client::finish_callback() {
  if (!delivery_.sent_regions.empty()) {
    delivery_.sent_regions.clear();
    if (federate != nullptr) federate->regions.conveyed.clear();
  }
  message_.reset();
  callback_ = nullptr;
}

bool Client::prepare(Arrival& arrival) {
  delivery_.received_order = arrival.received_order;
  if (!hand_over(*federate, *arrival.message, delivery_)) {
    callback_ = discovery_ahead_of(*federate, *arrival.message);
    if (!callback_) return false;
    const ObjectId object(arrival.message->header().subject);
    inbox.put_back(std::move(arrival));
    if (federate->regions.advises_scope) inbox.bring_scope_forward(object);
    return true;
  }
  if (arrival.received_order == Order::timestamp) federate->clock.message_handed_over();
  if (delivery_.header.sent_order == Order::timestamp)
    federate->retractable.note_seen(delivery_.header);
  message_ = std::move(arrival.message);
  return true;
}

bool Client::prepare(Reflection& reflection) {
  const Instances::Entry* entry =
      federate->instances.find(ObjectId(reflection.message->header().subject));
  if (entry == nullptr || !entry->known()) return false;
  delivery_.received_order = Order::receive;
  hand_over(*federate, *reflection.message, delivery_);
  message_ = std::move(reflection.message);
  return true;
}

bool Client::prepare(Grant& grant) {
  if (federate->clock.grant_handed_over(grant)) federate->federation.time.clock_changed(*federate);
  federate->federation.router.view_changed(*federate);
  Manager& manager = federate->federation.manager;
  if (grant.what == Grant::Of::advance) {
    manager.advancing_changed(*federate);
  } else {
    manager.changed(*federate, grant.what == Grant::Of::regulation ? "HLAtimeRegulating"
                                                                   : "HLAtimeConstrained");
  }
  grant_ = grant;
  return true;
}

bool Client::prepare(Discovery& discovery) {
  callback_ = complete(*federate, discovery);
  return callback_ != nullptr;
}

bool Client::prepare(Undo& undo) {
  callback_ = [id = undo.message](Listener& listener) { listener.retraction_requested(id); };
  return true;
}

bool Client::prepare(FederationList& list) {
  callback_ = [list = std::move(list)](Listener& listener) { listener.federations_listed(list); };
  return true;
}

bool Client::prepare(std::unique_ptr<Notice>& notice) {
  callback_ =
      std::visit([this](auto& each) { return complete(*federate, std::move(each)); }, *notice);
  return callback_ != nullptr;
}

bool Client::prepare(Summons& summons) {
  const bool was_busy = federate->standing.is_busy();
  callback_ = summons(*federate);
  if (federate->standing.is_busy() != was_busy)
    federate->federation.manager.changed(*federate, "HLAfederateState");
  return callback_ != nullptr;
}

}  // namespace tutti::runtime
