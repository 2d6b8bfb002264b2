// Between HLA 1.3's types and the runtime's.
#pragma once

#include <limits>

#include "base/float_arithmetic.h"
#include "hla_api/hla13/types/sets.h"
#include "hla_api/hla13/types/text.h"
#include "hla_api/hla13/types/time.h"
#include "runtime/ids.h"
#include "runtime/wire/codec.h"

namespace tutti::hla13 {

// A handle that is too large for an id names nothing, as 0 does.
template <class Id>
Id id_from(RTI::Handle handle) {
  return Id(handle <= std::numeric_limits<decltype(Id::value)>::max() ? handle : 0);
}
inline auto class_id(RTI::Handle handle) { return id_from<runtime::ObjectClassId>(handle); }
inline auto attribute_id(RTI::Handle handle) { return id_from<runtime::AttributeId>(handle); }
inline auto interaction_id(RTI::Handle handle) {
  return id_from<runtime::InteractionClassId>(handle);
}

// Federates often keep an object's handle in an int, so it fits one while the numbers allow.
runtime::ObjectId object_id(RTI::ObjectHandle handle);
RTI::ObjectHandle handle_of(runtime::ObjectId object);

runtime::MessageId message_id(RTI::EventRetractionHandle event);
RTI::EventRetractionHandle handle_of(runtime::MessageId message);

runtime::AttributeSet ids_of(const RTI::AttributeHandleSet& attributes);
IdSet<runtime::FederateId> ids_of(const RTI::FederateHandleSet& federates);

// The handles count from 1, in the order of the runtime's enumerators.
runtime::Order order_from(RTI::OrderingHandle handle);
runtime::Transportation transportation_from(RTI::TransportationHandle handle);
inline RTI::Handle handle_of(runtime::Order order) { return static_cast<RTI::Handle>(order) + 1; }
inline RTI::Handle handle_of(runtime::Transportation transportation) {
  return static_cast<RTI::Handle>(transportation) + 1;
}

// Without its closing zero.
inline runtime::Bytes tag_from(const char* tag) { return runtime::string_bytes(or_empty(tag)); }
inline std::string_view text_of(runtime::Bytes bytes) {
  return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}
// Throws RTIinternalError if it is null.
std::string required(const char* text, const char* what);

// A federation that a 1516 federate has created may have integer time.
runtime::Typed<runtime::Time> time_from(double time, runtime::TimeKind kind);
runtime::Typed<runtime::Interval> lookahead_from(double lookahead, runtime::TimeKind kind);
template <class Value>
double number_of(runtime::Typed<Value> typed) {
  const std::uint64_t bits = typed.value.value;
  if (typed.kind == runtime::TimeKind::float64) return std::bit_cast<double>(bits);
  if (bits == lbts::final_time(typed.kind).value) return positive_infinity;
  // Each half converts exactly, where the whole would be rounded as the thread's mode says.
  const auto low = static_cast<std::uint32_t>(bits);
  return nearest_sum(static_cast<double>(bits - low), low);
}

}  // namespace tutti::hla13
