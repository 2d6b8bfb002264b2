#include "runtime/object/sending.h"
#include "runtime/region/routing.h"

namespace tutti::runtime {
namespace {

using Matches = std::span<const Router::Match>;

// Visits each rank that has a match or is among the others, once: with its matches, and its entry
// among the others or null. Both are in order of rank.
template <class Others, class RankOf, class Visit>
void for_each_rank(Matches matches, const Others& others, RankOf rank_of, Visit visit) {
  for (auto other = others.begin(); other != others.end() || !matches.empty();) {
    const bool is_other = other != others.end() &&
                          (matches.empty() || std::invoke(rank_of, *other) <= matches.front().rank);
    const Rank rank = is_other ? std::invoke(rank_of, *other) : matches.front().rank;
    std::size_t count = 0;
    while (count < matches.size() && matches[count].rank == rank) ++count;
    visit(rank, matches.first(count), is_other ? &*other++ : nullptr);
    matches = matches.subspan(count);
  }
}

std::vector<Routing::Word>& begin_routing(Federate& sender, Matches reached) {
  std::vector<Routing::Word>& words = sender.federation.scratch_routing;
  Routing::begin(words, sender.clock.view());
  for (const Router::Match& match : reached) Routing::add_reached(words, match.id);
  return words;
}

Bytes end_routing(std::vector<Routing::Word>& words, const Federate& sender,
                  const RegionSet& regions) {
  if (sender.federation.router.sends_extents()) {
    for (const RegionId id : regions) {
      Routing::add_sent(words, id, *sender.regions.own.at(id).extent);
    }
  }
  return std::as_bytes(std::span(words));
}

}  // namespace

void send_regional_update(Federate& sender, Sending& sending, const Object& object,
                          const RegionSet& regions, std::span<const Value> values) {
  Federation& federation = sender.federation;
  const ObjectClassId registered = object.registered_class;
  const auto wants = [&](const Router::Match& match, const Value& value) {
    return match.wishes->covers(federation.model, registered, AttributeId(value.id));
  };
  const auto wants_any = [&](const Router::Match& match) {
    return std::ranges::any_of(values, [&](const Value& value) { return wants(match, value); });
  };
  std::vector<Value>& selected = federation.scratch_values;
  const auto send = [&](Rank rank, Matches reached, const Interests::Route* route) {
    selected.clear();
    for (const Value& value : values) {
      if ((route != nullptr && route->plain.contains(AttributeId(value.id))) ||
          std::ranges::any_of(reached, [&](const auto& match) { return wants(match, value); })) {
        selected.push_back(value);
      }
    }
    if (selected.empty()) return;
    // Otherwise a region that has only just come to want a value would get it on a neighbour's
    // account, and results would depend on placement.
    std::vector<Routing::Word>& words = begin_routing(sender, reached);
    for (std::size_t index = 0; selected.size() > 1 && index < reached.size(); ++index) {
      for (const Value& value : selected) {
        if (wants(reached[index], value)) continue;
        Routing::add_withheld(words, index, AttributeId(value.id));
      }
    }
    sending.set_routing(end_routing(words, sender, regions));
    sending.send_to(rank, selected);
  };
  for_each_rank(federation.router.reach(sender, regions, wants_any),
                federation.interests.audience(registered).routes, &Interests::Route::rank, send);
}

void send_regional_interaction(Federate& sender, Sending& sending, InteractionClassId sent,
                               const RegionSet& regions, std::span<const Value> values) {
  Federation& federation = sender.federation;
  const auto wants = [&](const auto& match) {
    return match.wishes->covers(federation.model, sent);
  };
  for_each_rank(federation.router.reach(sender, regions, wants),
                federation.interests.audience(sent).plain_ranks, std::identity(),
                [&](Rank rank, Matches reached, const Rank* /*plain*/) {
                  sending.set_routing(end_routing(begin_routing(sender, reached), sender, regions));
                  sending.send_to(rank, values);
                });
}

void send_to_every_federate(Federate& sender, Sending& sending, const RegionSet* regions,
                            std::span<const Value> values) {
  if (regions != nullptr) {
    if (regions->empty()) return;
    sending.set_routing(end_routing(begin_routing(sender, {}), sender, *regions));
  }
  for (const Rank rank : sender.federation.roster.ranks()) sending.send_to(rank, values);
}

}  // namespace tutti::runtime
