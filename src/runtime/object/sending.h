#pragma once

#include "runtime/federation/federation.h"
#include "runtime/object/reception.h"
#include "runtime/region/services.h"

namespace tutti::runtime {

inline void check_size(Bytes bytes) {
  if (bytes.size() <= largest_value) return;
  fail(Fault::RTIinternalError, "a value or tag of {} bytes is over the limit of {}", bytes.size(),
       largest_value);
}

// One call's worth of sending. Everything that can fail does so before the first `send_to`.
class Sending {
 public:
  Sending(Federate& sender, MessageHeader::Kind kind, std::uint64_t subject,
          const Contents& contents)
      : sender_(sender),
        parts_{{.kind = kind, .sender = sender.id, .subject = subject}, contents.tag, {}} {
    check_size(contents.tag);
    for (const Value& value : contents.values) check_size(value.data);
    if (!contents.time) return;
    sender.clock.check_kind(contents.time->kind);
    parts_.header.has_time = true;
    parts_.header.time = contents.time->value;
  }

  // The standard's rule: timestamp order takes the preference, a timestamp and a regulator.
  Order order_for(Order preferred) {
    const Clock& clock = sender_.clock;
    if (preferred == Order::receive || !parts_.header.has_time ||
        !clock.sends_in_timestamp_order()) {
      return Order::receive;
    }
    if (id_ == MessageId()) {
      clock.check_timestamp(parts_.header.time);
      id_ = serial_id<MessageId>(sender_.id, ++sender_.instances.messages_stamped);
      parts_.header.final_below = clock.final_below();
    }
    return Order::timestamp;
  }

  void set_delivery(Order order, Transportation transportation) {
    parts_.header.sent_order = order;
    parts_.header.transportation = transportation;
    parts_.routing = {};
    parts_.header.id = order == Order::timestamp ? id_ : MessageId();
  }

  // A removal tells the readers of shared attributes its time, even if it has no timestamp.
  void set_time(Time time) { parts_.header.time = time; }
  Time time() const { return parts_.header.time; }

  std::optional<Time> retractable_until() const {
    const bool is_open = id_ != MessageId() && parts_.header.final_below.allows(time());
    return is_open ? std::optional(time()) : std::nullopt;
  }

  // For the sends that follow.
  void set_routing(Bytes routing) { parts_.routing = routing; }

  void send_to(Rank rank, std::span<const Value> values) {
    Federation& federation = sender_.federation;
    parts_.values = values;
    ranks_ |= Retractable::rank_bit(rank);
    if (rank != federation.link.self()) {
      federation.link.send(rank, parts_);
      return;
    }
    distribute(federation, federation.rank.messages.compose(parts_));
    federation.time.catch_up();
  }

  // Returns the message's id, if any of it went in timestamp order.
  MessageId finish() { return id_ == MessageId() ? id_ : finish(nullptr); }
  MessageId finish(std::shared_ptr<Object> deleted) {
    if (id_ == MessageId()) return id_;
    sender_.retractable.sent.add({id_, parts_.header.time, ranks_, std::move(deleted)},
                                 [&](const Retractable::Sent& sent) {
                                   return !parts_.header.final_below.allows(sent.time);
                                 });
    return id_;
  }

 private:
  Federate& sender_;
  MessageParts parts_;
  MessageId id_;
  std::uint64_t ranks_ = 0;
};

// In region/routed_sending.cpp. These send to the ranks that the regions reach, and to those that
// subscribe without regions.
void send_regional_update(Federate& sender, Sending& sending, const Object& object,
                          const RegionSet& regions, std::span<const Value> values);
void send_regional_interaction(Federate& sender, Sending& sending, InteractionClassId sent,
                               const RegionSet& regions, std::span<const Value> values);
// Where subscriptions are judged at delivery. With no regions, through the default region.
void send_to_every_federate(Federate& sender, Sending& sending, const RegionSet* regions,
                            std::span<const Value> values);

}  // namespace tutti::runtime
