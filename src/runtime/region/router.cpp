#include "runtime/region/router.h"

#include "base/sorting.h"
#include "runtime/federation/federation.h"
#include "runtime/object/delayed_subscription.h"

namespace tutti::runtime {

Router::Router(Federation& federation, const ddm::Options& options)
    : federation_(federation), space_(federation.model, options) {
  if (options.name == ddm::MatcherName::grid) {
    grid_.emplace(federation.model, federation.link, options.cells);
  }
}

void Router::publish(Federate& subscriber, const std::vector<RegionId>& regions) {
  Regions& state = subscriber.regions;
  SubscriptionChanges changes{state.setting_up ? Bound() : subscriber.clock.changes_from(), {}};
  for (const RegionId id : regions) {
    const Region& region = state.own.at(id);
    std::optional<Subscription> told = Subscription{*region.extent, region.wishes};
    if (grid_) told = grid_->record(id, changes.from, *told, state.counts);
    if (told) changes.regions.emplace_back(id, std::move(*told));
  }
  if (grid_) grid_->ask_if_crowded(least_view());
  if (changes.regions.empty()) return;
  state.counts.region_updates += changes.regions.size();
  record(changes);
  federation_.link.send_to_others(std::move(changes));
}

void Router::record(const SubscriptionChanges& changes) {
  for (const auto& [id, subscription] : changes.regions) {
    table_.record(id, changes.from, subscription);
  }
}

void Router::enforce(const IdSet<FederateId>& federates) {
  table_.enforce(federates);
  if (grid_) grid_->enforce(federates);
  catch_up();
}

void Router::place_update_region(RegionId id, const Region& region) {
  space_.set(Space::Side::update, id, *region.extent);
}

void Router::set_view(Federate& federate) {
  const Bound view = federate.clock.view();
  // It has just become time-managed, and goes back to the versions of its own time.
  if (view < views_.leaf(federate.clock_place).greatest) {
    for (const auto& [id, region] : federate.regions.own) {
      for (const ObjectId object : region.updates) review(object);
    }
  }
  views_.set(federate.clock_place, {view, view});
  auto& due = federate.regions.reviews_due;
  for (; !due.empty() && due.begin()->first <= view; due.erase(due.begin())) {
    review(due.begin()->second);
  }
}

void Router::add(const Federate& federate) {
  views_.set(federate.clock_place, {Bound::never(), Bound::never()});
  catch_up();
}

void Router::remove(const Federate& federate) {
  views_.set(federate.clock_place, {});
  catch_up();
}

void Router::find_matches(const Federate& sender, const IdSet<RegionId>& regions) {
  matches_.clear();
  for (const RegionId update : regions) {
    const Extent& extent = *sender.regions.own.at(update).extent;
    partners_.clear();
    space_.find_partners(Space::Side::update, update, partners_);
    for (const RegionId id : partners_) {
      if (maker_of(id) == sender.id) continue;
      const Subscription& seen = table_.history(id)->at(sender.clock.view());
      if (seen.wishes.empty() || !overlap(federation_.model, extent, seen.extent)) continue;
      matches_.push_back({rank_of(id), id, &seen.wishes});
    }
  }
  sort_without_repeats(matches_,
                       [](const Match& match) { return std::pair(match.rank, match.id); });
}

// For a moment the request's regions are in the space, under ids that no federate can have made.
std::map<ObjectId, AttributeSet> Router::asked_through_regions(const ValueRequest& request) {
  constexpr Space::Side side = Space::Side::subscription;
  const auto& within = request.within;
  const auto id_at = [](std::size_t at) { return serial_id<RegionId>(FederateId(), at + 1); };
  for (std::size_t at = 0; at < within.size(); ++at) space_.set(side, id_at(at), within[at].second);

  std::map<ObjectId, AttributeSet> asked;
  for (std::size_t at = 0; at < within.size(); ++at) {
    const auto& [attributes, extent] = within[at];
    partners_.clear();
    space_.find_partners(side, id_at(at), partners_);
    for (const RegionId update : partners_) {
      const Region& region = federation_.roster.local(maker_of(update))->regions.own.at(update);
      if (!overlap(federation_.model, extent, *region.extent)) continue;
      for (const ObjectId id : region.updates) {
        for (const auto& [attribute, regions] : (*federation_.objects.find(id))->associations) {
          if (attributes.contains(attribute) && regions.contains(update))
            asked[id].insert(attribute);
        }
      }
    }
  }
  for (std::size_t at = 0; at < within.size(); ++at) space_.erase(side, id_at(at));
  return asked;
}

void Router::reinstate(RegionId id, const std::vector<std::pair<Bound, Subscription>>& versions) {
  RegionCounts counted_before;
  for (const auto& [from, exact] : versions) {
    if (grid_ && rank_of(id) == federation_.link.self())
      grid_->record(id, from, exact, counted_before);
    table_.record(id, from, grid_ ? grid_->widened(exact) : exact);
  }
}

const Wishes* Router::wishes_seen(const Federate& sender, RegionId subscription) const {
  const History* history = table_.history(subscription);
  return history != nullptr ? &history->at(sender.clock.view()).wishes : nullptr;
}

bool Router::sends_extents() const {
  return grid_ || federation_.model.switches().convey_region_designator_sets ||
         federation_.manager.switches().some_convey_regions ||
         delays_subscriptions(federation_.model);
}

Rank Router::rank_of(RegionId region) const {
  return federation_.roster.member(maker_of(region)).rank;
}

}  // namespace tutti::runtime
