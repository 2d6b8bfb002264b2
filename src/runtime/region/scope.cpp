#include "runtime/region/scope.h"

#include "runtime/federation/federation.h"
#include "runtime/management/bulletins.h"
#include "runtime/object/delayed_subscription.h"
#include "runtime/object/discovery.h"

namespace tutti::runtime {
namespace {

// `wants` gets the region's place among those reached, and its wishes.
template <class Wants>
bool some_reached_region(const Federate& federate, const Routing& routing, Wants wants) {
  for (std::size_t index = routing.first_reached_of(federate.id);
       index < routing.reached_count() && maker_of(routing.reached(index)) == federate.id;
       ++index) {
    const Region* region = federate.regions.find(routing.reached(index));
    if (region != nullptr && wants(index, region->wishes)) return true;
  }
  return false;
}

// Where subscriptions are judged at delivery, the federate's regions count as they are now.
template <class Wants>
bool some_overlapping_region(const Federate& federate, const Routing& routing, Wants wants) {
  const fom::Model& model = federate.federation.model;
  if (!delays_subscriptions(model)) return false;
  bool found = false;
  routing.for_each_sent([&](RegionId, const Extent& sent) {
    found = found || std::ranges::any_of(federate.regions.own, [&](const auto& each) {
              return wants(each.second.wishes) && overlap(model, sent, *each.second.extent);
            });
  });
  return found;
}

Region* local_region(Federation& federation, RegionId id) {
  Federate* federate = federation.roster.local(maker_of(id));
  return federate != nullptr ? federate->regions.find(id) : nullptr;
}

// A rank speaks only for the attributes that it still owns. One that is passed on stays in or out
// of the default region until its new owner has it.
AttributeSet merged_regional(const Federation& federation, const Object& object, Rank source,
                             const ReachChanges::OfObject& change) {
  AttributeSet regional = object.regional;
  for (const AttributeId attribute : change.held) {
    const FederateId owner = object.owner(attribute);
    if (owner == FederateId() || federation.roster.member(owner).rank != source) continue;
    change.regional.contains(attribute) ? regional.insert(attribute) : regional.erase(attribute);
  }
  return regional;
}

}  // namespace

AttributeSet attributes_in_scope(const Federate& federate, const Object& object,
                                 ObjectClassId known_as) {
  const AttributeSet* subscribed = federate.declared.subscription(known_as);
  if (subscribed == nullptr) return {};
  AttributeSet possible = *subscribed;
  if (object.is_of_rti()) {
    const FederateId about = mom::subject_of(object.id);
    possible -= federate.federation.manager.maintained(about) -=
        mom::attributes_wanted(federate, known_as, about);
  }
  if (object.shared.empty()) {
    possible &= object.owned;
  } else {
    possible &= object.offered();
  }
  if (object.regional.empty()) return possible;

  AttributeSet missing = object.regional;
  missing &= possible;
  if (const AttributeSet* plain = federate.declared.plain_subscription(known_as)) missing -= *plain;
  for (auto each = object.overlaps.lower_bound({serial_id<RegionId>(federate.id, 0)});
       !missing.empty() && each != object.overlaps.end(); ++each) {
    if (maker_of(each->subscription) != federate.id) break;
    const Region* region = federate.regions.find(each->subscription);
    const AttributeSet* wished = region != nullptr ? region->wishes.at(known_as) : nullptr;
    if (wished == nullptr) continue;
    if (!each->extent.empty() && !overlap(federate.federation.model, each->extent, *region->extent))
      continue;
    missing -= AttributeSet(each->attributes) &= *wished;
  }
  return possible -= missing;
}

void apply_change(std::set<Overlap>& overlaps, const Overlap& change) {
  overlaps.erase(change);
  if (!change.attributes.empty()) overlaps.insert(change);
}

IdSet<FederateId> change_overlaps(Federation& federation, Object& object,
                                  std::span<const Overlap> changes) {
  IdSet<FederateId> concerned;
  for (const Overlap& change : changes) {
    apply_change(object.overlaps, change);
    Region* region = local_region(federation, change.subscription);
    if (region == nullptr) continue;
    concerned.insert(maker_of(change.subscription));
    const auto first = object.overlaps.lower_bound({change.subscription});
    if (first != object.overlaps.end() && first->subscription == change.subscription) {
      region->reached_by.insert(object.id);
    } else {
      region->reached_by.erase(object.id);
    }
  }
  return concerned;
}

void change_reach(Federation& federation, Rank source, const ReachChanges& changes) {
  for (const ReachChanges::OfObject& change : changes.objects) {
    const std::shared_ptr<Object>* found = federation.objects.find(change.id);
    if (found == nullptr) continue;  // another owner has deleted it
    const std::shared_ptr<Object>& object = *found;
    const bool for_everyone = federation.objects.set_regional(
        *object,
        object->contested ? merged_regional(federation, *object, source, change) : change.regional);
    const IdSet<FederateId> changed = change_overlaps(federation, *object, change.overlaps);
    if (for_everyone) {
      federation.objects.offer_to_all(object);
    } else {
      for (const FederateId id : changed) offer(object, *federation.roster.local(id));
    }
  }
}

void clear_reach(Federation& federation, Object& object) {
  for (const Overlap& each : std::exchange(object.overlaps, {})) {
    Region* region = local_region(federation, each.subscription);
    if (region != nullptr) region->reached_by.erase(object.id);
  }
  object.overlaps_told.clear();
}

std::span<Federate* const> sift(Federation& federation, Message& message) {
  const Routing routing(message.routing());
  const GridFilter* grid = federation.router.grid();
  std::vector<Federate*>& admitting = federation.scratch_federates;
  admitting.clear();
  Federate* last = nullptr;
  for (std::size_t index = 0; index < routing.reached_count(); ++index) {
    const RegionId id = routing.reached(index);
    Federate* federate = federation.roster.local(maker_of(id));
    if (federate == nullptr) continue;
    if (std::exchange(last, federate) != federate) ++federate->regions.counts.messages_routed;
    if (grid != nullptr && !grid->admits(id, message)) {
      Routing::strike_out(message.changeable_routing(), index, federate->id);
    } else if (admitting.empty() || admitting.back() != federate) {
      ++federate->regions.counts.messages_relevant;
      admitting.push_back(federate);
    }
  }
  return admitting;
}

bool admits(const Federate& federate, const Routing& routing, ObjectClassId known_as,
            AttributeId attribute) {
  const auto has = [&](const AttributeSet* set) {
    return set != nullptr && set->contains(attribute);
  };
  if (routing.is_default()) return has(federate.declared.subscription(known_as));
  return has(federate.declared.plain_subscription(known_as)) ||
         some_reached_region(federate, routing,
                             [&](std::size_t index, const Wishes& wishes) {
                               return has(wishes.at(known_as)) &&
                                      !routing.withholds(index, attribute);
                             }) ||
         some_overlapping_region(federate, routing,
                                 [&](const Wishes& wishes) { return has(wishes.at(known_as)); });
}

bool admits(const Federate& federate, const Routing& routing, InteractionClassId received_as) {
  if (routing.is_default()) return federate.declared.subscribed_interactions.contains(received_as);
  const auto wants = [&](const Wishes& wishes) {
    return wishes.interactions.contains(received_as);
  };
  return federate.declared.plain_interactions.contains(received_as) ||
         some_reached_region(federate, routing,
                             [&](std::size_t, const Wishes& wishes) { return wants(wishes); }) ||
         some_overlapping_region(federate, routing, wants);
}

}  // namespace tutti::runtime
