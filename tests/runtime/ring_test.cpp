#include <gtest/gtest.h>

#include <deque>
#include <random>
#include <thread>

#include "runtime/transport/ring.h"
#include "runtime/wire/codec.h"

namespace tutti::runtime {
namespace {

// It starts full of what would pass for records.
struct TestRing {
  static constexpr std::size_t capacity = 2048;

  TestRing() {
    memory.fill(std::byte{1});
    std::fill_n(memory.begin(), RingPlace::size_for(cache_line), std::byte{});
  }

  alignas(cache_line) std::array<std::byte, RingPlace::size_for(capacity)> memory;
  RingPlace place{memory.data(), capacity};
  RingWriter writer{place};
  RingReader reader{place};
};

std::string ring_message(std::size_t number) {
  return std::string(number * 37 % (TestRing::capacity / 4 + 1), static_cast<char>(number | 1));
}

TEST(Ring, RefusesWhenFullAndNeverShowsAnOldRecord) {
  TestRing ring;
  std::mt19937 random(1);
  std::size_t written = 0;
  std::size_t read = 0;
  std::size_t refused = 0;
  while (read < 5000) {
    if (random() % 2 == 0) {
      const bool fitted =
          ring.writer.write({string_bytes(ring_message(written)), written % 3 == 0});
      ASSERT_TRUE(fitted || written > read);
      ++(fitted ? written : refused);
      continue;
    }
    const std::optional<Parcel> parcel = ring.reader.peek();
    ASSERT_EQ(parcel.has_value(), read < written);
    if (!parcel) continue;
    ASSERT_EQ(bytes_string(parcel->bytes), ring_message(read));
    ASSERT_EQ(parcel->announces, read++ % 3 == 0);
    ring.reader.pop(*parcel);
  }
  EXPECT_GT(refused, 100U);
}

TEST(Ring, CarriesEverythingBetweenTwoThreads) {
  constexpr std::size_t count = 20'000;
  TestRing ring;
  const std::jthread writing([&] {
    for (std::size_t i = 0; i < count; ++i) {
      while (!ring.writer.write({string_bytes(ring_message(i))})) std::this_thread::yield();
    }
  });
  std::size_t wrong = 0;
  for (std::size_t i = 0; i < count; ++i) {
    std::optional<Parcel> parcel;
    while (!(parcel = ring.reader.peek())) std::this_thread::yield();
    wrong += bytes_string(parcel->bytes) == ring_message(i) ? 0 : 1;
    ring.reader.pop(*parcel);
  }
  EXPECT_EQ(wrong, 0U);
}

}  // namespace
}  // namespace tutti::runtime
