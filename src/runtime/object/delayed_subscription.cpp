#include "runtime/object/delayed_subscription.h"

#include "runtime/federation/federation.h"
#include "runtime/object/discovery.h"
#include "runtime/object/reception.h"
#include "runtime/region/scope.h"

namespace tutti::runtime {
namespace {

// Judges the oldest unwanted messages in receive order now, until the rest weigh at most `kept`.
void trim_unwanted(Federate& federate, std::size_t kept) {
  const auto unwanted_weight = [&](const Message& message) -> std::size_t {
    const bool stays =
        message.header().kind == MessageHeader::Kind::removal || still_wants(federate, message);
    return stays ? 0 : MessagePool::weight_of(message);
  };
  Inbox& inbox = federate.client.inbox;
  std::size_t left = 0;
  for (const Inbox::Entry& entry : inbox.ready()) {
    const auto* arrival = std::get_if<Arrival>(&entry);
    if (arrival != nullptr && arrival->received_order == Order::receive)
      left += unwanted_weight(*arrival->message);
  }
  for (const MessageRef& held : inbox.held()) left += unwanted_weight(*held);
  inbox.withdraw_receive_order_if([&](const Message& message) {
    const std::size_t freed = left > kept ? unwanted_weight(message) : 0;
    left -= freed;
    return freed > 0;
  });
}

// A trim reads the whole inbox, so it comes only after a good share of the limit has arrived.
void queue_unwanted(Federate& federate, const MessageRef& message) {
  const std::size_t limit = federate.federation.rank.messages.most_backlog();
  if (federate.unwanted_since_trim >= limit / 4) {
    trim_unwanted(federate, limit / 2);
    federate.unwanted_since_trim = 0;
  }
  federate.unwanted_since_trim += MessagePool::weight_of(*message);
  federate.federation.time.deliver(federate, message);
}

}  // namespace

void distribute_to_all(Federation& federation, const MessageRef& message) {
  const MessageHeader& header = message->header();
  const std::shared_ptr<Object>* object = nullptr;
  if (header.kind == MessageHeader::Kind::update) {
    object = federation.objects.find(ObjectId(header.subject));
    if (object == nullptr) return;  // another owner has deleted it
  }
  // One that was sent before a joining federate's module turned the switch on names regions.
  sift(federation, *message);
  MessageRef unwanted;
  for (const auto& [id, local] : federation.roster.locals()) {
    if (id == header.sender) continue;
    if (object != nullptr && !local->instances.expects_or_knows((*object)->id)) {
      if ((*object)->deleted) continue;
      local->instances.keep_latent(*object);
      if (still_wants(*local, *message)) queue_discovery(*object, *local);
    }
    if (still_wants(*local, *message)) {
      federation.time.deliver(*local, message);
    } else {
      if (!unwanted) unwanted = federation.rank.messages.copy_outside_backlog(*message);
      queue_unwanted(*local, unwanted);
    }
  }
}

Callback discovery_ahead_of(Federate& federate, const Message& message) {
  const MessageHeader& header = message.header();
  if (header.kind != MessageHeader::Kind::update ||
      !delays_subscriptions(federate.federation.model))
    return nullptr;
  const ObjectId object(header.subject);
  const Instances::Entry* entry = federate.instances.find(object);
  if (entry == nullptr || entry->known() || !still_wants(federate, message)) return nullptr;
  if (entry->latent) queue_discovery(std::shared_ptr(entry->object), federate);
  return complete(federate, Discovery{object});
}

}  // namespace tutti::runtime
