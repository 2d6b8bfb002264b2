#include "runtime/time/services.h"

#include "runtime/federation/federation.h"
#include "runtime/object/delayed_subscription.h"
#include "runtime/object/reception.h"
#include "runtime/object/services.h"
#include "runtime/ownership/holding.h"

namespace tutti::runtime {

void enable_regulation(Federate& federate, Typed<Interval> lookahead, Time from) {
  if (federate.shared && !federate.shared->readings.outstanding().empty()) {
    fail(Fault::InTimeAdvancingState,
         "regulation may move the federate's time, so wait for the values that it has asked for");
  }
  federate.clock.request_regulation(lookahead, from);
  federate.federation.time.clock_changed(federate);
  submit(federate, Regulate{});
}

void disable_regulation(Federate& federate) {
  federate.clock.disable_regulation();
  federate.federation.manager.changed(federate, "HLAtimeRegulating");
  federate.retractable.sent.clear();
  close_doomed(federate, Bound::never());
  federate.federation.router.view_changed(federate);
  federate.federation.time.clock_changed(federate);
}

void modify_lookahead(Federate& federate, Typed<Interval> lookahead) {
  federate.clock.modify_lookahead(lookahead);
  federate.federation.time.clock_changed(federate);
}

void set_lookahead(Federate& federate, Typed<Interval> lookahead) {
  federate.clock.set_lookahead(lookahead);
  federate.federation.time.clock_changed(federate);
}

void enable_constraint(Federate& federate) {
  federate.clock.request_constraint();
  federate.federation.time.clock_changed(federate);
}

void disable_constraint(Federate& federate) {
  federate.clock.disable_constraint();
  federate.federation.manager.changed(federate, "HLAtimeConstrained");
  federate.federation.router.view_changed(federate);
  federate.federation.time.clock_changed(federate);
}

void set_asynchronous_delivery(Federate& federate, bool enabled) {
  federate.clock.set_asynchronous_delivery(enabled);
  federate.federation.manager.changed(federate, "HLAasynchronousDelivery");
}

void request_advance(Federate& federate, TimeKind kind, const Advance& advance) {
  Federation& federation = federate.federation;
  federate.clock.request_advance(kind, advance, federation.exchange.bounds().has_rounds());
  federate.regions.setting_up = false;
  federation.manager.advancing_changed(federate);
  if (!federate.instances.doomed.empty()) close_doomed(federate, federate.clock.final_below());
  if (!federate.shared || !federation.shared.holds_advance(federate)) begin_advance(federate);
}

void begin_advance(Federate& federate) {
  federate.clock.begin_advance();
  if (federate.clock.is_flushing() && federate.clock.constrained()) {
    federate.federation.time.flush_requested(federate);
  } else {
    federate.federation.time.clock_changed(federate);
  }
}

std::optional<Typed<Time>> greatest_available_time(Federate& federate) {
  const std::optional<Time> time = federate.federation.time.galt(federate);
  if (!time) return std::nullopt;
  return Typed<Time>{federate.federation.time_kind, *time};
}

std::optional<Typed<Time>> least_incoming_time(Federate& federate) {
  std::optional<Typed<Time>> least = greatest_available_time(federate);
  const auto consider = [&](Time time) {
    if (!least || time < least->value) least = {federate.federation.time_kind, time};
  };
  TimestampQueue& queue = federate.clock.queue();
  while (!delays_subscriptions(federate.federation.model) && drop_first_if_unwanted(federate)) {
  }
  federate.federation.time.refresh(federate);
  if (!queue.empty()) consider(queue.first_time());
  if (const std::optional<Time> released = federate.client.inbox.first_timestamp()) {
    consider(*released);
  }
  return least;
}

void change_order(Federate& federate, ObjectId object, const AttributeSet& attributes,
                  Order order) {
  const Instances::Entry& entry = federate.instances.known(object);
  for (const AttributeId attribute : attributes) check_owned(federate, entry, attribute);
  for (const AttributeId attribute : attributes) entry.object->changed_orders[attribute] = order;
}

void change_order(Federate& federate, InteractionClassId interaction_class, Order order) {
  published(federate, interaction_class);
  federate.declared.changed_orders[interaction_class] = order;
}

}  // namespace tutti::runtime
