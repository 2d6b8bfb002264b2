#include "hla_api/hla13/conversions.h"

#include <cmath>

namespace tutti::hla13 {
namespace {

// A short handle has the registrar above the serial number. A long one is the id, moved past them.
constexpr int short_serial_bits = 20;
constexpr RTI::ObjectHandle short_handles = RTI::ObjectHandle{1} << 31;

constexpr std::uint64_t low_bits(std::uint64_t number, int count) {
  return number & ((std::uint64_t{1} << count) - 1);
}

template <class Invalid>
std::uint64_t time_bits(double number, runtime::TimeKind kind, const char* what) {
  if (!std::is_gteq(compare(number, 0)))
    refuse<Invalid>("a {} cannot be {}; it must be zero or more", what, number);
  if (kind == runtime::TimeKind::float64) return lbts::float_time(number).value;
  if (number >= 0x1p63) return lbts::final_time(kind).value;
  if (std::is_eq(compare(number, std::floor(number)))) return static_cast<std::uint64_t>(number);
  refuse<Invalid>("the {} {} is not whole, and the federation uses HLAinteger64Time", what, number);
}

}  // namespace

runtime::ObjectId object_id(RTI::ObjectHandle handle) {
  if (handle >= short_handles) return runtime::ObjectId(handle - short_handles);
  return serial_id<runtime::ObjectId>(runtime::FederateId(handle >> short_serial_bits),
                                      low_bits(handle, short_serial_bits));
}

RTI::ObjectHandle handle_of(runtime::ObjectId object) {
  const std::uint64_t serial = low_bits(object.value, runtime::serial_bits);
  const RTI::ObjectHandle packed =
      RTI::ObjectHandle{maker_of(object).value} << short_serial_bits | serial;
  const bool fits = serial >> short_serial_bits == 0 && packed < short_handles;
  return fits ? packed : object.value + short_handles;
}

runtime::MessageId message_id(RTI::EventRetractionHandle event) {
  const bool fits = event.sendingFederate <= runtime::most_federates &&
                    event.theSerialNumber >> runtime::serial_bits == 0;
  if (!fits) return {};
  return serial_id<runtime::MessageId>(runtime::FederateId(event.sendingFederate),
                                       event.theSerialNumber);
}

RTI::EventRetractionHandle handle_of(runtime::MessageId message) {
  return {low_bits(message.value, runtime::serial_bits), maker_of(message).value};
}

runtime::AttributeSet ids_of(const RTI::AttributeHandleSet& attributes) {
  runtime::AttributeSet ids;
  for (RTI::ULong i = 0; i < attributes.size(); ++i)
    ids.insert(attribute_id(attributes.getHandle(i)));
  return ids;
}

IdSet<runtime::FederateId> ids_of(const RTI::FederateHandleSet& federates) {
  IdSet<runtime::FederateId> ids;
  for (RTI::ULong i = 0; i < federates.size(); ++i)
    ids.insert(id_from<runtime::FederateId>(federates.getHandle(i)));
  return ids;
}

runtime::Order order_from(RTI::OrderingHandle handle) {
  if (handle == 1 || handle == 2) return static_cast<runtime::Order>(handle - 1);
  refuse<RTI::InvalidOrderingHandle>("{} is not a handle from getOrderingHandle", handle);
}

runtime::Transportation transportation_from(RTI::TransportationHandle handle) {
  if (handle == 1 || handle == 2) return static_cast<runtime::Transportation>(handle - 1);
  refuse<RTI::InvalidTransportationHandle>("{} is not a handle from getTransportationHandle",
                                           handle);
}

std::string required(const char* text, const char* what) {
  if (text == nullptr) refuse<RTI::RTIinternalError>("the {} is null", what);
  return text;
}

runtime::Typed<runtime::Time> time_from(double time, runtime::TimeKind kind) {
  return {kind, runtime::Time(time_bits<RTI::InvalidFederationTime>(time, kind, "time"))};
}

runtime::Typed<runtime::Interval> lookahead_from(double lookahead, runtime::TimeKind kind) {
  return {kind, runtime::Interval(time_bits<RTI::InvalidLookahead>(lookahead, kind, "lookahead"))};
}

}  // namespace tutti::hla13
