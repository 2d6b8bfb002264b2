#include "base/float_arithmetic.h"

#include <limits>
#include <random>
#include <vector>

#include "float_modes.h"

namespace tutti::test {
namespace {

struct FloatCase {
  double a;
  double b;
  std::uint64_t sum;
  std::partial_ordering order;
};

// Exponents that are close, and few set bits, give the ties, carries and cancellations.
std::vector<FloatCase> hardware_results() {
  std::mt19937_64 random(1);
  const auto some_number = [&](std::uint64_t exponent) {
    std::uint64_t fraction = random() >> 12 >> random() % 53 << random() % 53;
    if (random() % 4 == 0) fraction = ~fraction;
    return std::bit_cast<double>(random() << 63 | std::min<std::uint64_t>(exponent, 2047) << 52 |
                                 fraction << 12 >> 12);
  };
  std::vector<FloatCase> cases;
  for (int count = 0; count < 40'000; ++count) {
    const std::uint64_t exponent =
        std::array<std::uint64_t, 3>{0, 2044, random() % 2047}[count % 3];
    const double a = some_number(exponent + random() % 3);
    const double b = some_number(exponent + random() % (count % 2 == 0 ? 3 : 70));
    cases.push_back({a, b, std::bit_cast<std::uint64_t>(a + b), a <=> b});
  }
  return cases;
}

TEST(FloatArithmetic, EveryModeGivesTheHardwaresDefaultResults) {
  const std::vector<FloatCase> cases = hardware_results();
  in_every_float_mode([&] {
    for (const auto& [a, b, sum, order] : cases) {
      ASSERT_TRUE(compare(a, b) == order) << std::hexfloat << a << ' ' << b;
      if (order == std::partial_ordering::unordered) continue;
      ASSERT_EQ(std::bit_cast<std::uint64_t>(nearest_sum(a, b)), sum)
          << std::hexfloat << a << ' ' << b;
    }
  });
}

}  // namespace
}  // namespace tutti::test
