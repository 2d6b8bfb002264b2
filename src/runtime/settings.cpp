#include "runtime/settings.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <toml++/toml.h>

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/algorithm/string/trim.hpp>
#include <charconv>
#include <cstdlib>
#include <filesystem>
#include <functional>
#include <sstream>

#include "base/suggestion.h"
#include "runtime/error.h"

namespace tutti::runtime {
namespace {

constexpr Fault bad_setting = Fault::InvalidLocalSettingsDesignator;
constexpr std::string_view prefix = "TUTTI_";

struct Setting {
  std::string key;
  std::string meaning;
  std::string allowed;
  std::string default_value;
  std::function<bool(Settings&, const std::string&)> set;  // false if the value is not allowed
};

// The values are in the order of the enumeration.
template <class Enum>
Setting choice(std::string key, Enum Settings::*field, std::vector<std::string> values,
               std::string meaning) {
  return {std::move(key), std::move(meaning), fmt::format("{}", fmt::join(values, ", ")),
          values[static_cast<std::size_t>(Settings().*field)],
          [field, values](Settings& settings, const std::string& value) {
            const auto found = std::ranges::find(values, boost::to_lower_copy(value));
            if (found != values.end()) settings.*field = static_cast<Enum>(found - values.begin());
            return found != values.end();
          }};
}

template <class Number>
Setting number(std::string key, Number Settings::*field, Number least, Number most,
               std::string allowed, std::string meaning) {
  return {std::move(key), std::move(meaning), std::move(allowed),
          fmt::format("{}", Settings().*field), [=](Settings& settings, const std::string& value) {
            Number& read = settings.*field;
            const char* end = value.data() + value.size();
            const auto [stop, error] = std::from_chars(value.data(), end, read);
            return error == std::errc() && stop == end && read >= least && read <= most;
          }};
}

std::vector<Setting> table() {
  return {
      choice("TUTTI_TIME", &Settings::time, {"hybrid", "async", "sync", "pull"},
             "The [time algorithm](time.md) of the federations that this federate creates."),
      choice("TUTTI_DDM", &Settings::ddm, {ddm::matcher_names.begin(), ddm::matcher_names.end()},
             "The [region matcher](region-matching.md) of the federations that it creates."),
      number("TUTTI_DDM_CELLS", &Settings::ddm_cells, 1U, ddm::most_cells,
             fmt::format("1 to {}", ddm::most_cells),
             "The cells on each dimension, for `grid` and `grid-exact`."),
      choice("TUTTI_SHARED_STATE", &Settings::shared_state,
             {sharedstate::policy_names.begin(), sharedstate::policy_names.end()},
             "The [policy](shared-state.md#policies) of the attributes that this federate shares."),
      number("TUTTI_SHARED_HISTORY_KB", &Settings::shared_history_kb, 1U, 1U << 30,
             fmt::format("1 to {}", 1U << 30),
             "How much of its writes to shared attributes may wait for slower federates, before "
             "it is [held back](shared-state.md#fossil-collection)."),
      {"TUTTI_SAVE_DIR",
       "Where the [saves](saving.md) that this federate asks for are written and read, by rank 0.",
       "a folder", Settings().save_dir,
       [](Settings& settings, const std::string& value) {
         return !(settings.save_dir = value).empty();
       }},
      choice("TUTTI_START", &Settings::start, {"together", "in-order"},
             "With [`in-order`](running.md#starting-in-order), a rank's first `connect` returns "
             "once the rank before it has joined a federation, or ended."),
      choice("TUTTI_ONE_SIDED", &Settings::one_sided, {"auto", "on", "off"},
             "Whether time bounds travel by one-sided puts or in messages. `auto` uses puts where "
             "they arrive unflushed; `on` refuses to start without a window."),
      choice("TUTTI_SHARED_MEMORY", &Settings::shared_memory, {"on", "off"},
             "Whether the ranks of one host talk through a shared window, or only through MPI."),
      number("TUTTI_BACKLOG_MB", &Settings::backlog_mb, 1U, 1U << 30,
             fmt::format("1 to {}", 1U << 30),
             "How much a rank's federates may have yet to take, before its senders are "
             "[held back](running.md#a-slow-receiver)."),
      number("TUTTI_STALL_SECONDS", &Settings::stall_seconds, 0.0,
             std::numeric_limits<double>::infinity(), "a number of seconds, 0 or more",
             "How long a wait lasts before a [stall report](stalls.md). 0 means never."),
      {"TUTTI_TRACE", "Where rank 0 writes a [trace](tracing.md) of the job.", "a file, or off",
       "off",
       [](Settings& settings, const std::string& value) {
         const std::string word = boost::to_lower_copy(value);
         settings.trace = word == "off" || word == "0" || word == "false" ? "" : value;
         // Whoever writes these wants a trace, but hardly in a file of that name.
         return !word.empty() && word != "on" && word != "1" && word != "true";
       }},
  };
}

// Outside the environment a key may be in either case, and without its prefix.
std::string full_key(const std::string& key) {
  const std::string upper = boost::to_upper_copy(key);
  return upper.starts_with(prefix) ? upper : std::string(prefix) + upper;
}

bool is_key(const std::string& key) {
  return std::ranges::any_of(table(), [&](const Setting& row) { return row.key == full_key(key); });
}

void set(Settings& settings, const std::string& key, const std::string& value, std::string place) {
  if (!place.empty()) place += ": ";
  std::vector<std::string> keys;
  for (const Setting& row : table()) {
    keys.push_back(row.key);
    if (row.key != full_key(key)) continue;
    if (row.set(settings, boost::trim_copy(value))) return;
    fail(bad_setting, "{}{} cannot be \"{}\"; it takes {}", place, row.key, value, row.allowed);
  }
  fail(bad_setting, "{}\"{}\" is not one of the settings, {}{}", place, key, fmt::join(keys, ", "),
       did_you_mean(full_key(key), keys));
}

std::string text_of(const toml::node& value) {
  if (const auto* text = value.as_string()) return text->get();
  if (const auto* flag = value.as_boolean()) return flag->get() ? "on" : "off";
  std::ostringstream text;
  value.visit([&](const auto& typed) { text << typed; });
  return text.str();
}

void read_file(Settings& settings, const std::string& file) {
  std::error_code unreadable;
  if (!std::filesystem::exists(file, unreadable)) return;
  try {
    for (const auto& [key, value] : toml::parse_file(file)) {
      set(settings, std::string(key.str()), text_of(value),
          fmt::format("{}:{}", file, key.source().begin.line));
    }
  } catch (const toml::parse_error& error) {
    fail(bad_setting, "{}:{}: {}", file, error.source().begin.line, error.description());
  }
}

void read_environment(Settings& settings) {
  for (const Setting& row : table()) {
    const char* value = std::getenv(row.key.c_str());
    if (value != nullptr && *value != '\0') set(settings, row.key, value, "in the environment");
  }
}

// Returns the parts that it ignored.
std::string read_designator(Settings& settings, std::string designator) {
  std::ranges::replace_if(
      designator, [](char letter) { return letter == ',' || letter == ';'; }, '\n');
  std::vector<std::string> ignored;
  std::istringstream parts(designator);
  for (std::string part; std::getline(parts, part);) {
    boost::trim(part);
    const std::size_t equals = part.find('=');
    const std::string key = boost::trim_copy(part.substr(0, equals));
    if (is_key(key) || boost::to_upper_copy(key).starts_with(prefix)) {
      const std::string value = equals == std::string::npos ? "" : part.substr(equals + 1);
      set(settings, key, value, "in the local settings designator");
    } else if (!part.empty()) {
      ignored.push_back(part);
    }
  }
  return fmt::format("{}", fmt::join(ignored, ", "));
}

}  // namespace

ReadSettings read_settings(const std::string& file, const std::string& designator) {
  ReadSettings result;
  read_file(result.settings, file);
  read_environment(result.settings);
  result.ignored = read_designator(result.settings, designator);
  return result;
}

std::string check_setting(const std::string& key, const std::string& value) {
  Settings settings;
  set(settings, key, value, "");
  return full_key(key);
}

std::vector<std::string> describe_settings() {
  std::vector<std::string> rows;
  for (const Setting& row : table()) {
    rows.push_back(fmt::format("| `{}` | {} | {} | {} |", row.key, row.allowed, row.default_value,
                               row.meaning));
  }
  return rows;
}

}  // namespace tutti::runtime
