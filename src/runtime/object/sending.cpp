// The three services that send messages. Each is filtered here, and goes once to each rank.
#include <boost/container/small_vector.hpp>

#include "runtime/object/delayed_subscription.h"
#include "runtime/object/sending.h"
#include "runtime/object/transportation.h"
#include "runtime/ownership/holding.h"
#include "runtime/shared/services.h"
#include "runtime/support/lookup.h"

namespace tutti::runtime {
namespace {

// Attributes that differ in order, transportation or regions travel in separate messages.
struct Way {
  Order order;
  Transportation transportation;
  const RegionSet* regions;  // null for the default region

  friend bool operator==(const Way& a, const Way& b) {
    if (a.order != b.order || a.transportation != b.transportation) return false;
    return a.regions == b.regions || (a.regions && b.regions && *a.regions == *b.regions);
  }
};

const RegionSet* regions_of(const Object& object, AttributeId attribute) {
  if (object.associations.empty()) return nullptr;
  const auto found = object.associations.find(attribute);
  return found == object.associations.end() ? nullptr : &found->second;
}

void send_one_way(Federate& federate, Sending& sending, const Object& object, const Way& way,
                  std::span<const Value> values) {
  Federation& federation = federate.federation;
  sending.set_delivery(way.order, way.transportation);
  if (delays_subscriptions(federation.model)) {
    federation.objects.announce_to_members(object.id);
    return send_to_every_federate(federate, sending, way.regions, values);
  }
  if (way.regions != nullptr)
    return send_regional_update(federate, sending, object, *way.regions, values);
  for (const auto& route : federation.interests.audience(object.registered_class).routes) {
    std::vector<Value>& selected = federation.scratch_values;
    selected.clear();
    for (const Value& value : values) {
      if (route.attributes.contains(AttributeId(value.id))) append(selected, value);
    }
    if (!selected.empty()) sending.send_to(route.rank, selected);
  }
}

template <class WayOf>
[[gnu::noinline]] void send_several_ways(Federate& federate, Sending& sending, const Object& object,
                                         std::span<const Value> values, WayOf way_of) {
  boost::container::small_vector<Way, 4> ways;
  for (const Value& value : values) {
    if (const Way way = way_of(value); std::ranges::find(ways, way) == ways.end()) {
      ways.push_back(way);
    }
  }
  std::array<bool, 2> counted{};  // by transportation
  for (const Way& way : ways) {
    if (!std::exchange(counted[static_cast<std::size_t>(way.transportation)], true))
      federate.books.updates.add(object.registered_class, way.transportation);
    boost::container::small_vector<Value, 16> part;
    std::ranges::copy_if(values, std::back_inserter(part),
                         [&](const Value& value) { return way_of(value) == way; });
    send_one_way(federate, sending, object, way, {part.data(), part.size()});
  }
}

MessageId send_update(Federate& federate, const Object& object, const Contents& contents) {
  Sending sending(federate, MessageHeader::Kind::update, object.id.value, contents);
  if (contents.values.empty()) return sending.finish();
  const auto way_of = [&](const Value& value) {
    const fom::Attribute& attribute = *federate.federation.model.find(AttributeId(value.id));
    const Order preferred = changed_or(object.changed_orders, attribute.id, attribute.order);
    return Way{sending.order_for(preferred),
               changed_or(object.changed_transportations, attribute.id, attribute.transportation),
               regions_of(object, attribute.id)};
  };
  const Way way = way_of(contents.values.front());
  for (const Value& value : contents.values.subspan(1)) {
    if (way_of(value) == way) continue;
    send_several_ways(federate, sending, object, contents.values, way_of);
    return sending.finish();
  }
  federate.books.updates.add(object.registered_class, way.transportation);
  send_one_way(federate, sending, object, way, contents.values);
  return sending.finish();
}

}  // namespace

void check_owned(const Federate& federate, const Instances::Entry& entry, AttributeId attribute) {
  if (entry.owned.contains(attribute)) return;
  const fom::Model& model = federate.federation.model;
  check_defined(model, *model.find(entry.known_as), {attribute});
  fail(Fault::AttributeNotOwned,
       "the federate does not own \"{}\" of \"{}\"; it owns what it has registered or acquired, "
       "and not divested",
       model.find(attribute)->name, entry.object->name);
}

const fom::InteractionClass& published(const Federate& federate,
                                       InteractionClassId interaction_class) {
  const fom::InteractionClass& definition = defined(federate.federation.model, interaction_class);
  if (federate.declared.published_interactions.contains(interaction_class)) return definition;
  fail(Fault::InteractionClassNotPublished, "the federate does not publish \"{}\"",
       definition.name);
}

MessageId update_attributes(Federate& federate, ObjectId object, const Contents& contents) {
  Instances::Entry& entry = federate.instances.known(object);
  for (const Value& value : contents.values) check_owned(federate, entry, AttributeId(value.id));
  const auto send = [&](const Contents& part) {
    return send_update(federate, *entry.object, part);
  };
  const MessageId id = entry.object->shared.empty()
                           ? send(contents)
                           : update_shared(federate, *entry.object, contents, send);
  ++federate.books.update_calls;
  if (!std::exchange(entry.has_updated, true))
    federate.books.objects_updated.add(entry.object->registered_class);
  return id;
}

MessageId send_interaction(Federate& federate, InteractionClassId interaction_class,
                           const Contents& contents) {
  return send_interaction_through(federate, interaction_class, contents, nullptr);
}

MessageId send_interaction_through(Federate& federate, InteractionClassId interaction_class,
                                   const Contents& contents, const RegionSet* regions) {
  Federation& federation = federate.federation;
  const fom::InteractionClass& definition = published(federate, interaction_class);
  for (const Value& value : contents.values) {
    check_defined(federation.model, definition, ParameterId(value.id));
  }

  Sending sending(federate, MessageHeader::Kind::interaction, interaction_class.value, contents);
  const Order preferred =
      changed_or(federate.declared.changed_orders, interaction_class, definition.order);
  const Transportation transportation = changed_or(federate.declared.changed_transportations,
                                                   interaction_class, definition.transportation);
  sending.set_delivery(sending.order_for(preferred), transportation);
  federate.books.interactions_sent.add(interaction_class, transportation);
  if (federate.standing.is_busy()) {
    // During a save or a restore, only the RTI may hear of it.
  } else if (delays_subscriptions(federation.model)) {
    send_to_every_federate(federate, sending, regions, contents.values);
  } else if (regions == nullptr) {
    for (const Rank rank : federation.interests.audience(interaction_class).ranks) {
      sending.send_to(rank, contents.values);
    }
  } else if (!regions->empty()) {
    send_regional_interaction(federate, sending, interaction_class, *regions, contents.values);
  }
  const MessageId id = sending.finish();
  if (federation.manager.acts_on(interaction_class)) {
    federation.manager.instruct(federate, interaction_class, contents.values);
    federation.manager.carry_out_instructions();  // last, for it may end this federate
  }
  return id;
}

MessageId delete_object(Federate& federate, ObjectId object, const Contents& contents) {
  Federation& federation = federate.federation;
  const std::shared_ptr<Object> deleted = federate.instances.known(object).object;
  const fom::Attribute& privilege = *federation.model.find(federation.model.privilege_to_delete());
  if (!federate.instances.known(object).owned.contains(privilege.id)) {
    fail(Fault::DeletePrivilegeNotHeld, "only the owner of {} can delete \"{}\"", privilege.name,
         deleted->name);
  }

  Sending sending(federate, MessageHeader::Kind::removal, object.value, contents);
  const bool is_shared = !deleted->shared.empty();
  if (is_shared) sending.set_time(deletion_time(federate, contents));
  const Order preferred = changed_or(deleted->changed_orders, privilege.id, privilege.order);
  sending.set_delivery(sending.order_for(preferred), Transportation::reliable);
  if (is_shared) delete_shared(federate, *deleted, sending.time());
  ++federate.books.objects_deleted;
  unlink_associations(federate, *deleted);
  for (const Rank rank : federation.objects.informed_ranks(*deleted)) sending.send_to(rank, {});
  if (deleted->contested) {
    federation.objects.erase(object);
    doom(federate, object, sending.retractable_until());
  } else {
    federate.instances.forget(object);
  }
  sending.send_to(federation.link.self(), {});
  if (deleted->registrar == federate.id) vacate_name(federate, *deleted);
  return sending.finish(deleted);
}

void check_may_send_if_busy(const Federate& federate, ObjectId /*object*/) {
  federate.client.free_member();
}

void check_may_send_if_busy(const Federate& federate, InteractionClassId interaction_class) {
  if (!federate.federation.manager.acts_even_if_busy(interaction_class))
    federate.client.free_member();
}

}  // namespace tutti::runtime
