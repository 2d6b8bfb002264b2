// From a handle or a name to what it stands for, or to an error that says why not.
#pragma once

#include <string>

#include "fom/model.h"
#include "runtime/error.h"
#include "runtime/federation/roster.h"

namespace tutti::runtime {

// The services name this fault in two ways, so the caller may choose.
const fom::ObjectClass& defined(const fom::Model& model, ObjectClassId id,
                                Fault fault = Fault::ObjectClassNotDefined);
const fom::InteractionClass& defined(const fom::Model& model, InteractionClassId id,
                                     Fault fault = Fault::InteractionClassNotDefined);
const fom::Dimension& defined(const fom::Model& model, DimensionId id);

void check_defined(const fom::Model& model, const fom::ObjectClass& owner,
                   const AttributeSet& attributes);
void check_defined(const fom::Model& model, const fom::InteractionClass& owner, ParameterId id);

// As the support services check them.
const fom::Attribute& attribute_of(const fom::Model& model, ObjectClassId owner, AttributeId id);
const fom::Parameter& parameter_of(const fom::Model& model, InteractionClassId owner,
                                   ParameterId id);

// The name may also be the end of a qualified one.
ObjectClassId object_class_named(const Federate& federate, const std::string& name);
InteractionClassId interaction_class_named(const Federate& federate, const std::string& name);
AttributeId attribute_named(const fom::Model& model, ObjectClassId owner, const std::string& name);
ParameterId parameter_named(const fom::Model& model, InteractionClassId owner,
                            const std::string& name);
DimensionId dimension_named(const fom::Model& model, const std::string& name);
// In hertz; 0 for the default rate, which drops nothing.
double update_rate_named(const fom::Model& model, const std::string& name);
Terms terms_named(const fom::Model& model, bool active, const std::string& rate);

// One that has resigned is still a member, but not a joined one.
const Roster::Member& member(const Federation& federation, FederateId id);
const Roster::Member& joined_member(const Federation& federation, FederateId id);
FederateId federate_named(const Federation& federation, const std::string& name);

}  // namespace tutti::runtime
