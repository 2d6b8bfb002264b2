#include "runtime/time/timekeeper.h"

#include "runtime/federation/federation.h"
#include "runtime/object/delayed_subscription.h"
#include "runtime/object/reception.h"
#include "runtime/trace/probe.h"

namespace tutti::runtime {

Timekeeper::Summary Timekeeper::Summary::combine(const Summary& a, const Summary& b) {
  const bool a_first = b.first_due == nullptr || (a.first_due != nullptr && a.awaited <= b.awaited);
  Summary both = a_first ? a : b;
  both.outlook = lbts::Outlook::combine(a.outlook, b.outlook);
  both.latest_horizon = std::max(a.latest_horizon, b.latest_horizon);
  return both;
}

Timekeeper::Timekeeper(Federation& federation, BoundExchange& exchange)
    : federation_(federation), exchange_(exchange) {
  exchange.bounds().restart(federation.time_kind, federation.algorithm);
}

void Timekeeper::add(Federate& federate) {
  if (free_places_.empty()) free_places_.push_back(places_++);
  federate.clock_place = free_places_.back();
  free_places_.pop_back();
  federate.clock.stop_for_save(save_time_);
  is_watched_ |= federate.client.probe != nullptr;
  set_summary(federate, {});
}

void Timekeeper::remove(Federate& federate) {
  set_summary(federate, {});
  free_places_.push_back(federate.clock_place);
  forget_flush(federate);
  catch_up();
  exchange_.publish(/*attended=*/false);
}

void Timekeeper::clock_changed(Federate& federate) {
  refresh(federate);
  catch_up();
  if (clocks_.root().first_due != nullptr && exchange_.read_slots()) catch_up();
  federation_.shared.keep_up();
  exchange_.publish(/*attended=*/false);
}

void Timekeeper::flush_requested(Federate& federate) {
  forget_flush(federate);
  flushes_.push_back({&federate, exchange_.bounds().next_round()});
  refresh(federate);
  federate.client.wake();
}

void Timekeeper::stop_for_save(std::optional<Time> time) {
  if (!std::exchange(save_time_, time) && !time) return;
  is_watched_ = true;
  for (const auto& [id, federate] : federation_.roster.locals()) {
    federate->clock.stop_for_save(time);
    refresh(*federate);
  }
}

bool Timekeeper::has_running_flush() const {
  return std::ranges::any_of(flushes_, [](const Flush& flush) {
    return flush.federate->clock.is_flushing() && !flush.federate->clock.has_stopped_for_save();
  });
}

void Timekeeper::secure_flushes() {
  const lbts::Bounds& bounds = exchange_.bounds();
  for (const Flush& flush : flushes_) {
    flush.federate->clock.secure_flush(std::max(bounds.bound(), bounds.relied_on()));
    refresh(*flush.federate);
  }
}

std::optional<Time> Timekeeper::galt(const Federate& federate) {
  exchange_.read_slots();
  const Bound bound = exchange_.bounds().bound_from(clocks_.without(federate.clock_place).outlook);
  if (bound == Bound::never()) return std::nullopt;
  // While a regulator starts the bound is low, but it will not start in this federate's past.
  return first_allowed(federation_.time_kind, std::max(bound, federate.clock.horizon()));
}

void Timekeeper::deliver(Federate& receiver, const MessageRef& message) {
  const MessageHeader& header = message->header();
  if (header.sent_order == Order::receive || !receiver.clock.constrained()) {
    receiver.client.inbox.push_receive_order(message);
    return;
  }
  TimestampQueue& queue = receiver.clock.queue();
  queue.push(message, federation_.roster.member(header.sender).name);
  if (&queue.first() == message.get()) refresh(receiver);
}

void Timekeeper::regulator_added(FederateId regulator) {
  const Roster& roster = federation_.roster;
  const Rank self = federation_.link.self();
  const Rank at = roster.member(regulator).rank;
  const RegulationFloor answer{regulator, local_floor()};
  exchange_.bounds().regulator_added(at);
  if (at == self) {
    starting_[regulator].answers_missing = roster.ranks().size();
    floor_received(answer);
  } else if (roster.ranks().contains(self)) {
    federation_.link.send(at, answer);
  }
}

void Timekeeper::floor_received(const RegulationFloor& answer) {
  Starting& starting = starting_.at(answer.regulator);
  starting.floor = std::max(starting.floor, answer.floor);
  if (--starting.answers_missing > 0) return;
  if (Federate* regulator = federation_.roster.local(answer.regulator)) {
    regulator->clock.start_regulating(starting.floor);
    refresh(*regulator);
  }
  starting_.erase(answer.regulator);
}

bool Timekeeper::catch_up_all() {
  do {
    // A flush that ends short must not end below what others were granted on its word.
    if (!flushes_.empty()) exchange_.bounds().rely_on(clocks_.root().awaited);
    Federate& federate = *clocks_.root().first_due;
    const Bound bound = exchange_.bounds().bound();
    const bool is_judged_now =
        delays_subscriptions(federation_.model) && federate.clock.is_woken_at(bound);
    if (!is_judged_now || !drop_first_if_unwanted(federate)) federate.clock.catch_up(bound);
    refresh(federate);
  } while (is_due());
  return true;
}

bool Timekeeper::end_flushes() {
  lbts::Bounds& bounds = exchange_.bounds();
  const Bound safe = std::max(bounds.bound(), bounds.relied_on());
  const std::size_t ended = std::erase_if(flushes_, [&](const Flush& flush) {
    Federate& federate = *flush.federate;
    if (!federate.clock.is_flushing()) return true;
    if (federate.clock.has_stopped_for_save()) return false;
    if (!bounds.may_end_flush(flush.first_round, !safe.allows(federate.clock.time()))) return false;
    federate.clock.end_flush(safe);
    refresh(federate);
    return !federate.clock.is_flushing();
  });
  return ended > 0;
}

void Timekeeper::forget_flush(const Federate& federate) {
  std::erase_if(flushes_, [&](const Flush& flush) { return flush.federate == &federate; });
}

void Timekeeper::refresh(Federate& federate) {
  Clock& clock = federate.clock;
  // A message that it no longer wants must not cut its advance short. Where it may yet subscribe,
  // the message stays until it is due, which at a flush is now.
  if (clock.awaits_next_message() &&
      (clock.is_flushing() || !delays_subscriptions(federation_.model))) {
    while (drop_first_if_unwanted(federate)) {
    }
  }
  const std::optional<Bound> awaited = clock.awaited_bound();
  set_summary(federate, {clock.outlook(), awaited ? &federate : nullptr, awaited.value_or(Bound()),
                         clock.horizon()});
  if (is_watched_) tell_watchers(federate);
  if (federate.shared && federate.shared->self.needed) federation_.shared.stir(federate);
}

void Timekeeper::tell_watchers(const Federate& federate) {
  if (save_time_) federation_.saver.look_again();
  if (federate.client.probe != nullptr) federate.client.probe->look();
}

void Timekeeper::set_summary(const Federate& federate, const Summary& summary) {
  clocks_.set(federate.clock_place, summary);
  exchange_.bounds().set_outlook(clocks_.root().outlook);
}

Bound Timekeeper::local_floor() {
  return std::max({exchange_.bounds().relied_on(), federation_.shared.relied_on(),
                   clocks_.root().latest_horizon});
}

}  // namespace tutti::runtime
