// Which of a rank's federates get a message. Subscriptions are checked when something arrives, and
// again when its callback is due, so that nothing is delivered after the federate has withdrawn.
#pragma once

#include "runtime/callback/inbox.h"
#include "runtime/object/instances.h"

namespace tutti::runtime {

struct Federate;
struct Federation;

// Queues a message for each federate here that should get it.
void distribute(Federation& federation, const MessageRef& message);

bool still_wants(const Federate& federate, const Message& message);
// Of its messages in timestamp order. Returns whether it dropped one.
bool drop_first_if_unwanted(Federate& federate);

// These make the callback, and the change that it reports. They return null, or false, if it no
// longer applies.
Callback complete(const Federate& federate, Inquiry inquiry);
bool hand_over(Federate& federate, const Message& message, Delivery& delivery);

}  // namespace tutti::runtime
