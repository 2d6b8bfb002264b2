#include <RTI/time/HLAfloat64TimeFactory.h>
#include <RTI/time/HLAinteger64TimeFactory.h>

#include <cmath>

#include "float_modes.h"
#include "hla_api/ieee1516e/types/time_access.h"
#include "hla_types/bytes.h"

namespace tutti::test {
namespace {

using namespace rti1516e;
using namespace ieee1516e;

TEST(TimeFactory, IsChosenByName) {
  const auto make = LogicalTimeFactoryFactory::makeLogicalTimeFactory;
  EXPECT_EQ(make(L"")->getName(), L"HLAfloat64Time");
  EXPECT_EQ(make(L"HLAfloat64Time")->makeZero()->implementationName(), L"HLAfloat64Time");
  EXPECT_EQ(make(L"HLAinteger64Time")->makeFinal()->implementationName(), L"HLAinteger64Time");
  EXPECT_EQ(make(L"Sundial").get(), nullptr);
}

TEST(TimeFactory, MakesTheStandardValues) {
  HLAfloat64TimeFactory floats;
  EXPECT_EQ(contents(floats.makeInitial()->encode()), Bytes(8));
  EXPECT_EQ(contents(floats.makeFinal()->encode()),
            (Bytes{0x7F, 0xEF, 255, 255, 255, 255, 255, 255}));
  EXPECT_EQ(contents(floats.makeEpsilon()->encode()), (Bytes{0, 0, 0, 0, 0, 0, 0, 1}));

  HLAinteger64TimeFactory integers;
  EXPECT_EQ(contents(integers.makeInitial()->encode()), Bytes(8));
  EXPECT_EQ(contents(integers.makeFinal()->encode()),
            (Bytes{0x7F, 255, 255, 255, 255, 255, 255, 255}));
  EXPECT_EQ(contents(integers.makeEpsilon()->encode()), (Bytes{0, 0, 0, 0, 0, 0, 0, 1}));
}

TEST(LogicalTime, BothKindsKeepToTheAxis) {
  for (const wchar_t* name : {L"HLAfloat64Time", L"HLAinteger64Time"}) {
    SCOPED_TRACE(to_utf8(name));
    const auto factory = LogicalTimeFactoryFactory::makeLogicalTimeFactory(name);
    const auto first = factory->makeInitial();
    const auto last = factory->makeFinal();
    const auto epsilon = factory->makeEpsilon();
    const auto length = factory->makeZero();

    EXPECT_THROW(*first -= *epsilon, IllegalTimeArithmetic);
    EXPECT_THROW(*last += *epsilon, IllegalTimeArithmetic);
    EXPECT_THROW(*length -= *epsilon, IllegalTimeArithmetic);
    EXPECT_THROW(length->setToDifference(*first, *last), IllegalTimeArithmetic);
    EXPECT_TRUE(first->isInitial() && last->isFinal() && length->isZero() && epsilon->isEpsilon());
    EXPECT_TRUE((*last += *length).isFinal());

    length->setToDifference(*last, *first);
    EXPECT_THROW(*length += *length, IllegalTimeArithmetic);
    EXPECT_TRUE((*first += *length).isFinal());
    EXPECT_TRUE((*first -= *epsilon) < *last);
  }
}

TEST(LogicalTime, Compares) {
  const HLAfloat64Time one(1);
  const HLAfloat64Time two(2);
  const LogicalTime& early = one;
  const LogicalTime& late = two;
  EXPECT_TRUE(early < late && early <= late && late > early && late >= early);
  EXPECT_FALSE(late < early || late <= early || early > late || early >= late || early == late);
  EXPECT_TRUE(early == HLAfloat64Time(1) && early <= HLAfloat64Time(1) &&
              early >= HLAfloat64Time(1));
}

TEST(LogicalTime, AFloatStepIsNeverLostToRounding) {
  HLAfloat64Time time(1e18);
  time += HLAfloat64Interval(1);
  EXPECT_EQ(time.getTime(), 1e18 + 128);
  time -= *HLAfloat64TimeFactory().makeEpsilon();
  EXPECT_EQ(time.getTime(), 1e18);

  time.setTime(0.1);
  time += HLAfloat64Interval(0.2);
  EXPECT_EQ(time.getTime(), 0.1 + 0.2);
  EXPECT_EQ(time.toString(), L"0.30000000000000004");
  EXPECT_THROW(time += HLAfloat64Interval(std::nan("")), IllegalTimeArithmetic);
}

TEST(LogicalTime, TheFloatingPointModeChangesNothing) {
  in_every_float_mode([] {
    HLAfloat64TimeFactory factory;
    const auto epsilon = factory.makeEpsilon();
    const auto zero = factory.makeZero();
    EXPECT_TRUE(epsilon->isEpsilon() && !epsilon->isZero() && !zero->isEpsilon());
    EXPECT_TRUE(*zero < *epsilon && !(*zero == *epsilon) && !(*zero >= *epsilon));

    HLAfloat64Time time;
    EXPECT_THROW(time -= *epsilon, IllegalTimeArithmetic);
    EXPECT_FALSE((time += *epsilon).isInitial());
    EXPECT_EQ(time.toString(), L"5e-324");
    zero->setToDifference(time, HLAfloat64Time());
    EXPECT_TRUE(zero->isEpsilon());
    EXPECT_THROW(zero->setToDifference(HLAfloat64Time(), time), IllegalTimeArithmetic);
    Bytes below_zero{0x80, 0, 0, 0, 0, 0, 0, 1};
    EXPECT_THROW(time.decode(below_zero.data(), below_zero.size()), CouldNotDecode);

    EXPECT_EQ((HLAfloat64Time(5) += *epsilon).toString(), L"5.000000000000001");
    EXPECT_EQ((HLAfloat64Time(0.1) += HLAfloat64Interval(0.2)).toString(), L"0.30000000000000004");
    EXPECT_EQ((HLAfloat64Time(0.1) += HLAfloat64Interval(0.7)).toString(), L"0.7999999999999999");
    EXPECT_THROW(*factory.makeFinal() += *epsilon, IllegalTimeArithmetic);
  });
}

TEST(LogicalTime, IntegersAreExactBeyondADouble) {
  HLAinteger64Time time(1LL << 60);
  time += HLAinteger64Interval(1);
  EXPECT_EQ(time.getTime(), (1LL << 60) + 1);
  EXPECT_EQ(
      message_of<IllegalTimeArithmetic>([] { HLAinteger64Time(3) -= HLAinteger64Interval(5); }),
      "3 - 5 is outside the range of HLAinteger64Time, which is 0 to 9223372036854775807");
}

TEST(LogicalTime, KindsDoNotMix) {
  HLAfloat64Time time(1);
  HLAfloat64Interval interval;
  const HLAinteger64Time integer_time(2);
  const HLAinteger64Interval integer_interval(2);
  const LogicalTime& other_time = integer_time;
  const LogicalTimeInterval& other_interval = integer_interval;

  EXPECT_THROW(time = other_time, InvalidLogicalTime);
  EXPECT_THROW(time += other_interval, InvalidLogicalTimeInterval);
  EXPECT_THROW(interval = other_interval, InvalidLogicalTimeInterval);
  EXPECT_THROW(interval.setToDifference(other_time, time), InvalidLogicalTime);
  EXPECT_THAT(message_of<InvalidLogicalTime>([&] { return time < other_time; }),
              testing::HasSubstr("2 belongs to HLAinteger64Time, but one of HLAfloat64Time"));
}

TEST(LogicalTime, TheDowncastAcceptsSubclassesOnly) {
  struct OwnTime : HLAfloat64Time {};
  OwnTime own;
  set_value<HLAfloat64Time>(own, 2.5);
  const LogicalTime& time = own;
  EXPECT_EQ(as<HLAfloat64Time>(time), &own);
  EXPECT_EQ(as<HLAinteger64Time>(time), nullptr);
  EXPECT_EQ(value_of(HLAfloat64Time(time)), 2.5);
}

TEST(LogicalTime, DecodesOnlyATimeOnTheAxis) {
  HLAfloat64TimeFactory factory;
  Bytes longer = {0x3F, 0xF8, 0, 0, 0, 0, 0, 0, 99};
  EXPECT_EQ(factory.decodeLogicalTime(longer.data(), longer.size())->toString(), L"1.5");
  EXPECT_EQ(factory.decodeLogicalTimeInterval(HLAfloat64Interval(2).encode())->toString(), L"2");
  EXPECT_THROW(factory.decodeLogicalTime(data_of(longer)), CouldNotDecode);
  EXPECT_THROW(factory.decodeLogicalTime(longer.data(), 7), CouldNotDecode);
  EXPECT_THROW(factory.decodeLogicalTime(data_of(Bytes(8, 255))), CouldNotDecode);
  EXPECT_THROW(HLAinteger64Interval().decode(data_of(Bytes(8, 255))), CouldNotDecode);
  EXPECT_THROW(HLAinteger64Time().encode(longer.data(), 7), CouldNotEncode);
}

}  // namespace
}  // namespace tutti::test
