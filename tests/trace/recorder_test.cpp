#include "runtime/trace/recorder.h"
#include "base/unicode.h"

#include <gmock/gmock.h>

#include <random>

#include "runtime/silent_transport.h"
#include "runtime/trace/trace_file.h"

namespace tutti::runtime::trace {
namespace {

// Spans from a nanosecond to a millisecond long, of every activity, with gaps.
std::vector<Span> random_spans(unsigned seed, std::size_t count) {
  std::mt19937_64 random(seed);
  std::vector<Span> spans;
  for (Nanos now = 12345; spans.size() < count; now = spans.back().end) {
    if (!spans.empty() && random() % 50 == 0) now += static_cast<Nanos>(random() % 5000);
    const auto length = static_cast<Nanos>(1 + random() % (1 << random() % 20));
    const auto activity = static_cast<Activity>(random() % (activity_count - 1));
    spans.push_back({now, now + length, {activity, TimeKind::integer64, Time(spans.size())}});
  }
  return spans;
}

const Span& covering(const std::vector<Span>& spans, Nanos instant) {
  return *std::ranges::upper_bound(spans, instant, {}, &Span::end);
}

TEST(Timeline, ThinningKeepsTheTotalsAndTheStateAtEachMultipleOfTheGrain) {
  constexpr std::size_t most = 64;
  for (unsigned seed = 0; seed < 10; ++seed) {
    const std::vector<Span> plain = random_spans(seed, 5000);
    Timeline timeline;
    Durations expected{};
    for (const Span& span : plain) {
      timeline.add(span.state, span.start, span.end);
      timeline.thin_to(most);
      expected[static_cast<std::size_t>(span.state.activity)] += span.end - span.start;
    }
    ASSERT_LE(timeline.spans().size(), most);

    Durations kept{};
    Nanos reached = plain.front().start;
    for (const Span& span : timeline.spans()) {
      ASSERT_EQ(std::exchange(reached, span.end), span.start);
      for (std::size_t i = 0; i + 1 < activity_count; ++i) kept[i] += span.spent[i];
    }
    EXPECT_EQ(reached, plain.back().end);
    EXPECT_EQ(kept, expected);

    EXPECT_GE(reached / timeline.grain(), most / 4 - 1);
    for (Nanos at = timeline.grain(); at < reached; at += timeline.grain()) {
      const Span& truth = covering(plain, at);
      const Span& span = covering(timeline.spans(), at);
      EXPECT_FALSE(span.mixed);
      EXPECT_TRUE(span.state == (truth.start <= at ? truth.state : State())) << seed << ' ' << at;
    }
  }
}

TEST(Timeline, AShortRunIsKeptWhole) {
  Timeline timeline;
  for (Nanos i = 0; i < 64; ++i) {
    timeline.add({i % 2 == 0 ? Activity::computing : Activity::time}, i, i + 1);
    timeline.thin_to(64);
  }
  EXPECT_EQ(timeline.spans().size(), 64);
  EXPECT_TRUE(std::ranges::none_of(timeline.spans(), &Span::mixed));
}

TEST(JobClock, FindsAnOffsetAndFollowsItsDriftWithoutGoingBack) {
  JobClock clock;  // the home rank's is 5000 ahead
  clock.add({.sent = 0, .home = 5010, .returned = 900});
  clock.add({.sent = 1000, .home = 6700, .returned = 1710});
  clock.start(5000);
  EXPECT_EQ(clock.error(), 10);
  EXPECT_EQ(clock.at(2000), 2000);
  clock.add({.sent = 3000, .home = 8900, .returned = 4000});  // slow, and says nothing new
  EXPECT_EQ(clock.at(4000), 4000);
  clock.add({.sent = 4000, .home = 8800, .returned = 4010});  // only 4800 ahead now
  EXPECT_EQ(clock.at(4010), 4000);
  EXPECT_EQ(clock.at(5000), 4800);
}

TEST(JobClock, TakesTheSameClockAsItIs) {
  JobClock clock;
  clock.add({.sent = 100, .home = 110, .returned = 900});
  clock.start(100);
  EXPECT_TRUE(clock.is_home_clock());
  EXPECT_EQ(clock.at(1000), 900);
}

TEST(Recorder, EverMoreFederatesShareOneTrackAndLoseNoTime) {
  Recorder recorder(1);
  constexpr Nanos federates = 5000;
  for (Nanos i = 0; i < federates; ++i) {
    const Name name{"f", std::to_string(i), Rank(0)};
    recorder.add(recorder.track_for(name, ""), {Activity::computing}, 3 * i, 3 * i + 3);
    EXPECT_EQ(recorder.peer_for(name), i < 4096 ? i + 1 : 0);
  }
  EXPECT_EQ(recorder.track_for({"f", "7", Rank(0)}, ""), 7);
  const Record& record = recorder.record();
  ASSERT_EQ(record.tracks.size(), 1025);
  EXPECT_EQ(record.tracks.back().name.federate, "(others)");
  EXPECT_EQ(record.tracks.back().spent[0], 3 * (federates - 1024));
}

TEST(TraceFile, HasOnlyWellFormedText) {
  Recorder recorder(1);
  recorder.track_for({"f", "a\xff\"\\\n\x7f\xc3\xa9", Rank(0)}, "");
  EXPECT_THAT(trace_text({&recorder.record(), 1}, test::SilentTransport()),
              testing::HasSubstr("\"a\xef\xbf\xbd\\\"\\\\\\u000a\\u007f\xc3\xa9\""));
}

TEST(TraceFile, KeepsANameButGivesViewersItsEscapes) {
  Recorder recorder(1);
  recorder.track_for({"f", "a\x1b\xc2\x9b" + to_utf8(std::wstring(1, 0x202E)), Rank(0)}, "");
  const std::string text = trace_text({&recorder.record(), 1}, test::SilentTransport());
  EXPECT_THAT(text, testing::HasSubstr(R"("name":"a\u001b\u009b\u202e","type")"));
  EXPECT_THAT(text, testing::HasSubstr(R"("name":"a\\x1b\\u009b\\u202e (f, rank 0))"));
}

}  // namespace
}  // namespace tutti::runtime::trace
