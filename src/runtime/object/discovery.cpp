#include "runtime/object/discovery.h"

#include "runtime/federation/federation.h"
#include "runtime/object/delayed_subscription.h"
#include "runtime/object/services.h"
#include "runtime/region/scope.h"

namespace tutti::runtime {
namespace {

ObjectClassId closest_subscribed(const Federate& federate, ObjectClassId registered_class) {
  const fom::Model& model = federate.federation.model;
  const fom::ObjectClass* at = model.find(registered_class);
  while (at != nullptr && !federate.declared.subscribed.contains(at->id)) {
    at = model.find(at->parent);
  }
  return at == nullptr ? ObjectClassId() : at->id;
}

void advise(Federate& federate, Instances::Entry& entry, AttributeSet in_scope) {
  const auto tell = [&](AttributeSet attributes, const AttributeSet& but, bool gained) {
    if ((attributes -= but).empty()) return;
    federate.client.inbox.notify(ScopeChange{entry.object->id, std::move(attributes), gained});
  };
  tell(entry.in_scope, in_scope, false);
  tell(in_scope, entry.in_scope, true);
  entry.in_scope = std::move(in_scope);
}

}  // namespace

ObjectClassId class_for(const Federate& federate, const Object& object,
                        const Instances::Entry* entry) {
  return entry != nullptr && entry->known() ? entry->known_as
                                            : closest_subscribed(federate, object.registered_class);
}

void offer(const std::shared_ptr<Object>& object, Federate& federate) {
  if (object->deleted || (object->registrar == federate.id && !object->contested)) return;
  Instances::Entry* entry = federate.instances.find(object->id);
  const auto in_scope = [&] {
    return attributes_in_scope(federate, *object, class_for(federate, *object, entry));
  };
  if (entry == nullptr || entry->latent) {
    if (!in_scope().empty()) queue_discovery(object, federate);
    return;
  }
  entry->object = object;  // a retracted deletion brings a new one
  if (federate.regions.advises_scope) advise(federate, *entry, in_scope() -= entry->owned);
}

void queue_discovery(const std::shared_ptr<Object>& object, Federate& federate) {
  federate.instances.expect(object);
  federate.client.inbox.push(Discovery{object->id});
  if (!federate.regions.advises_scope) return;
  Instances::Entry& entry = *federate.instances.find(object->id);
  advise(
      federate, entry,
      attributes_in_scope(federate, *object, class_for(federate, *object, &entry)) -= entry.owned);
}

void note_scopes(Federate& federate) {
  federate.instances.for_each([&](Instances::Entry& entry) {
    if (entry.latent) return;
    const Object& object = *entry.object;
    entry.in_scope = attributes_in_scope(federate, object, class_for(federate, object, &entry));
    entry.in_scope -= entry.owned;
    // A discovery that has yet to come is followed by its advisory.
    if (!entry.known()) advise(federate, entry, std::exchange(entry.in_scope, {}));
  });
}

Callback complete(Federate& federate, Discovery discovery) {
  const ObjectId object = discovery.object;
  Instances::Entry* entry = federate.instances.find(object);
  // An update may have brought the discovery forward.
  if (entry == nullptr || entry->latent || entry->known()) return nullptr;
  const Object& facts = *entry->object;
  const ObjectClassId known_as = closest_subscribed(federate, facts.registered_class);
  const AttributeSet* subscribed = federate.declared.subscription(known_as);
  // Its owner or its regions may have left since, but the updates that came are queued behind this.
  if (subscribed == nullptr || !subscribed->overlaps(facts.ever_owned)) {
    entry->latent = delays_subscriptions(federate.federation.model);
    if (!entry->latent) federate.instances.forget(object);
    return nullptr;
  }
  federate.instances.know(object, known_as);
  federate.federation.ownership.solicit(federate, *entry);
  ++federate.books.objects_discovered;
  if (federate.federation.manager.auto_provides()) {
    request_values(federate, object, *subscribed, {});
  }
  return [object, known_as, name = facts.name,
          producer = conveyed_producer(federate, facts.registrar)](Listener& listener) {
    listener.discovered(object, known_as, name, producer);
  };
}

Callback complete(const Federate& federate, ScopeChange change) {
  const Instances::Entry* entry = federate.instances.find(change.object);
  if (entry == nullptr || !entry->known()) return nullptr;
  // It may have been queued for a discovery that then came as another class.
  const fom::ObjectClass& known_as = *federate.federation.model.find(entry->known_as);
  AttributeSet attributes;
  for (const AttributeId attribute : change.attributes) {
    if (std::ranges::binary_search(known_as.attributes, attribute)) attributes.insert(attribute);
  }
  if (attributes.empty()) return nullptr;
  change.attributes = std::move(attributes);
  return [change = std::move(change)](Listener& listener) {
    listener.scope_changed(change.object, change.attributes, change.in_scope);
  };
}

}  // namespace tutti::runtime
