#include "runtime/object/delayed_subscription.h"

#include "runtime/federation/federation.h"
#include "runtime/object/discovery.h"
#include "runtime/object/reception.h"
#include "runtime/region/scope.h"

namespace tutti::runtime {

void distribute_to_all(Federation& federation, const MessageRef& message) {
  const MessageHeader& header = message->header();
  const std::shared_ptr<Object>* object = nullptr;
  if (header.kind == MessageHeader::Kind::update) {
    object = federation.objects.find(ObjectId(header.subject));
    if (object == nullptr) return;  // another owner has deleted it
  }
  // One that was sent before a joining federate's module turned the switch on names regions.
  sift(federation, *message);
  for (const auto& [id, local] : federation.roster.locals()) {
    if (id == header.sender) continue;
    if (object != nullptr && !local->instances.expects_or_knows((*object)->id)) {
      if ((*object)->deleted) continue;
      local->instances.keep_latent(*object);
      if (still_wants(*local, *message)) queue_discovery(*object, *local);
    }
    federation.time.deliver(*local, message);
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
