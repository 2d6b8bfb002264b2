// The standard fixes unrelated classes for the two kinds of time, so macros stamp out their
// members. The rules are in time_rules.h.
#include <RTI/time/HLAfloat64TimeFactory.h>
#include <RTI/time/HLAinteger64TimeFactory.h>

#include <ostream>

#include "hla_api/ieee1516e/types/big_endian.h"
#include "hla_api/ieee1516e/types/time_rules.h"

namespace rti1516e {

using namespace tutti::ieee1516e;
using tutti::AutoPtr;

namespace {

template <class Concrete>
std::uint64_t word_of(const Concrete& object) {
  return std::bit_cast<std::uint64_t>(value_of(object));
}

template <class Concrete>
bool holds_value(const Concrete& object, NumberOf<Concrete> value) {
  return std::is_eq(order_of(value_of(object), value));
}

template <class Base, class Concrete, class... Source>
AutoPtr<Base> decoded(const Source&... source) {
  Concrete object;
  object.decode(source...);
  return AutoPtr<Base>(new Concrete(object));
}

}  // namespace

LogicalTime::~LogicalTime() noexcept = default;
LogicalTimeInterval::~LogicalTimeInterval() noexcept = default;
LogicalTimeFactory::~LogicalTimeFactory() noexcept = default;

// Pure, but the implicit assignment of a federate's own time class calls them.
LogicalTime& LogicalTime::operator=(const LogicalTime&) = default;
LogicalTimeInterval& LogicalTimeInterval::operator=(const LogicalTimeInterval&) = default;

std::wostream& operator<<(std::wostream& stream, const LogicalTime& time) {
  return stream << time.toString();
}

std::wostream& operator<<(std::wostream& stream, const LogicalTimeInterval& interval) {
  return stream << interval.toString();
}

// NOLINTBEGIN(bugprone-macro-parentheses)
#define DEFINE_COMPARISON(Name, Base, op, holds)                        \
  bool Name::operator op(const Base& other) const {                     \
    return std::holds(order_of(value_of(*this), operand<Name>(other))); \
  }

#define DEFINE_COMMON(Name, Base, Interval, Number)                               \
  Name::Name() : _impl(nullptr) {}                                                \
  Name::Name(const Base& other) : Name(operand<Name>(other)) {}                   \
  Name::Name(const Name&) = default;                                              \
  Name::~Name() noexcept = default;                                               \
  Name::operator Number() const { return value_of(*this); }                       \
                                                                                  \
  Name& Name::operator=(const Name&) = default;                                   \
  Base& Name::operator=(const Base& other) {                                      \
    set_value(*this, operand<Name>(other));                                       \
    return *this;                                                                 \
  }                                                                               \
  Base& Name::operator+=(const LogicalTimeInterval& other) {                      \
    set_value(*this, sum(value_of(*this), operand<Interval>(other)));             \
    return *this;                                                                 \
  }                                                                               \
  Base& Name::operator-=(const LogicalTimeInterval& other) {                      \
    set_value(*this, difference(value_of(*this), operand<Interval>(other)));      \
    return *this;                                                                 \
  }                                                                               \
                                                                                  \
  DEFINE_COMPARISON(Name, Base, ==, is_eq)                                        \
  DEFINE_COMPARISON(Name, Base, <, is_lt)                                         \
  DEFINE_COMPARISON(Name, Base, <=, is_lteq)                                      \
  DEFINE_COMPARISON(Name, Base, >, is_gt)                                         \
  DEFINE_COMPARISON(Name, Base, >=, is_gteq)                                      \
                                                                                  \
  size_t Name::encodedLength() const { return word_size; }                        \
  VariableLengthData Name::encode() const {                                       \
    VariableLengthData bytes;                                                     \
    encode_word(word_of(*this), bytes);                                           \
    return bytes;                                                                 \
  }                                                                               \
  size_t Name::encode(void* buffer, size_t capacity) const {                      \
    return encode_word(word_of(*this), buffer, capacity, #Name);                  \
  }                                                                               \
  void Name::decode(const VariableLengthData& bytes) {                            \
    set_value(*this, from_word<Number>(decode_word(bytes, #Name), #Name));        \
  }                                                                               \
  void Name::decode(void* buffer, size_t size) {                                  \
    set_value(*this, from_word<Number>(decode_word(buffer, size, #Name), #Name)); \
  }                                                                               \
                                                                                  \
  std::wstring Name::toString() const {                                           \
    return tutti::to_wide(fmt::format("{}", value_of(*this)));                    \
  }                                                                               \
  std::wstring Name::implementationName() const {                                 \
    return tutti::to_wide(name_of_implementation<Number>);                        \
  }

#define DEFINE_TIME(Time, Interval, Number)                                     \
  DEFINE_COMMON(Time, LogicalTime, Interval, Number)                            \
  Number Time::getTime() const { return value_of(*this); }                      \
  void Time::setTime(Number value) { set_value(*this, value); }                 \
  bool Time::isInitial() const { return holds_value(*this, 0); }                \
  bool Time::isFinal() const { return value_of(*this) >= final_value<Number>; } \
  void Time::setInitial() { set_value(*this, 0); }                              \
  void Time::setFinal() { set_value(*this, final_value<Number>); }

#define DEFINE_INTERVAL(Time, Interval, Number)                                          \
  DEFINE_COMMON(Interval, LogicalTimeInterval, Interval, Number)                         \
  Interval::Interval(Number value) { set_value(*this, value); }                          \
  Number Interval::getInterval() const { return value_of(*this); }                       \
  void Interval::setInterval(Number value) { set_value(*this, value); }                  \
  bool Interval::isZero() const { return holds_value(*this, 0); }                        \
  bool Interval::isEpsilon() const { return holds_value(*this, epsilon_value<Number>); } \
  void Interval::setZero() { set_value(*this, 0); }                                      \
  void Interval::setEpsilon() { set_value(*this, epsilon_value<Number>); }               \
  void Interval::setToDifference(const LogicalTime& later, const LogicalTime& earlier) { \
    set_value(*this, distance(operand<Time>(later), operand<Time>(earlier)));            \
  }

#define DEFINE_FACTORY(Factory, Time, Interval, Number)                                            \
  Factory::Factory() = default;                                                                    \
  Factory::~Factory() noexcept = default;                                                          \
  std::wstring Factory::getName() const { return tutti::to_wide(name_of_implementation<Number>); } \
                                                                                                   \
  AutoPtr<Time> Factory::makeLogicalTime(Number value) { return AutoPtr<Time>(new Time(value)); }  \
  AutoPtr<LogicalTime> Factory::makeInitial() { return AutoPtr<LogicalTime>(new Time); }           \
  AutoPtr<LogicalTime> Factory::makeFinal() {                                                      \
    return AutoPtr<LogicalTime>(new Time(final_value<Number>));                                    \
  }                                                                                                \
  AutoPtr<LogicalTime> Factory::decodeLogicalTime(const VariableLengthData& bytes) {               \
    return decoded<LogicalTime, Time>(bytes);                                                      \
  }                                                                                                \
  AutoPtr<LogicalTime> Factory::decodeLogicalTime(void* buffer, size_t size) {                     \
    return decoded<LogicalTime, Time>(buffer, size);                                               \
  }                                                                                                \
                                                                                                   \
  AutoPtr<Interval> Factory::makeLogicalTimeInterval(Number value) {                               \
    return AutoPtr<Interval>(new Interval(value));                                                 \
  }                                                                                                \
  AutoPtr<LogicalTimeInterval> Factory::makeZero() {                                               \
    return AutoPtr<LogicalTimeInterval>(new Interval);                                             \
  }                                                                                                \
  AutoPtr<LogicalTimeInterval> Factory::makeEpsilon() {                                            \
    return AutoPtr<LogicalTimeInterval>(new Interval(epsilon_value<Number>));                      \
  }                                                                                                \
  AutoPtr<LogicalTimeInterval> Factory::decodeLogicalTimeInterval(                                 \
      const VariableLengthData& bytes) {                                                           \
    return decoded<LogicalTimeInterval, Interval>(bytes);                                          \
  }                                                                                                \
  AutoPtr<LogicalTimeInterval> Factory::decodeLogicalTimeInterval(void* buffer, size_t size) {     \
    return decoded<LogicalTimeInterval, Interval>(buffer, size);                                   \
  }
// NOLINTEND(bugprone-macro-parentheses)

HLAfloat64Time::HLAfloat64Time(const double& value) { set_value(*this, value); }
DEFINE_TIME(HLAfloat64Time, HLAfloat64Interval, double)
DEFINE_INTERVAL(HLAfloat64Time, HLAfloat64Interval, double)
DEFINE_FACTORY(HLAfloat64TimeFactory, HLAfloat64Time, HLAfloat64Interval, double)

HLAinteger64Time::HLAinteger64Time(Integer64 value) { set_value(*this, value); }
DEFINE_TIME(HLAinteger64Time, HLAinteger64Interval, Integer64)
DEFINE_INTERVAL(HLAinteger64Time, HLAinteger64Interval, Integer64)
DEFINE_FACTORY(HLAinteger64TimeFactory, HLAinteger64Time, HLAinteger64Interval, Integer64)

AutoPtr<LogicalTimeFactory> HLAlogicalTimeFactoryFactory::makeLogicalTimeFactory(
    const std::wstring& name) {
  if (name.empty() || name == HLAfloat64TimeName) {
    return AutoPtr<LogicalTimeFactory>(new HLAfloat64TimeFactory);
  }
  if (name == HLAinteger64TimeName) return AutoPtr<LogicalTimeFactory>(new HLAinteger64TimeFactory);
  return AutoPtr<LogicalTimeFactory>();
}

}  // namespace rti1516e
