#include "hla_api/hla13/types/time.h"

#include <fmt/core.h>

#include <bit>
#include <boost/endian/conversion.hpp>
#include <cmath>
#include <functional>

#include "base/float_arithmetic.h"

using RTI::Boolean;
using RTI::Double;
using RTI::FedTime;
using tutti::compare;
using tutti::hla13::number_of;

namespace {

// Positive infinity is a finite double, and no small step may move it.
double time_step(double from, double distance) {
  const bool is_infinite = std::abs(from) >= tutti::hla13::positive_infinity;
  return is_infinite ? tutti::nearest_sum(from, distance) : tutti::step(from, distance);
}

// One class serves for times and lookaheads, so either term may be the small one.
double time_sum(double a, double b) {
  return std::abs(a) < std::abs(b) ? time_step(b, a) : time_step(a, b);
}

double time_step_back(double from, double distance) { return time_step(from, -distance); }

}  // namespace

double tutti::hla13::number_of(const FedTime& time) {
  if (typeid(time) == typeid(RTIfedTime)) return static_cast<const RTIfedTime&>(time).getTime();
  if (const auto* derived = dynamic_cast<const RTIfedTime*>(&time)) return derived->getTime();
  throw RTI::InvalidFederationTime("the time is not an RTIfedTime, which is all that Tutti takes");
}

FedTime::~FedTime() = default;

RTIfedTime::RTIfedTime() : RTIfedTime(0.0) {}
RTIfedTime::RTIfedTime(const Double& value) : value_(value), unused_{} {}
RTIfedTime::RTIfedTime(const FedTime& other) : RTIfedTime(number_of(other)) {}
RTIfedTime::RTIfedTime(const RTIfedTime& other) : RTIfedTime(other.value_) {}
RTIfedTime::~RTIfedTime() = default;

Double RTIfedTime::getTime() const { return value_; }
void RTIfedTime::setZero() { value_ = 0; }
Boolean RTIfedTime::isZero() { return *this == 0.0; }
void RTIfedTime::setEpsilon() { value_ = 1e-9; }
void RTIfedTime::setPositiveInfinity() { value_ = tutti::hla13::positive_infinity; }
Boolean RTIfedTime::isPositiveInfinity() {
  return Boolean(value_ >= tutti::hla13::positive_infinity);
}

// As HLAfloat64Time is encoded.
int RTIfedTime::encodedLength() const { return sizeof value_; }
void RTIfedTime::encode(char* into) const {
  boost::endian::store_big_u64(reinterpret_cast<unsigned char*>(into),
                               std::bit_cast<std::uint64_t>(value_));
}

int RTIfedTime::getPrintableLength() const {
  return static_cast<int>(fmt::formatted_size("{}", value_) + 1);
}
void RTIfedTime::getPrintableString(char* into) { *fmt::format_to(into, "{}", value_) = '\0'; }

Boolean RTIfedTime::operator<=(const FedTime& other) const {
  return Boolean(std::is_lteq(compare(value_, number_of(other))));
}
Boolean RTIfedTime::operator<(const FedTime& other) const {
  return Boolean(std::is_lt(compare(value_, number_of(other))));
}
Boolean RTIfedTime::operator>=(const FedTime& other) const {
  return Boolean(std::is_gteq(compare(value_, number_of(other))));
}
Boolean RTIfedTime::operator>(const FedTime& other) const {
  return Boolean(std::is_gt(compare(value_, number_of(other))));
}
Boolean RTIfedTime::operator==(const FedTime& other) const { return *this == number_of(other); }
Boolean RTIfedTime::operator!=(const FedTime& other) const { return *this != number_of(other); }
Boolean RTIfedTime::operator==(const Double& value) const {
  return Boolean(std::is_eq(compare(value_, value)));
}
Boolean RTIfedTime::operator!=(const Double& value) const {
  return Boolean(std::is_neq(compare(value_, value)));
}

FedTime& RTIfedTime::operator=(const FedTime& other) { return *this = number_of(other); }
// NOLINTNEXTLINE(bugprone-unhandled-self-assignment)
FedTime& RTIfedTime::operator=(const RTIfedTime& other) { return *this = other.value_; }
FedTime& RTIfedTime::operator=(const Double& value) {
  value_ = value;
  return *this;
}

// NOLINTBEGIN(bugprone-macro-parentheses)
#define TUTTI_ARITHMETIC(sign, assigning, function)                                             \
  FedTime& RTIfedTime::operator assigning(const Double& value) {                                \
    return *this = function(value_, value);                                                     \
  }                                                                                             \
  FedTime& RTIfedTime::operator assigning(const FedTime& other) {                               \
    return *this assigning number_of(other);                                                    \
  }                                                                                             \
  RTIfedTime RTIfedTime::operator sign(const Double& value) { return function(value_, value); } \
  RTIfedTime RTIfedTime::operator sign(const FedTime& other) {                                  \
    return function(value_, number_of(other));                                                  \
  }                                                                                             \
  RTIfedTime operator sign(const Double& value, const FedTime& time) {                          \
    return function(value, number_of(time));                                                    \
  }
TUTTI_ARITHMETIC(+, +=, time_sum)
TUTTI_ARITHMETIC(-, -=, time_step_back)
TUTTI_ARITHMETIC(*, *=, std::multiplies<>())
TUTTI_ARITHMETIC(/, /=, std::divides<>())
#undef TUTTI_ARITHMETIC
// NOLINTEND(bugprone-macro-parentheses)

std::ostream& operator<<(std::ostream& stream, const FedTime& time) {
  return stream << number_of(time);
}
