#include "api/hla13/elder.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <chrono>

namespace tutti::test {
namespace {

std::string tagged(const char* tag) { return *tag != '\0' ? std::string(" #") + tag : ""; }

std::string at_time(const RTI::FedTime& time) {
  return fmt::format(" at {}", RTIfedTime(time).getTime());
}

// Sorted by name. A closing zero is shown as a full stop.
template <class Values, class NameOf>
std::string pairs_in(const Values& values, NameOf name_of) {
  std::set<std::string> pairs;
  for (RTI::ULong i = values.start(); values.valid(i) != 0; i = values.next(i)) {
    std::string value(values.getValueLength(i), '?');
    RTI::ULong length = 0;
    values.getValue(i, value.data(), length);
    if (value.ends_with('\0')) value.back() = '.';
    pairs.insert(fmt::format(" {}={}", name_of(values.getHandle(i)), value));
  }
  return fmt::to_string(fmt::join(pairs, ""));
}

std::string last_word(const std::string& name) { return name.substr(name.rfind('.') + 1); }

}  // namespace

std::string owned(char* name) { return std::unique_ptr<char[]>(name).get(); }

void play_elders(Role& me, void (*script)(Role&)) {
  try {
    script(me);
  } catch (const RTI::Exception& error) {
    throw std::runtime_error(fmt::format("{}: {}", error._name, error._reason));
  }
}

void check_refusal(const RTI::Exception& error, const std::string& name, const std::string& text,
                   Place place) {
  if (error._name == name && std::string_view(error._reason).find(text) != std::string::npos)
    return;
  report_failure(place, fmt::format("expected {} with '{}'\nbut got {}: {}", name, text,
                                    error._name, error._reason));
}

Elder::Elder(Role& role) : Elder(role, role.name(), narrow(role.federation)) { role.sync(); }

Elder::Elder(Role& role, const std::string& type, const std::string& federation) : role_(role) {
  handle = rti_.joinFederationExecution(type.c_str(), federation.c_str(), this);
}

// A callback may itself make a decision, and that may bring another.
void Elder::turn(const std::string& actor, const std::function<void()>& action,
                 std::map<std::string, Lines> lines, Place place) {
  if (role_.is(actor)) action();
  for (int round = 0; round < 3; ++round) {
    role_.sync(place);
    while (rti_.tick() == RTI::RTI_TRUE) {
    }
  }
  expect_lines(std::exchange(lines_, {}), lines[role_.name()], place);
  role_.sync(place);
}

void Elder::all_act(const std::function<void()>& action, const Lines& lines, Place place) {
  turn(role_.name(), action, {{role_.name(), lines}}, place);
}

void Elder::hears(const Lines& expected, Place place) {
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(20);
  while (lines_.size() < expected.size() && std::chrono::steady_clock::now() < deadline)
    rti_.tick(0.001, 0.001);
  const auto end = lines_.begin() + std::min(std::ssize(lines_), std::ssize(expected));
  expect_lines({lines_.begin(), end}, expected, place);
  lines_.erase(lines_.begin(), end);
}

RTI::Handle Elder::attribute(const std::string& name, const std::string& owner) {
  return rti_.getAttributeHandle(name.c_str(), object_class(owner));
}

const RTI::AttributeHandleSet& Elder::set(const Names& names, const std::string& owner) {
  set_->empty();
  for (const std::string& name : names) set_->add(attribute(name, owner));
  return *set_;
}

const RTI::AttributeHandleValuePairSet& Elder::attribute_values(const Values& values) {
  attributes_->empty();
  for (const auto& [name, value] : values)
    attributes_->add(attribute(name), value.data(), value.size());
  return *attributes_;
}

const RTI::ParameterHandleValuePairSet& Elder::parameter_values(
    const std::string& interaction_class, const Values& values) {
  parameters_->empty();
  for (const auto& [name, value] : values) {
    parameters_->add(rti_.getParameterHandle(name.c_str(), interaction(interaction_class)),
                     value.data(), value.size());
  }
  return *parameters_;
}

void Elder::send(const std::string& interaction_class, const Values& values) {
  const Handle sent = interaction(interaction_class);
  rti_.publishInteractionClass(sent);
  rti_.sendInteraction(sent, parameter_values(interaction_class, values), nullptr);
}

void Elder::regulate(double lookahead) {
  rti_.enableTimeRegulation(RTIfedTime(), RTIfedTime(lookahead));
  hears({"regulating at 0"});
}

void Elder::constrain() {
  rti_.enableTimeConstrained();
  hears({"constrained at 0"});
}

void Elder::silence_advisories() {
  rti_.disableClassRelevanceAdvisorySwitch();
  rti_.disableInteractionRelevanceAdvisorySwitch();
}

std::string Elder::attribute_name(Handle object, Handle attribute) {
  return owned(rti_.getAttributeName(attribute, rti_.getObjectClass(object)));
}

void Elder::write_about(const char* what, Handle object, const AttributeSet& attributes,
                        const char* tag) {
  std::set<std::string> names;
  for (RTI::ULong i = 0; i < attributes.size(); ++i)
    names.insert(attribute_name(object, attributes.getHandle(i)));
  note(fmt::format("{} {} {}{}", what, owned(rti_.getObjectInstanceName(object)),
                   fmt::join(names, " "), tagged(tag)));
}

std::string Elder::way(Handle transportation, Handle order, const RTI::Region* region) {
  if (!shows_ways) return "";
  std::string text = fmt::format(" ({} {}", owned(rti_.getTransportationName(transportation)),
                                 owned(rti_.getOrderingName(order)));
  if (region == nullptr) return text + ')';
  const RTI::SpaceHandle space = region->getSpaceHandle();
  const std::string name = owned(rti_.getRoutingSpaceName(space));
  const Handle first = rti_.getDimensionHandle(name == "Radio" ? "Channel" : "East", space);
  text += " in " + name;
  for (RTI::ULong i = 0; i < region->getNumberOfExtents(); ++i) {
    text += fmt::format(" {}-{}", region->getRangeLowerBound(i, first),
                        region->getRangeUpperBound(i, first));
  }
  return text + ')';
}

std::string Elder::reflection(Handle object, const RTI::AttributeHandleValuePairSet& values) {
  return "reflect " + names_.at(object) +
         pairs_in(values, [&](Handle each) { return attribute_name(object, each); }) +
         way(values.getTransportType(0), values.getOrderType(0), values.getRegion(0));
}

std::string Elder::reception(Handle interaction_class,
                             const RTI::ParameterHandleValuePairSet& values) {
  const auto name_of = [&](Handle it) {
    return owned(rti_.getParameterName(it, interaction_class));
  };
  return "receive " + last_word(owned(rti_.getInteractionClassName(interaction_class))) +
         pairs_in(values, name_of) +
         way(values.getTransportType(), values.getOrderType(), values.getRegion());
}

void Elder::synchronizationPointRegistrationSucceeded(const char* label) {
  note(fmt::format("registered {}", label));
}
void Elder::synchronizationPointRegistrationFailed(const char* label) {
  note(fmt::format("not registered {}", label));
}
void Elder::announceSynchronizationPoint(const char* label, const char* tag) {
  note(fmt::format("announce {}{}", label, tagged(tag)));
}
void Elder::federationSynchronized(const char* label) { note(fmt::format("passed {}", label)); }
void Elder::initiateFederateSave(const char* label) { note(fmt::format("save {}", label)); }
void Elder::requestFederationRestoreSucceeded(const char* label) {
  note(fmt::format("can restore {}", label));
}
void Elder::requestFederationRestoreFailed(const char* label, const char* reason) {
  note(fmt::format("cannot restore {}: {}", label, reason));
}
void Elder::initiateFederateRestore(const char* label, Handle federate) {
  note(fmt::format("restore {} as {}", label, federate));
}

void Elder::startRegistrationForObjectClass(Handle object_class) {
  note("start " + owned(rti_.getObjectClassName(object_class)));
}
void Elder::stopRegistrationForObjectClass(Handle object_class) {
  note("stop " + owned(rti_.getObjectClassName(object_class)));
}
void Elder::turnInteractionsOn(Handle interaction_class) {
  note("on " + owned(rti_.getInteractionClassName(interaction_class)));
}
void Elder::turnInteractionsOff(Handle interaction_class) {
  note("off " + owned(rti_.getInteractionClassName(interaction_class)));
}

// The RTI's objects are named after their federates' ranks, so they go by their class.
void Elder::discoverObjectInstance(Handle object, Handle object_class, const char* name) {
  const std::string class_name = owned(rti_.getObjectClassName(object_class));
  const bool is_of_rti = class_name.starts_with("ObjectRoot.Manager.");
  names_[object] = is_of_rti ? last_word(class_name) : name;
  if (!is_of_rti) note(fmt::format("discover {} as {}", name, class_name));
}
void Elder::reflectAttributeValues(Handle object, const RTI::AttributeHandleValuePairSet& values,
                                   const Time& time, const char* tag, Event event) {
  last_event = event;
  note(reflection(object, values) + at_time(time) + tagged(tag));
}
void Elder::reflectAttributeValues(Handle object, const RTI::AttributeHandleValuePairSet& values,
                                   const char* tag) {
  note(reflection(object, values) + tagged(tag));
}
void Elder::receiveInteraction(Handle interaction_class,
                               const RTI::ParameterHandleValuePairSet& values, const Time& time,
                               const char* tag, Event event) {
  last_event = event;
  note(reception(interaction_class, values) + at_time(time) + tagged(tag));
}
void Elder::receiveInteraction(Handle interaction_class,
                               const RTI::ParameterHandleValuePairSet& values, const char* tag) {
  note(reception(interaction_class, values) + tagged(tag));
}
void Elder::removeObjectInstance(Handle object, const Time& time, const char* tag, Event event) {
  last_event = event;
  note("remove " + names_.at(object) + at_time(time) + tagged(tag));
}
void Elder::removeObjectInstance(Handle object, const char* tag) {
  note("remove " + names_.at(object) + tagged(tag));
}

void Elder::informAttributeOwnership(Handle object, Handle attribute, Handle owner) {
  note(attribute_name(object, attribute) + (owner == handle ? " is mine" : " is another's"));
}
void Elder::attributeIsNotOwned(Handle object, Handle attribute) {
  note(attribute_name(object, attribute) + " is nobody's");
}
void Elder::attributeOwnedByRTI(Handle object, Handle attribute) {
  note(attribute_name(object, attribute) + " is the RTI's");
}

void Elder::timeRegulationEnabled(const Time& time) { note("regulating" + at_time(time)); }
void Elder::timeConstrainedEnabled(const Time& time) { note("constrained" + at_time(time)); }
void Elder::timeAdvanceGrant(const Time& time) { note("grant" + at_time(time)); }
void Elder::requestRetraction(Event event) {
  const bool is_last = event.sendingFederate == last_event.sendingFederate &&
                       event.theSerialNumber == last_event.theSerialNumber;
  note(is_last ? "undo the last" : "undo another");
}

}  // namespace tutti::test
