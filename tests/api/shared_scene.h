// What the scenes about shared state have in common.
#pragma once

#include <tutti/shared_variable.h>

#include "api/time_scene.h"

#define SHARED_SCENE(name, ...) SCENE(Shared, name, .roles = __VA_ARGS__, .both_time_types = true)

// As EXPECT_REFUSED, for Tutti's own exceptions.
#define EXPECT_READ_FAILS(call, Type, text)                   \
  do {                                                        \
    try {                                                     \
      call;                                                   \
      report_failure(Place(), #call " did not throw " #Type); \
    } catch (const api::Exception& error) {                   \
      check_refusal(error, typeid(tutti::Type), text);        \
    }                                                         \
  } while (false)

namespace tutti::test {

using Number = SharedVariable<int>;

inline api::RTIambassador& rti(Federate& federate) { return *federate.operator->(); }

// Publishes a vehicle's attributes, and shares some of them.
inline void share(Federate& me, const std::string& owner, const Federate::Names& shared) {
  me.publish(owner, {"Position", "Fuel", "Noise"});
  shareObjectClassAttributes(rti(me), me.object_class(owner), me.attributes(owner, shared));
}

inline Number variable_of(Federate& federate, const api::ObjectInstanceHandle& object) {
  return {rti(federate), object, federate.attribute("Vehicle", "Fuel")};
}

// These take the callbacks that the calls cause.
inline Number create(Federate& me, const std::string& name, const Sharing& sharing = {}) {
  Number number = Number::create(rti(me), L"Vehicle", L"Fuel", wide(name), sharing);
  me.await("reserved " + name);
  return number;
}

inline Number open(Federate& me, const std::string& name) {
  Number number = Number::open(rti(me), L"Vehicle", L"Fuel", wide(name));
  me.await("discover " + name);
  return number;
}

inline void go_to(Federate& me, int time, AdvanceService service = tar) {
  me.request(service, time);
  me.await(grant(time));
}

inline const std::vector<SharedStatePolicy> all_policies{
    SharedStatePolicy::pull_ro,     SharedStatePolicy::push_ro, SharedStatePolicy::pull_rotg,
    SharedStatePolicy::push_rotg,   SharedStatePolicy::push,    SharedStatePolicy::adaptive,
    SharedStatePolicy::pull_future, SharedStatePolicy::pull_tso};

}  // namespace tutti::test
