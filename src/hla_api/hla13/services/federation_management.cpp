#include "hla_api/hla13/ambassador.h"
#include "hla_api/hla13/management/extensions.h"
#include "runtime/federation/services.h"

using namespace tutti::hla13;

namespace {

tutti::runtime::ResignAction resign_action_from(const RTI::ResignAction& action) {
  using Action = tutti::runtime::ResignAction;
  // The caller's number need not be that of any enumerator.
  switch (const int number = std::bit_cast<int>(action)) {
    case RTI::RELEASE_ATTRIBUTES:
      return Action::unconditionally_divest_attributes;
    case RTI::DELETE_OBJECTS:
      return Action::delete_objects;
    case RTI::DELETE_OBJECTS_AND_RELEASE_ATTRIBUTES:
      return Action::delete_objects_then_divest;
    case RTI::NO_ACTION:
      return Action::no_action;
    default:
      refuse<RTI::InvalidResignAction>("{} is not one of the values of ResignAction", number);
  }
}

// A FED file has no switches, and in HLA 1.3 these two start on.
void switch_on_advisories(Federate& federate) {
  using Of = tutti::runtime::Relevance::Of;
  for (const Of what : {Of::object_class, Of::interaction_class}) {
    if (!federate.advice.wants(what)) federate.federation.advisor.set_switch(federate, what, true);
  }
}

}  // namespace

namespace RTI {

void RTIambassador::createFederationExecution(const char* federation, const char* fedFile) {
  Service(privateRefs, Group::federation, federation, fedFile).run([&] {
    tutti::runtime::Connection& connection = privateRefs->connected();
    tutti::runtime::CreateFederation command;
    command.name = required(federation, "federation's name");
    if (fedFile == nullptr) throw CouldNotOpenFED("the name of the FED file is null");
    command.modules = tutti::runtime::read_modules({fedFile});
    adopt_extensions(command.modules.front());
    connection.create(std::move(command));
  });
}

void RTIambassador::destroyFederationExecution(const char* federation) {
  Service(privateRefs, Group::federation, federation).run([&] {
    privateRefs->connected().destroy(std::string(or_empty(federation)));
  });
}

// Several federates may give the same type, so it is only the start of a name.
FederateHandle RTIambassador::joinFederationExecution(const char* federateType,
                                                      const char* federation,
                                                      FederateAmbassadorPtr callbacks) {
  static std::atomic<std::uint64_t> joins = 0;
  return Service(privateRefs, Group::federation, federateType, federation).run([&] {
    tutti::runtime::Connection& connection = privateRefs->connected();
    const std::string type(or_empty(federateType));
    if (type.empty()) throw RTIinternalError("the federate's type is null or empty");
    if (callbacks == nullptr) throw RTIinternalError("the federate ambassador is null");
    const tutti::runtime::FederateId id =
        connection.join({.federation = std::string(or_empty(federation)),
                         .name = {},
                         .type = type,
                         .modules = {},
                         .stem = type});
    connection.with_federate_even_if_busy([&](Federate& federate) {
      privateRefs->callbacks.direct_to(*callbacks);
      privateRefs->management.learn(federate.federation.model);
      switch_on_advisories(federate);
    });
    privateRefs->membership = ++joins;
    return id.value;
  });
}

void RTIambassador::resignFederationExecution(ResignAction action) {
  Service(privateRefs, Group::federation, std::bit_cast<int>(action)).run([&] {
    privateRefs->joined().resign(resign_action_from(action), /*cancelling=*/true);
  });
}

void RTIambassador::registerFederationSynchronizationPoint(const char* label, const char* tag) {
  registerFederationSynchronizationPoint(label, tag, Federates());
}

void RTIambassador::registerFederationSynchronizationPoint(const char* label, const char* tag,
                                                           const FederateHandleSet& federates) {
  Service(privateRefs, Group::federation, label, tag, federates).as_member([&](Federate& federate) {
    register_sync_point(federate,
                        {required(label, "label"), std::string(or_empty(tag)), ids_of(federates)});
  });
}

void RTIambassador::synchronizationPointAchieved(const char* label) {
  Service(privateRefs, Group::federation, label).as_member([&](Federate& federate) {
    achieve_sync_point(federate, required(label, "label"), /*successfully=*/true);
  });
}

void RTIambassador::requestFederationSave(const char* label) {
  Service(privateRefs, Group::federation, label).decided([&](Federate& federate) {
    return request_save(federate, required(label, "label"), std::nullopt);
  });
}

void RTIambassador::requestFederationSave(const char* label, const FedTime& time) {
  Service(privateRefs, Group::federation, label, time).decided([&](Federate& federate) {
    return request_save(federate, required(label, "label"), time_from(time, federate));
  });
}

void RTIambassador::federateSaveBegun() {
  Service(privateRefs, Group::federation).even_if_busy(tutti::runtime::begin_save);
}

void RTIambassador::federateSaveComplete() {
  Service(privateRefs, Group::federation).even_if_busy([](Federate& federate) {
    complete_save(federate, /*succeeded=*/true);
  });
}

void RTIambassador::federateSaveNotComplete() {
  Service(privateRefs, Group::federation).even_if_busy([](Federate& federate) {
    complete_save(federate, /*succeeded=*/false);
  });
}

void RTIambassador::requestFederationRestore(const char* label) {
  Service(privateRefs, Group::federation, label).decided([&](Federate& federate) {
    return request_restore(federate, required(label, "label"));
  });
}

void RTIambassador::federateRestoreComplete() {
  Service(privateRefs, Group::federation).even_if_busy([](Federate& federate) {
    complete_restore(federate, /*succeeded=*/true);
  });
}

void RTIambassador::federateRestoreNotComplete() {
  Service(privateRefs, Group::federation).even_if_busy([](Federate& federate) {
    complete_restore(federate, /*succeeded=*/false);
  });
}

}  // namespace RTI
