// Which objects a federate knows, and which of their attributes it is told are in scope.
#pragma once

#include "runtime/callback/inbox.h"
#include "runtime/object/instances.h"

namespace tutti::runtime {

struct Federate;

// The class that the federate knows the object as, or would discover it as.
ObjectClassId class_for(const Federate& federate, const Object& object,
                        const Instances::Entry* entry);

// Queues a discovery, if the federate should have one and has not, and advisories if the object's
// scope has changed.
void offer(const std::shared_ptr<Object>& object, Federate& federate);
// Whether or not anything is in scope.
void queue_discovery(const std::shared_ptr<Object>& object, Federate& federate);
// The advisories to come are changes from now on.
void note_scopes(Federate& federate);

// These make the callback, and the change that it reports. They return null if it no longer
// applies.
Callback complete(Federate& federate, Discovery discovery);
Callback complete(const Federate& federate, ScopeChange change);

}  // namespace tutti::runtime
