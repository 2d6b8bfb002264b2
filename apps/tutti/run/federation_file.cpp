// Format 1 of the federation file. Later formats may add to it, but a file that this reads today
// must keep its meaning.
#include "federation_file.h"

#include <fmt/ranges.h>
#include <tutti/settings.h>
#include <tutti/text.h>
#include <unistd.h>

#include <filesystem>

#include "common/toml_value.h"
#include "program_search.h"

namespace cli::launch {
namespace {

using apps::TomlValue;

constexpr int newest_format = 1;
constexpr int most_ranks = 10'000'000;
// Open MPI copies a rank's arguments into one variable, which Linux limits to 128 KiB.
constexpr std::size_t most_argument_bytes = 120'000;

bool is_set_for_each_rank(std::string_view name) {
  return name == "TUTTI_PROGRAM" || name == "TUTTI_WATCHER";
}

std::string without_nul(const TomlValue& value, std::string text) {
  if (text.find('\0') == std::string::npos) return text;
  value.fail(fmt::format(R"("{}" has a NUL character, which no program can take)", value.key()));
}

std::string one_line(const TomlValue& value, std::string text) {
  if (text.empty() || std::ranges::any_of(text, [](unsigned char c) { return c < ' '; })) {
    value.fail(fmt::format(R"("{}" must be one line of text, and not empty)", value.key()));
  }
  return text;
}

std::vector<std::string> read_words(const TomlValue& table, const std::string& key) {
  const std::optional<TomlValue> list = table.find(key);
  if (!list) return {};
  if (!list->is_list()) list->must_be(R"(a list, such as ["--seed", "7"])");
  std::vector<std::string> words;
  for (const TomlValue& word : list->list()) {
    if (!word.is_text()) {
      word.fail(fmt::format(R"("{}" has {}, but takes only text in quotes)", key, word.shown()));
    }
    words.push_back(without_nul(word, word.text()));
  }
  return words;
}

Environment read_settings(const TomlValue& root) {
  Environment settings;
  const std::optional<TomlValue> table = root.find("settings");
  for (const TomlValue& entry : table ? table->entries() : std::vector<TomlValue>()) {
    const std::optional<bool> flag = entry.flag();
    const std::string value = flag ? (*flag ? "on" : "off") : without_nul(entry, entry.spelling());
    try {
      const std::string name = tutti::check_setting(entry.key(), value);
      if (!settings.emplace(name, value).second) entry.fail(name + " is set twice");
    } catch (const std::invalid_argument& error) {
      entry.fail(error.what());
    }
  }
  // The environment wins, as it does over tutti.toml. Open MPI would not take it to other hosts.
  for (char** entry = environ; *entry != nullptr; ++entry) {
    const std::string_view assignment = *entry;
    const std::string name(assignment.substr(0, assignment.find('=')));
    if (name.starts_with("TUTTI_") && !is_set_for_each_rank(name) &&
        assignment.size() > name.size() + 1) {
      settings[name] = assignment.substr(name.size() + 1);
    }
  }
  return settings;
}

void read_environment(const TomlValue& table, Environment& environment) {
  for (const TomlValue& entry : table.entries()) {
    const std::string name = without_nul(entry, entry.key());
    if (name.empty() || name.find('=') != std::string::npos) {
      entry.fail(fmt::format(R"("{}" cannot be the name of an environment variable)", name));
    }
    if (is_set_for_each_rank(name)) entry.fail(name + " is set by tutti run itself");
    environment[name] = without_nul(entry, entry.spelling());
  }
}

std::string read_command(const TomlValue& value, const std::string& folder) {
  const std::string command = one_line(value, value.name());
  try {
    return find_program(command, folder);
  } catch (const std::runtime_error& error) {
    value.fail(error.what());
  }
}

void read_program(const TomlValue& table, const Environment& settings, Plan& plan) {
  table.allow_keys({"command", "name", "arguments", "ranks", "environment"});
  Program program;
  program.index = static_cast<int>(plan.programs.size());
  program.first_rank = plan.programs.empty() ? 0 : plan.rank_count();
  if (const auto ranks = table.find("ranks")) {
    program.ranks = static_cast<int>(ranks->integer(1, most_ranks));
  }
  if (program.first_rank + program.ranks > most_ranks) {
    table.fail(fmt::format("the programs have more than {} ranks in all", most_ranks));
  }
  program.command = read_words(table, "arguments");
  program.command.insert(program.command.begin(), read_command(table["command"], plan.folder));
  program.name = std::filesystem::path(program.command.front()).filename();
  if (const auto name = table.find("name")) program.name = one_line(*name, name->name());
  program.name = apps::printable(program.name);  // it labels every line of output
  program.environment = settings;
  if (const auto variables = table.find("environment")) {
    read_environment(*variables, program.environment);
  }
  const std::size_t bytes =
      fmt::formatted_size("{}", fmt::join(to_words({plan.folder, {program}}), " "));
  if (bytes > most_argument_bytes) {
    table.fail(
        fmt::format("the arguments and environment take {} bytes when escaped, and a launcher "
                    "carries {}; give the program a file instead",
                    bytes, most_argument_bytes));
  }
  plan.programs.push_back(std::move(program));
}

void read_launcher(const TomlValue& table, FederationFile& file) {
  table.allow_keys({"command", "mpirun_arguments", "srun_arguments"});
  if (const auto name = table.find("command")) file.launcher = one_line(*name, name->name());
  file.mpirun_arguments = read_words(table, "mpirun_arguments");
  file.srun_arguments = read_words(table, "srun_arguments");
}

std::vector<std::string> read_slurm(const TomlValue& table) {
  const std::vector<std::string> keys{"job_name", "account", "partition",       "time",
                                      "nodes",    "mem",     "ntasks_per_node", "cpus_per_task",
                                      "output",   "options"};
  table.allow_keys(keys);
  std::vector<std::string> options;
  for (std::string key : keys) {
    const std::optional<TomlValue> value = table.find(key);
    if (!value || key == "options") continue;
    std::ranges::replace(key, '_', '-');
    options.push_back(
        fmt::format("--{}={}", key, one_line(*value, apps::trimmed(value->spelling()))));
  }
  for (const std::string& option : read_words(table, "options")) {
    if (!option.starts_with("--") || option.find(' ') < option.find('=')) {
      table["options"].fail(
          fmt::format(R"(the option "{}" must have the form --name or --name=value)", option));
    }
    options.push_back(one_line(table["options"], option));
  }
  return options;
}

void read_root(const TomlValue& root, FederationFile& file) {
  if (const auto format = root.find("format")) {
    const std::int64_t number = format->integer(1, std::numeric_limits<int>::max());
    if (number > newest_format) {
      format->fail(fmt::format("format {} needs a later release of Tutti; this one reads format {}",
                               number, newest_format));
    }
  }
  root.allow_keys({"format", "settings", "program", "launcher", "slurm"});
  const Environment settings = read_settings(root);
  for (const TomlValue& table : root.list_at("program")) read_program(table, settings, file.plan);
  if (file.plan.programs.empty()) root.fail("the file has no [[program]]");
  if (const auto table = root.find("launcher")) read_launcher(*table, file);
  if (const auto table = root.find("slurm")) file.sbatch_options = read_slurm(*table);
}

}  // namespace

FederationFile read_federation_file(const std::string& path) {
  namespace fs = std::filesystem;
  const toml::table root = apps::parse_toml(tutti::read_toml_file(path, "federation file"), path);
  FederationFile file;
  file.plan.folder = fs::current_path();
  if (fs::is_regular_file(path) && path != "/dev/stdin" && !path.starts_with("/dev/fd/")) {
    const fs::path folder = fs::canonical(fs::absolute(path).parent_path());
    file.plan.folder = folder;
    file.path = folder / fs::path(path).filename();
  }
  read_root(TomlValue(root, ""), file);
  return file;
}

}  // namespace cli::launch
