#pragma once

#include <bit>
#include <cstdint>
#include <limits>
#include <string>

#include "base/float_arithmetic.h"
#include "base/strong_id.h"

namespace tutti::lbts {

enum class TimeKind : std::uint8_t { float64, integer64 };

// Logical times and intervals are never negative, so the bits of either kind order as the values
// do, and take only 63 of the 64.
using Time = StrongId<struct TimeTag, std::uint64_t>;
using Interval = StrongId<struct IntervalTag, std::uint64_t>;

constexpr Time final_time(TimeKind kind) {
  return kind == TimeKind::float64
             ? Time(std::bit_cast<std::uint64_t>(std::numeric_limits<double>::max()))
             : Time(std::numeric_limits<std::int64_t>::max());
}

// Of a number that is not below zero. Federates write infinity for the final time; and -0 is 0.
constexpr Time float_time(double number) {
  return Time(std::min(float_bits::magnitude(number), final_time(TimeKind::float64).value));
}

// A lower bound on timestamps: "at t or later" (closed) or "later than t" (open). Bounds order by
// how much they rule out. The default one rules out nothing.
class Bound {
 public:
  constexpr Bound() = default;
  static constexpr Bound closed(Time time) { return Bound(time.value << 1); }
  static constexpr Bound open(Time time) { return Bound(time.value << 1 | 1); }
  static constexpr Bound from_key(std::uint64_t key) { return Bound(key); }
  static constexpr Bound never() { return Bound(std::numeric_limits<std::uint64_t>::max()); }

  constexpr Time time() const { return Time(key_ >> 1); }
  constexpr bool is_open() const { return (key_ & 1) != 0; }
  constexpr bool allows(Time time) const { return closed(time).key_ >= key_; }
  // The least bound above this one.
  constexpr Bound next() const { return *this == never() ? *this : Bound(key_ + 1); }
  // The least bound that rules out the same times: "later than 5" for "6 or later".
  constexpr Bound least_equivalent() const {
    return is_open() || key_ == 0 ? *this : Bound(key_ - 1);
  }
  constexpr std::uint64_t key() const { return key_; }
  friend constexpr bool operator==(Bound, Bound) = default;
  friend constexpr std::strong_ordering operator<=>(Bound a, Bound b) { return a.key_ <=> b.key_; }

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& key_;
  }

 private:
  constexpr explicit Bound(std::uint64_t key) : key_(key) {}
  std::uint64_t key_ = 0;
};

// The bound on what a federate sends, if it acts no earlier than `from`. Past the final time the
// sum is "never"; a lookahead that rounding swallows still rules out `from` itself.
constexpr Bound add_lookahead(TimeKind kind, Bound from, Interval lookahead) {
  if (lookahead.value == 0 || from == Bound::never()) return from;
  const Time time = from.time();
  const Time sum(kind == TimeKind::integer64 ? time.value + lookahead.value
                                             : std::bit_cast<std::uint64_t>(nearest_sum(
                                                   std::bit_cast<double>(time.value),
                                                   std::bit_cast<double>(lookahead.value))));
  if (sum > final_time(kind)) return Bound::never();
  return sum == time ? Bound::open(time) : Bound::closed(sum);
}

// The earliest time that a bound allows, or else the final time.
constexpr Time first_allowed(TimeKind kind, Bound bound) {
  if (bound.time() >= final_time(kind)) return final_time(kind);
  return Time(bound.time().value + (bound.is_open() ? 1 : 0));
}

constexpr Interval difference(TimeKind kind, Time later, Time earlier) {
  if (kind == TimeKind::integer64) return Interval(later.value - earlier.value);
  return Interval(std::bit_cast<std::uint64_t>(
      nearest_sum(std::bit_cast<double>(later.value), -std::bit_cast<double>(earlier.value))));
}

std::string to_string(TimeKind kind, Time time);
std::string to_string(TimeKind kind, Interval interval);
// "5 or later", "later than 5".
std::string to_string(TimeKind kind, Bound bound);

}  // namespace tutti::lbts
