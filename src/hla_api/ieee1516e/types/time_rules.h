// What the standard time types share (IEEE 1516.1-2010, clause 12). An object can hold any number,
// which a service may then refuse; arithmetic and decoding yield only valid ones.
#pragma once

#include <bit>
#include <compare>
#include <cstdint>
#include <limits>
#include <string_view>
#include <type_traits>

#include "base/float_arithmetic.h"
#include "base/unicode.h"
#include "hla_api/ieee1516e/types/fail.h"
#include "hla_api/ieee1516e/types/time_access.h"

namespace tutti::ieee1516e {

template <class Number>
constexpr Number final_value = std::numeric_limits<Number>::max();

template <class Number>
constexpr Number epsilon_value = std::is_integral_v<Number>
                                     ? 1
                                     : std::numeric_limits<Number>::denorm_min();

template <class Number>
constexpr std::string_view name_of_implementation =
    std::is_integral_v<Number> ? "HLAinteger64Time" : "HLAfloat64Time";

template <class Number>
std::partial_ordering order_of(Number left, Number right) {
  if constexpr (std::is_integral_v<Number>) {
    return left <=> right;
  } else {
    return compare(left, right);
  }
}

// False for a NaN too.
template <class Number>
bool is_on_axis(Number value) {
  return std::is_gteq(order_of<Number>(value, 0)) && value <= final_value<Number>;
}

// The value of an operand, which must be a `Concrete`.
template <class Concrete, class Base>
NumberOf<Concrete> operand(const Base& object) {
  if (const auto* concrete = as<Concrete>(object)) return value_of(*concrete);
  using Invalid =
      std::conditional_t<std::is_same_v<Base, rti1516e::LogicalTime>, rti1516e::InvalidLogicalTime,
                         rti1516e::InvalidLogicalTimeInterval>;
  fail<Invalid>(
      "the value {} belongs to {}, but one of {} is needed; time implementations do not mix",
      to_utf8(object.toString()), to_utf8(object.implementationName()),
      name_of_implementation<NumberOf<Concrete>>);
}

template <class Number>
[[noreturn]] void fail_arithmetic(Number left, char operation, Number right) {
  fail<rti1516e::IllegalTimeArithmetic>("{} {} {} is outside the range of {}, which is 0 to {}",
                                        left, operation, right, name_of_implementation<Number>,
                                        final_value<Number>);
}

template <class Number>
Number sum(Number left, Number right) {
  Number result = 0;
  if constexpr (std::is_integral_v<Number>) {
    if (__builtin_add_overflow(left, right, &result)) fail_arithmetic(left, '+', right);
  } else {
    result = step(left, right);
  }
  if (!is_on_axis(result)) fail_arithmetic(left, '+', right);
  return result;
}

template <class Number>
Number difference(Number left, Number right) {
  Number result = 0;
  if constexpr (std::is_integral_v<Number>) {
    if (__builtin_sub_overflow(left, right, &result)) fail_arithmetic(left, '-', right);
  } else {
    result = step(left, -right);
  }
  if (!is_on_axis(result)) fail_arithmetic(left, '-', right);
  return result;
}

// Between two times the nearest number is the best answer, so no step is forced.
template <class Number>
Number distance(Number later, Number earlier) {
  if constexpr (std::is_integral_v<Number>) {
    return difference(later, earlier);
  } else {
    const double result = nearest_sum(later, -earlier);
    if (!is_on_axis(result)) fail_arithmetic(later, '-', earlier);
    return result;
  }
}

template <class Number>
Number from_word(std::uint64_t word, std::string_view type) {
  const auto value = std::bit_cast<Number>(word);
  if (!is_on_axis(value)) {
    fail<rti1516e::CouldNotDecode>("the bytes hold {}, but an {} is from 0 to {}", value, type,
                                   final_value<Number>);
  }
  return value;
}

}  // namespace tutti::ieee1516e
