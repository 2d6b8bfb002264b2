// The object model's switch delaySubscriptionEvaluation. While it is on, a message is queued for
// every other federate, and only their subscriptions at its delivery decide who gets it.
#pragma once

#include "fom/model.h"
#include "runtime/callback/inbox.h"

namespace tutti::runtime {

struct Federate;
struct Federation;

inline bool delays_subscriptions(const fom::Model& model) {
  return model.switches().delay_subscription_evaluation;
}

// Queues an update or an interaction for every federate here but its sender. What a federate does
// not want yet holds no sender back, and in receive order only the latest of it is kept.
void distribute_to_all(Federation& federation, const MessageRef& message);

// An update that the federate has come to want may be due before it has discovered the object.
// Returns that discovery, or null if there is none to make.
Callback discovery_ahead_of(Federate& federate, const Message& message);

}  // namespace tutti::runtime
