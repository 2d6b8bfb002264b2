#include "runtime/object/reception.h"

#include "runtime/federation/federation.h"
#include "runtime/object/delayed_subscription.h"
#include "runtime/object/discovery.h"
#include "runtime/object/transportation.h"
#include "runtime/region/scope.h"
#include "runtime/region/services.h"
#include "runtime/wire/codec.h"

namespace tutti::runtime {
namespace {

using Kind = MessageHeader::Kind;

const fom::InteractionClass* closest_subscribed(const Federate& federate, const Message& message) {
  const fom::Model& model = federate.federation.model;
  const Routing routing(message.routing());
  const fom::InteractionClass* at = model.find(InteractionClassId(message.header().subject));
  while (at != nullptr && !admits(federate, routing, at->id)) at = model.find(at->parent);
  return at;
}

bool wants_update(const Federate& federate, const Message& message, ObjectClassId known_as) {
  const Routing routing(message.routing());
  bool wanted = false;
  message.for_each_value([&](const Value& value) {
    wanted = wanted || admits(federate, routing, known_as, AttributeId(value.id));
  });
  return wanted;
}

// Visits the federates here that subscribe to the message's class, as far as its regions allow.
template <class Audience, class Visit>
void for_each_receiver(Federation& federation, Message& message, const Audience& audience,
                       Visit visit) {
  const bool regional = !message.routing().empty();
  const std::vector<Federate*>& plain = regional ? audience.plain_locals : audience.locals;
  for (Federate* local : plain) {
    if (local->id != message.header().sender) visit(*local);
  }
  if (!regional) return;
  for (Federate* local : sift(federation, message)) {
    if (!std::ranges::binary_search(plain, local->id, {}, &Federate::id)) visit(*local);
  }
}

void distribute_interaction(Federation& federation, const MessageRef& message) {
  const InteractionClassId sent(message->header().subject);
  for_each_receiver(federation, *message, federation.interests.audience(sent),
                    [&](Federate& local) { federation.time.deliver(local, message); });
}

void distribute_update(Federation& federation, const MessageRef& message) {
  // Another owner may have deleted it.
  const std::shared_ptr<Object>* found =
      federation.objects.find(ObjectId(message->header().subject));
  if (found == nullptr) return;
  const std::shared_ptr<Object>& object = *found;
  const auto& audience = federation.interests.audience(object->registered_class);
  for_each_receiver(federation, *message, audience, [&](Federate& local) {
    // It may have deleted the object locally, or have moved a region since the sender's view.
    if (local.instances.find(object->id) == nullptr) {
      if (object->deleted || !wants_update(local, *message, class_for(local, *object, nullptr)))
        return;
      queue_discovery(object, local);
    }
    federation.time.deliver(local, message);
  });
}

// A removal in receive order must not take shared attributes from a reader that is behind it.
bool may_still_read(const Federate& federate, const Instances::Entry& entry,
                    const MessageHeader& removal) {
  const Object& object = *entry.object;
  if (object.shared.empty() ||
      (removal.sent_order == Order::timestamp && federate.clock.constrained())) {
    return false;
  }
  const AttributeSet* subscribed =
      federate.declared.subscription(class_for(federate, object, &entry));
  const auto reads = [&](const SharedAttribute& each) { return subscribed->contains(each.id); };
  if (subscribed == nullptr || std::ranges::none_of(object.shared, reads)) return false;
  return federate.clock.time() <= removal.time ||
         (federate.shared && !federate.shared->readings.outstanding().empty());
}

void distribute_removal(Federation& federation, const MessageRef& message) {
  const ObjectId object(message->header().subject);
  federation.objects.erase(object);
  for (const auto& [id, local] : federation.roster.locals()) {
    const Instances::Entry* entry = local->instances.find(object);
    if (entry == nullptr) continue;
    if (may_still_read(*local, *entry, message->header())) {
      local->clock.deliver_once_past(message);
    } else if (entry->latent) {
      federation.time.deliver(*local, federation.rank.messages.copy_outside_backlog(*message));
    } else {
      federation.time.deliver(*local, message);
    }
  }
}

bool hand_over_interaction(Federate& federate, const Message& message, Delivery& delivery) {
  const fom::InteractionClass* received_as = closest_subscribed(federate, message);
  if (received_as == nullptr) return false;
  const bool promoted = received_as->id.value != message.header().subject;
  delivery.header.subject = received_as->id.value;
  federate.books.interactions_received.add(InteractionClassId(message.header().subject),
                                           delivery.header.transportation);
  message.for_each_value([&](const Value& value) {
    if (!promoted || std::ranges::binary_search(received_as->parameters, ParameterId(value.id))) {
      append(delivery.values, value);
    }
  });
  return true;
}

bool hand_over_update(Federate& federate, const Message& message, Delivery& delivery) {
  Instances::Entry* entry = federate.instances.find(ObjectId(message.header().subject));
  if (entry == nullptr) return false;
  const AttributeSet* subscribed = federate.declared.subscription(entry->known_as);
  if (subscribed == nullptr) return false;
  const Routing routing(message.routing());
  message.for_each_value([&](const Value& value) {
    const AttributeId attribute(value.id);
    if (routing.is_default() ? subscribed->contains(attribute)
                             : admits(federate, routing, entry->known_as, attribute)) {
      append(delivery.values, value);
    }
  });
  // What comes in timestamp order must not depend on the wall clock.
  if (delivery.header.transportation == Transportation::best_effort &&
      delivery.received_order == Order::receive) {
    reduce_rate(federate, delivery);
  }
  if (delivery.values.empty()) return false;
  const ObjectClassId registered = entry->object->registered_class;
  federate.books.reflections.add(registered, delivery.header.transportation);
  if (!std::exchange(entry->has_reflected, true)) federate.books.objects_reflected.add(registered);
  return true;
}

bool hand_over_removal(Federate& federate, const Message& message) {
  const ObjectId object(message.header().subject);
  const Instances::Entry* entry = federate.instances.find(object);
  if (entry == nullptr || !(entry->known() || entry->latent)) return false;
  const Instances::Entry removed = federate.instances.forget(object);
  if (removed.latent) return false;
  ++federate.books.objects_removed;
  if (!removed.object->contested) return true;
  // If the deletion can still be retracted, the name waits for the titles to close.
  const MessageHeader& header = message.header();
  const bool is_final = header.sent_order == Order::receive ||
                        !header.final_below.allows(header.time) ||
                        !federate.federation.exchange.bounds().bound().allows(header.time);
  if (removed.object->registrar == federate.id && is_final) vacate_name(federate, *removed.object);
  unlink_associations(federate, *removed.object);
  for (const AttributeId attribute : removed.owned) removed.object->associations.erase(attribute);
  renew_associations(federate, *removed.object);
  return true;
}

void convey_regions(Federate& federate, const Message& message, Delivery& delivery) {
  if (!conveys_regions(federate)) return;
  Routing(message.routing()).for_each_sent([&](RegionId id, const Extent& extent) {
    delivery.sent_regions.insert(id);
    federate.regions.conveyed[id] = extent;
  });
}

}  // namespace

void distribute(Federation& federation, const MessageRef& message) {
  if (delays_subscriptions(federation.model) && message->header().kind != Kind::removal)
    return distribute_to_all(federation, message);
  switch (message->header().kind) {
    case Kind::interaction:
      return distribute_interaction(federation, message);
    case Kind::update:
      return distribute_update(federation, message);
    case Kind::removal:
      return distribute_removal(federation, message);
  }
}

bool still_wants(const Federate& federate, const Message& message) {
  const MessageHeader& header = message.header();
  if (header.kind == Kind::interaction) return closest_subscribed(federate, message) != nullptr;
  const Instances::Entry* entry = federate.instances.find(ObjectId(header.subject));
  if (entry == nullptr) return false;
  if (header.kind == Kind::removal) return !entry->latent;
  return wants_update(federate, message, class_for(federate, *entry->object, entry));
}

bool drop_first_if_unwanted(Federate& federate) {
  TimestampQueue& queue = federate.clock.queue();
  if (queue.empty() || still_wants(federate, queue.first())) return false;
  const MessageRef dropped = queue.pop();
  if (dropped->header().kind == Kind::removal) hand_over_removal(federate, *dropped);
  return true;
}

Callback complete(const Federate& federate, Inquiry inquiry) {
  const Instances::Entry* entry = federate.instances.find(inquiry.object);
  if (entry == nullptr || (inquiry.attributes &= entry->owned).empty()) return nullptr;
  return [inquiry = std::move(inquiry)](Listener& listener) {
    listener.values_requested(inquiry.object, inquiry.attributes, string_bytes(inquiry.tag));
  };
}

bool hand_over(Federate& federate, const Message& message, Delivery& delivery) {
  delivery.header = message.header();
  delivery.time_kind = federate.federation.time_kind;
  delivery.producer = conveyed_producer(federate, message.header().sender);
  delivery.tag = message.tag();
  delivery.values.clear();
  if (delivery.header.kind == Kind::removal) return hand_over_removal(federate, message);
  const bool wanted = delivery.header.kind == Kind::update
                          ? hand_over_update(federate, message, delivery)
                          : hand_over_interaction(federate, message, delivery);
  if (wanted) convey_regions(federate, message, delivery);
  return wanted;
}

}  // namespace tutti::runtime
