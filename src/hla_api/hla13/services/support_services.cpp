#include "hla_api/hla13/ambassador.h"

using namespace tutti::hla13;

namespace {

using Model = tutti::fom::Model;
using Advisory = tutti::runtime::Relevance::Of;

// In the order of their handles.
Candidates orders() { return {{"receive", 1}, {"timestamp", 2}}; }

Candidates transportations() { return {{"reliable", 1}, {"best_effort", 2}}; }

// A name is returned as a string for the report, and as the API wants it to the federate.
template <class Lookup, class... Arguments>
auto look_up(Ambassador* ambassador, ServiceName name, Lookup lookup,
             const Arguments&... arguments) {
  const auto found =
      Service(ambassador, name, arguments...).even_if_busy([&](const Federate& federate) {
        return lookup(federate, federate.federation.model);
      });
  if constexpr (std::is_arithmetic_v<decltype(found)>) {
    return found;
  } else {
    return new_text(found);
  }
}

// In HLA 1.3 it is no error if the switch is that way already.
void set_advisory(Ambassador* ambassador, ServiceName name, Advisory what, bool enabled) {
  Service(ambassador, name).as_member([&](Federate& federate) {
    if (federate.advice.wants(what) != enabled)
      federate.federation.advisor.set_switch(federate, what, enabled);
  });
}

void set_scope_advisory(Ambassador* ambassador, ServiceName name, bool enabled) {
  Service(ambassador, name).as_member([&](Federate& federate) {
    if (federate.regions.advises_scope != enabled) set_scope_advisories(federate, enabled);
  });
}

}  // namespace

namespace RTI {

Boolean RTIambassador::tick2() {
  constexpr double for_ever = std::numeric_limits<double>::infinity();
  return Boolean(translated([&] { return privateRefs->connected().evoke(for_ever); }));
}

ObjectClassHandle RTIambassador::getObjectClassHandle(const char* name) {
  const auto lookup = [&](const Federate& federate, const Model& model) {
    return find_object_class(model, federate.short_names, or_empty(name));
  };
  return look_up(privateRefs, Group::support, lookup, name);
}

char* RTIambassador::getObjectClassName(ObjectClassHandle objectClass) {
  const auto lookup = [&](const Federate& federate, const Model&) {
    return name_of(definition_of(federate, class_id(objectClass)));
  };
  return look_up(privateRefs, Group::support, lookup, objectClass);
}

AttributeHandle RTIambassador::getAttributeHandle(const char* name, ObjectClassHandle objectClass) {
  const auto lookup = [&](const Federate& federate, const Model& model) {
    return find_attribute(model, definition_of(federate, class_id(objectClass)), or_empty(name));
  };
  return look_up(privateRefs, Group::support, lookup, name, objectClass);
}

char* RTIambassador::getAttributeName(AttributeHandle attribute, ObjectClassHandle objectClass) {
  const auto lookup = [&](const Federate&, const Model& model) {
    return name_of(
        model, tutti::runtime::attribute_of(model, class_id(objectClass), attribute_id(attribute)));
  };
  return look_up(privateRefs, Group::support, lookup, attribute, objectClass);
}

InteractionClassHandle RTIambassador::getInteractionClassHandle(const char* name) {
  const auto lookup = [&](const Federate& federate, const Model& model) {
    return find_interaction_class(model, federate.short_names, or_empty(name));
  };
  return look_up(privateRefs, Group::support, lookup, name);
}

char* RTIambassador::getInteractionClassName(InteractionClassHandle interactionClass) {
  const auto lookup = [&](const Federate& federate, const Model&) {
    return name_of(definition_of(federate, interaction_id(interactionClass)));
  };
  return look_up(privateRefs, Group::support, lookup, interactionClass);
}

ParameterHandle RTIambassador::getParameterHandle(const char* name,
                                                  InteractionClassHandle interactionClass) {
  const auto lookup = [&](const Federate& federate, const Model& model) {
    const auto& owner = definition_of(federate, interaction_id(interactionClass));
    return find_among(privateRefs->management.parameters_of(model, owner), or_empty(name),
                      fmt::format(R"(parameter of "{}" named)", name_of(owner)));
  };
  return look_up(privateRefs, Group::support, lookup, name, interactionClass);
}

char* RTIambassador::getParameterName(ParameterHandle parameter,
                                      InteractionClassHandle interactionClass) {
  const auto lookup = [&](const Federate& federate, const Model& model) {
    const auto& owner = definition_of(federate, interaction_id(interactionClass));
    for (const auto& [name, handle] : privateRefs->management.parameters_of(model, owner)) {
      if (handle == parameter) return name;
    }
    refuse<InteractionParameterNotDefined>(R"("{}" has no parameter {})", name_of(owner),
                                           parameter);
  };
  return look_up(privateRefs, Group::support, lookup, parameter, interactionClass);
}

ObjectHandle RTIambassador::getObjectInstanceHandle(const char* name) {
  const auto lookup = [&](const Federate& federate, const Model&) {
    return handle_of(federate.instances.named(std::string(or_empty(name))));
  };
  return look_up(privateRefs, Group::support, lookup, name);
}

char* RTIambassador::getObjectInstanceName(ObjectHandle object) {
  const auto lookup = [&](const Federate& federate, const Model&) {
    return federate.instances.known(object_id(object)).object->name;
  };
  return look_up(privateRefs, Group::support, lookup, object);
}

ObjectClassHandle RTIambassador::getObjectClass(ObjectHandle object) {
  const auto lookup = [&](const Federate& federate, const Model&) {
    return federate.instances.known(object_id(object)).known_as.value;
  };
  return look_up(privateRefs, Group::support, lookup, object);
}

SpaceHandle RTIambassador::getRoutingSpaceHandle(const char* name) {
  const auto lookup = [&](const Federate&, const Model& model) {
    return find_space(model, or_empty(name));
  };
  return look_up(privateRefs, Group::support, lookup, name);
}

char* RTIambassador::getRoutingSpaceName(SpaceHandle space) {
  const auto lookup = [&](const Federate&, const Model& model) { return space_name(model, space); };
  return look_up(privateRefs, Group::support, lookup, space);
}

DimensionHandle RTIambassador::getDimensionHandle(const char* name, SpaceHandle space) {
  const auto lookup = [&](const Federate&, const Model& model) {
    return find_dimension(model, space, or_empty(name));
  };
  return look_up(privateRefs, Group::support, lookup, name, space);
}

char* RTIambassador::getDimensionName(DimensionHandle dimension, SpaceHandle space) {
  const auto lookup = [&](const Federate&, const Model& model) {
    return dimension_name(model, space, dimension);
  };
  return look_up(privateRefs, Group::support, lookup, dimension, space);
}

SpaceHandle RTIambassador::getAttributeRoutingSpaceHandle(AttributeHandle attribute,
                                                          ObjectClassHandle objectClass) {
  const auto lookup = [&](const Federate&, const Model& model) {
    return tutti::runtime::attribute_of(model, class_id(objectClass), attribute_id(attribute))
        .space.value;
  };
  return look_up(privateRefs, Group::support, lookup, attribute, objectClass);
}

SpaceHandle RTIambassador::getInteractionRoutingSpaceHandle(
    InteractionClassHandle interactionClass) {
  const auto lookup = [&](const Federate& federate, const Model&) {
    return definition_of(federate, interaction_id(interactionClass)).space.value;
  };
  return look_up(privateRefs, Group::support, lookup, interactionClass);
}

TransportationHandle RTIambassador::getTransportationHandle(const char* name) {
  const auto lookup = [&](const Federate&, const Model&) {
    return find_among(transportations(), or_empty(name), "transportation");
  };
  return look_up(privateRefs, Group::support, lookup, name);
}

char* RTIambassador::getTransportationName(TransportationHandle transportation) {
  const auto lookup = [&](const Federate&, const Model&) {
    return transportations()[static_cast<std::size_t>(transportation_from(transportation))].first;
  };
  return look_up(privateRefs, Group::support, lookup, transportation);
}

OrderingHandle RTIambassador::getOrderingHandle(const char* name) {
  const auto lookup = [&](const Federate&, const Model&) {
    return find_among(orders(), or_empty(name), "ordering");
  };
  return look_up(privateRefs, Group::support, lookup, name);
}

char* RTIambassador::getOrderingName(OrderingHandle order) {
  const auto lookup = [&](const Federate&, const Model&) {
    return orders()[static_cast<std::size_t>(order_from(order))].first;
  };
  return look_up(privateRefs, Group::support, lookup, order);
}

void RTIambassador::enableClassRelevanceAdvisorySwitch() {
  set_advisory(privateRefs, Group::support, Advisory::object_class, true);
}

void RTIambassador::disableClassRelevanceAdvisorySwitch() {
  set_advisory(privateRefs, Group::support, Advisory::object_class, false);
}

void RTIambassador::enableAttributeRelevanceAdvisorySwitch() {
  set_advisory(privateRefs, Group::support, Advisory::attributes, true);
}

void RTIambassador::disableAttributeRelevanceAdvisorySwitch() {
  set_advisory(privateRefs, Group::support, Advisory::attributes, false);
}

void RTIambassador::enableAttributeScopeAdvisorySwitch() {
  set_scope_advisory(privateRefs, Group::support, true);
}

void RTIambassador::disableAttributeScopeAdvisorySwitch() {
  set_scope_advisory(privateRefs, Group::support, false);
}

void RTIambassador::enableInteractionRelevanceAdvisorySwitch() {
  set_advisory(privateRefs, Group::support, Advisory::interaction_class, true);
}

void RTIambassador::disableInteractionRelevanceAdvisorySwitch() {
  set_advisory(privateRefs, Group::support, Advisory::interaction_class, false);
}

}  // namespace RTI
