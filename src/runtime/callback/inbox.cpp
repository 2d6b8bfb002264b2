#include "runtime/callback/inbox.h"

namespace tutti::runtime {

void Inbox::summon(Summons summons) {
  on_ready_();
  (withholding_ ? summonses_ : ready_).push(std::move(summons));
}

void Inbox::withhold(bool withholding) {
  withholding_ = withholding;
  for (std::size_t left = withholding ? ready_.size() : 0; left > 0; --left) {
    Entry entry = ready_.pop();
    (std::holds_alternative<Summons>(entry) ? summonses_ : ready_).push(std::move(entry));
  }
}

void Inbox::recall_receive_order() {
  for (std::size_t left = ready_.size(); left > 0; --left) {
    Entry entry = ready_.pop();
    auto* arrival = std::get_if<Arrival>(&entry);
    if (arrival != nullptr && arrival->received_order == Order::receive) {
      held_.push(std::move(arrival->message));
    } else {
      ready_.push(std::move(entry));
    }
  }
}

void Inbox::withdraw(MessageId message) {
  held_.erase_if([&](const MessageRef& held) { return held->header().id == message; });
  ready_.erase_if([&](const Entry& entry) {
    const auto* arrival = std::get_if<Arrival>(&entry);
    return arrival != nullptr && arrival->message->header().id == message;
  });
}

void Inbox::withdraw_receive_order_if(const std::function<bool(const Message&)>& goes) {
  ready_.erase_if([&](const Entry& entry) {
    const auto* arrival = std::get_if<Arrival>(&entry);
    return arrival != nullptr && arrival->received_order == Order::receive &&
           goes(*arrival->message);
  });
  held_.erase_if([&](const MessageRef& held) { return goes(*held); });
}

void Inbox::bring_scope_forward(ObjectId object) {
  AttributeSet gained;
  for (const Entry& entry : ready_) {
    const auto* notice = std::get_if<std::unique_ptr<Notice>>(&entry);
    auto* change = notice != nullptr ? std::get_if<ScopeChange>(notice->get()) : nullptr;
    if (change == nullptr || change->object != object) continue;
    if (!change->in_scope) break;
    // An advisory with no attributes makes no callback.
    for (const AttributeId attribute : std::exchange(change->attributes, {}))
      gained.insert(attribute);
  }
  if (gained.empty()) return;
  ready_.push_front(std::make_unique<Notice>(ScopeChange{object, std::move(gained), true}));
}

void Inbox::withdraw_scope_changes() {
  ready_.erase_if([](const Entry& entry) {
    const auto* notice = std::get_if<std::unique_ptr<Notice>>(&entry);
    return notice != nullptr && std::holds_alternative<ScopeChange>(**notice);
  });
}

void Inbox::withdraw_advisories(Relevance::Of what) {
  ready_.erase_if([&](const Entry& entry) {
    const auto* notice = std::get_if<std::unique_ptr<Notice>>(&entry);
    const auto* relevance = notice != nullptr ? std::get_if<Relevance>(notice->get()) : nullptr;
    return relevance != nullptr && relevance->what == what;
  });
}

std::optional<Time> Inbox::first_timestamp() const {
  for (const Entry& entry : ready_) {
    const auto* arrival = std::get_if<Arrival>(&entry);
    if (arrival != nullptr && arrival->received_order == Order::timestamp) {
      return arrival->message->header().time;
    }
  }
  return std::nullopt;
}

std::optional<Time> Inbox::earliest_undo() const {
  std::optional<Time> earliest;
  for (const Entry& entry : ready_) {
    const auto* undo = std::get_if<Undo>(&entry);
    if (undo != nullptr && (!earliest || undo->time < *earliest)) earliest = undo->time;
  }
  return earliest;
}

void Inbox::clear() {
  ready_.clear();
  clear_federate();
}

void Inbox::clear_federate() {
  summonses_.clear();
  withholding_ = false;
  clear_withheld();
}

void Inbox::clear_withheld() {
  ready_.erase_if(
      [](const Entry& entry) { return !std::holds_alternative<FederationList>(entry); });
  held_.clear();
  holding_ = false;
}

}  // namespace tutti::runtime
