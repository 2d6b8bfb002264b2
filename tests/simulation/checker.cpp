#include "simulation/checker.h"

#include <algorithm>
#include <tuple>

namespace tutti::simulation {
namespace {

constexpr Limit no_limit{final_time, true};

bool is_available(Request request) { return request != Request::tar && request != Request::nmr; }

Limit after(double time, Request request, double lookahead) {
  if (time == final_time && lookahead > 0) return no_limit;
  return {time + lookahead, lookahead == 0 && !is_available(request)};
}

}  // namespace

Checker::Checker(const std::vector<std::string>& names, bool delays_subscriptions)
    : delays_subscriptions_(delays_subscriptions), federates_(names.size()) {
  for (Who who = 0; who < names.size(); ++who) federates_[who].name = names[who];
}

Limit Checker::send_limit(Who who) const {
  const State& state = federates_[who];
  if (!state.advance) return state.promised;
  return std::max(state.promised,
                  after(state.advance->target, state.advance->request, state.lookahead));
}

void Checker::resigned(Who who) {
  State fresh;
  fresh.name = federates_[who].name;
  federates_[who] = fresh;
}

void Checker::subscription_changed(Who who, std::size_t topic, bool subscribed) {
  State& state = federates_[who];
  state.subscribed[topic] = subscribed;
  Subscription& subscription = state.subscriptions[topic];
  subscription = {subscription.version + 1, std::nullopt, {}};
  if (state.regulating) subscription.made_at = state.promised;
  std::erase_if(state.owed, [&](Serial serial) { return messages_[serial].topic == topic; });
  for (const Serial serial : state.queued) {
    const Message& message = messages_[serial];
    if (subscribed && message.topic == topic && *message.time > state.now && !message.retracted)
      state.owed.insert(serial);
  }
  state.lits = 0;
}

void Checker::achieved(Who who, const std::string& label) {
  for (std::size_t topic = 0; topic < topics; ++topic) {
    achievements_[label][who][topic] = federates_[who].subscriptions[topic].version;
  }
}

void Checker::synchronized(Who who, const std::string& label) {
  require(achievements_[label].contains(who), "{} passed {} before achieving it", view(who).name,
          label);
  for (const auto& [other, versions] : achievements_[label]) {
    for (std::size_t topic = 0; topic < topics; ++topic) {
      Subscription& subscription = federates_[other].subscriptions[topic];
      if (subscription.version == versions[topic]) subscription.known_to.insert(who);
    }
  }
}

// A new regulator is the one thing that may lower what the queries have answered.
void Checker::regulation_requested(Who who, double lookahead) {
  federates_[who].regulation_pending = true;
  federates_[who].lookahead = lookahead;
  for (State& state : federates_) state.galt = state.lits = 0;
}

void Checker::regulation_enabled(Who who, double time) {
  State& state = federates_[who];
  require(state.regulation_pending, "{} regulates unasked", state.name);
  require(time >= state.now, "{} went back from {} to {}", state.name, state.now, time);
  state.regulation_pending = false;
  state.regulating = true;
  state.now = time;
  // It may send at its own time, unless that is the final one, which another may have been granted.
  state.promised = after(time, time == final_time ? Request::tar : Request::tara, state.lookahead);
  if (state.constrained) move_horizon(who, {time, false}, false);
}

void Checker::regulation_disabled(Who who) {
  federates_[who].regulating = false;
  // Until a later grant has relied on it, a promise that is withdrawn proves nothing.
  for (Subscription& subscription : federates_[who].subscriptions) subscription.made_at.reset();
}

void Checker::lookahead_modified(Who who, double lookahead) {
  State& state = federates_[who];
  state.lookahead = lookahead;
  state.promised = std::max(state.promised, after(state.now, Request::tara, lookahead));
}

void Checker::constraint_enabled(Who who, double time) {
  State& state = federates_[who];
  require(time == state.now, "{} was constrained at {}, not at its time {}", state.name, time,
          state.now);
  state.constrained = true;
  move_horizon(who, {time, false}, false);
}

void Checker::constraint_disabled(Who who) {
  federates_[who].constrained = false;
  federates_[who].horizon = {};
  federates_[who].queued.clear();
}

void Checker::requested(Who who, Request request, double target) {
  federates_[who].advance = {request, target};
}

void Checker::granted(Who who, double time) {
  State& state = federates_[who];
  require(state.advance.has_value(), "{} was granted {} unasked", state.name, time);
  check_grant_value(state, time);
  const Request request = state.advance->request;
  state.advance.reset();
  if (request == Request::fqr) state.queued.clear();
  state.now = time;
  if (state.regulating)
    state.promised = std::max(state.promised, after(time, request, state.lookahead));
  if (state.constrained) move_horizon(who, {time, !is_available(request)}, request != Request::fqr);
}

void Checker::closed_instant(Who who, double time) {
  State& state = federates_[who];
  if (state.regulating) state.promised = std::max(state.promised, Limit{time, true});
}

void Checker::queried(Who who, std::optional<double> galt, std::optional<double> lits) {
  State& state = federates_[who];
  require(!galt || (lits && *lits <= *galt), "{} has a LITS above its GALT", state.name);
  require(!galt || !state.constrained || *galt >= state.now, "{} is past its GALT", state.name);
  if (std::ranges::any_of(federates_, &State::regulation_pending)) return;
  state.galt = galt.value_or(final_time);
  state.lits = state.constrained ? lits.value_or(final_time) : 0;
}

Checker::Serial Checker::sent(Who who, std::size_t topic, std::optional<double> time) {
  const State& sender = federates_[who];
  const Serial serial = messages_.size();
  const bool before_a_request = sender.regulating && !sender.advance;
  const Limit due = time ? Limit{*time, false} : before_a_request ? sender.promised : no_limit;
  messages_.push_back({who, topic, time, due});
  for (State& receiver : federates_) {
    if (&receiver == &sender) continue;
    require(!time || receiver.horizon.allows(*time),
            "{} was let past {}, where {} could still send", receiver.name, time.value_or(0),
            sender.name);
    require(!time || *time >= receiver.galt, "{} sent at {}, below the GALT {} of {}", sender.name,
            time.value_or(0), receiver.galt, receiver.name);
    if (topic < topics && receiver.subscribed[topic] &&
        receiver.subscriptions[topic].known_to.contains(who)) {
      receiver.owed.insert(serial);
    }
    // Whoever has heard of a federate's subscription has heard of its join.
    const auto is_known = [&](const Subscription& each) { return each.known_to.contains(who); };
    if (delays_subscriptions_ && time && receiver.constrained &&
        std::ranges::any_of(receiver.subscriptions, is_known)) {
      receiver.queued.insert(serial);
    }
  }
  return serial;
}

void Checker::retracted(Serial serial) {
  Message& message = messages_[serial];
  require(message.committed_by.empty(), "message {} was delivered while it could be retracted",
          serial);
  message.retracted = true;
  for (State& state : federates_) state.owed.erase(serial);
  for (const Who who : message.seen_by) {
    if (federates_[who].joined) federates_[who].retractions_owed.insert(serial);
  }
}

void Checker::discovered(Who who, Who owner) {
  require(who != owner && federates_[who].discovered.insert(owner).second,
          "{} discovered the object of {} again", view(who).name, view(owner).name);
}

void Checker::received(Who who, Serial serial, std::optional<double> time,
                       bool in_timestamp_order) {
  State& state = federates_[who];
  Message& message = messages_.at(serial);
  require(message.seen_by.insert(who).second, "{} got message {} twice", state.name, serial);
  require(who != message.sender, "{} got its own message {}", state.name, serial);
  require(message.topic >= topics || state.subscribed[message.topic],
          "{} got message {} unsubscribed", state.name, serial);
  require(time == message.time, "message {} changed its time", serial);
  require(message.topic != update_topic || state.discovered.contains(message.sender),
          "{} reflected message {} before the discovery", state.name, serial);
  require(in_timestamp_order == (time && state.constrained),
          "{} got message {} in the wrong order type", state.name, serial);
  state.owed.erase(serial);
  if (message.retracted) state.retractions_owed.insert(serial);
  if (in_timestamp_order) {
    check_timestamp_order(state, serial);
    if (!state.advance || state.advance->request != Request::fqr) message.committed_by.insert(who);
    require(!message.retracted || !message.committed_by.contains(who),
            "{} got the retracted message {}", state.name, serial);
  } else if (!time) {
    const auto [last, first] = state.last_receive_order.try_emplace(message.sender, serial);
    require(first || last->second < serial, "{} got message {} out of order", state.name, serial);
    last->second = serial;
  }
}

void Checker::retraction_requested(Who who, Serial serial) {
  require(federates_[who].retractions_owed.erase(serial) == 1,
          "{} was asked to undo message {} without cause", view(who).name, serial);
}

void Checker::check_nothing_lost() const {
  for (const State& state : federates_) {
    for (const Serial serial : state.owed)
      require(false, "{} never got message {}", state.name, serial);
    for (const Serial serial : state.retractions_owed) {
      require(false, "{} never heard that message {} was retracted", state.name, serial);
    }
  }
}

void Checker::check_grant_value(const State& state, double time) const {
  const auto [request, target] = *state.advance;
  const auto time_of = [&](Serial serial) { return *messages_[serial].time; };
  const double first = state.delivered.empty() ? target : time_of(state.delivered.front());
  const double last = state.delivered.empty() ? target : time_of(state.delivered.back());
  bool right = time == target && last <= target;
  if (request == Request::nmr || request == Request::nmra) {
    right = time == first && time == last && time <= target;
  } else if (request == Request::fqr && state.constrained) {
    right = time >= state.now && time <= std::min(first, target);
  }
  require(right, "{} asked for {}, got messages from {} to {}, and was granted {}", state.name,
          target, first, last, time);
}

void Checker::check_timestamp_order(State& state, Serial serial) {
  const double time = *messages_[serial].time;
  require(state.advance || state.regulation_pending, "{} got message {} while not advancing",
          state.name, serial);
  require(state.horizon.allows(time), "{} got message {} in its past", state.name, serial);
  require(time >= state.lits, "{} got message {} below its LITS", state.name, serial);
  const auto key = [&](Serial of) {
    return std::tuple(*messages_[of].time, view(messages_[of].sender).name, of);
  };
  require(state.delivered.empty() || key(state.delivered.back()) < key(serial),
          "{} got message {} out of timestamp, name and sending order", state.name, serial);
  state.delivered.push_back(serial);
}

// A plain grant rests on the word of every regulator, and so on all that they did before giving it.
void Checker::move_horizon(Who who, Limit horizon, bool by_everyones_word) {
  State& state = federates_[who];
  state.horizon = std::max(state.horizon, horizon);
  state.delivered.clear();
  for (const std::set<Serial>* debts : {&state.owed, &state.retractions_owed}) {
    for (const Serial serial : *debts) {
      const Message& message = messages_[serial];
      require(horizon <= message.due || !(message.time || by_everyones_word),
              "{} was granted {} before it heard of message {}", state.name, horizon.time, serial);
    }
  }
  if (!by_everyones_word) return;
  for (State& other : federates_) {
    for (Subscription& subscription : other.subscriptions) {
      if (subscription.made_at && horizon > *subscription.made_at)
        subscription.known_to.insert(who);
    }
  }
}

}  // namespace tutti::simulation
