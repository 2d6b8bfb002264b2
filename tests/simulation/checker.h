#pragma once

#include <fmt/core.h>

#include <array>
#include <compare>
#include <cstdint>
#include <limits>
#include <map>
#include <optional>
#include <set>
#include <stdexcept>
#include <string>
#include <vector>

namespace tutti::simulation {

struct Violation : std::runtime_error {
  using runtime_error::runtime_error;
};

template <class... Values>
void require(bool holds, fmt::format_string<Values...> format, Values&&... values) {
  if (!holds) throw Violation(fmt::format(format, std::forward<Values>(values)...));
}

inline constexpr double final_time = std::numeric_limits<double>::infinity();

// "At this time or later", or "later than this time".
struct Limit {
  double time = 0;
  bool strict = false;

  bool allows(double other) const { return strict ? other > time : other >= time; }
  friend bool operator==(const Limit&, const Limit&) = default;
  friend std::partial_ordering operator<=>(const Limit& a, const Limit& b) {
    return a.time != b.time ? a.time <=> b.time : a.strict <=> b.strict;
  }
};

enum class Request : std::uint8_t { tar, tara, nmr, nmra, fqr };

// Two interaction classes, and the attribute of each federate's object.
inline constexpr std::size_t topics = 3;
inline constexpr std::size_t update_topic = 2;
// An interaction class and an attribute with regions. RegionChecker says who is owed those.
inline constexpr std::size_t nearby_topic = 3;
inline constexpr std::size_t spot_topic = 4;

// Sees every federate's calls and callbacks as they happen, and throws at the first that breaks the
// standard or Tutti's manual. It shares no code or state with the runtime.
class Checker {
 public:
  using Who = std::size_t;
  using Serial = std::size_t;

  // What the standard lets a federate do next.
  struct View {
    std::string name;
    bool joined = false;
    bool regulating = false;
    bool constrained = false;
    double now = 0;
    double lookahead = 0;
    Limit promised;
    Limit horizon;
    std::array<bool, topics> subscribed{};
  };

  Checker(const std::vector<std::string>& names, bool delays_subscriptions);
  std::size_t size() const { return federates_.size(); }
  const View& view(Who who) const { return federates_[who]; }
  // The least timestamp that it may send or, above it, retract.
  Limit send_limit(Who who) const;

  void joined(Who who) { federates_[who].joined = true; }
  void resigned(Who who);
  void subscription_changed(Who who, std::size_t topic, bool subscribed);
  void achieved(Who who, const std::string& label);
  void synchronized(Who who, const std::string& label);

  void regulation_requested(Who who, double lookahead);
  void regulation_enabled(Who who, double time);
  void regulation_disabled(Who who);
  void lookahead_modified(Who who, double lookahead);
  void constraint_enabled(Who who, double time);
  void constraint_disabled(Who who);
  void requested(Who who, Request request, double target);
  void granted(Who who, double time);
  // It has read at this time.
  void closed_instant(Who who, double time);
  void queried(Who who, std::optional<double> galt, std::optional<double> lits);

  // `time` is there if the message goes in timestamp order.
  Serial sent(Who who, std::size_t topic, std::optional<double> time);
  void retracted(Serial serial);
  void discovered(Who who, Who owner);
  void received(Who who, Serial serial, std::optional<double> time, bool in_timestamp_order);
  void retraction_requested(Who who, Serial serial);

  void owe(Who who, Serial serial) { federates_[who].owed.insert(serial); }
  void forgive(Who who, Serial serial) { federates_[who].owed.erase(serial); }
  void forget_lits(Who who) { federates_[who].lits = 0; }
  std::size_t topic_of(Serial serial) const { return messages_.at(serial).topic; }

  // Once everything has arrived.
  void check_nothing_lost() const;

 private:
  struct Message {
    Who sender;
    std::size_t topic;
    std::optional<double> time;
    Limit due;  // a receiver granted past this must have had it
    bool retracted = false;
    std::set<Who> seen_by{};
    std::set<Who> committed_by{};  // got it in a way that cannot be undone
  };
  struct Subscription {
    std::uint64_t version = 0;
    std::optional<Limit> made_at;  // whoever is granted past this knows of it
    std::set<Who> known_to;
  };
  struct Advance {
    Request request;
    double target;
  };
  struct State : View {
    bool regulation_pending = false;
    std::optional<Advance> advance;
    std::vector<Serial> delivered;  // in timestamp order, during this advance
    std::set<Serial> owed;
    std::set<Serial> queued;  // owed once it subscribes, if subscriptions are judged at delivery
    std::set<Serial> retractions_owed;
    std::array<Subscription, topics> subscriptions;
    std::map<Who, Serial> last_receive_order;
    std::set<Who> discovered;
    double galt = 0;
    double lits = 0;
  };

  void check_grant_value(const State& state, double time) const;
  void check_timestamp_order(State& state, Serial serial);
  void move_horizon(Who who, Limit horizon, bool by_everyones_word);

  bool delays_subscriptions_;
  std::vector<State> federates_;
  std::vector<Message> messages_;
  // By label and federate: the versions of its subscriptions when it achieved the point.
  std::map<std::string, std::map<Who, std::array<std::uint64_t, topics>>> achievements_;
};

}  // namespace tutti::simulation
