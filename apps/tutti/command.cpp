#include "command.h"

#include <fmt/ranges.h>

#include "common/command_line.h"
#include "common/console.h"

namespace cli {
namespace {

std::string help(const Call& call, const std::vector<Command>& commands) {
  std::string text =
      fmt::format("{}\nUsage: {} COMMAND ...\n\nCommands:\n", call.summary, call.path);
  for (const Command& command : commands) {
    text += fmt::format("  {:<12}{}\n", command.name, command.summary);
  }
  return text + fmt::format(
                    "\nOptions:\n"
                    "  -h,--help   Print this help message and exit\n"
                    "  --version   Display program version information and exit\n"
                    "\nEach command has its own help: {} COMMAND --help\n",
                    call.path);
}

}  // namespace

int dispatch(const Call& call, const std::vector<Command>& commands) {
  std::vector<std::string> names;
  names.reserve(commands.size());
  for (const Command& command : commands) names.emplace_back(command.name);
  if (call.arguments.size() < 2) {
    throw std::invalid_argument(
        fmt::format("a command is missing: {}; see {} --help", fmt::join(names, ", "), call.path));
  }
  const std::string word = call.arguments[1];
  for (const Command& command : commands) {
    if (word != command.name) continue;
    return command.run({call.path + ' ' + word, command.summary, call.arguments.subspan(1)});
  }
  if (word == "--help" || word == "-h" || word == "help") {
    apps::print(help(call, commands));
  } else if (word == "--version") {
    apps::print(fmt::format("{} {}\n", program_name, TUTTI_VERSION));
  } else if (word.starts_with('-')) {
    throw std::invalid_argument(
        fmt::format(R"(unknown option "{}"; a command comes before its options; see {} --help)",
                    word, call.path));
  } else {
    throw std::invalid_argument(
        fmt::format(R"(unknown command "{}"{})", word, apps::suggest(word, names)));
  }
  return 0;
}

void prepare(CLI::App& app, const Call& call, const std::string& examples) {
  app.name(program_name);  // for the version
  apps::prepare(app, TUTTI_VERSION, examples);
  app.name(call.path);
  app.description(call.summary);
}

bool parse(CLI::App& app, const Call& call) {
  const std::optional<std::string> answer =
      apps::parse(app, static_cast<int>(call.arguments.size()), call.arguments.data(),
                  [](const std::string&) { return "see --help"; });
  if (answer) apps::print(*answer);
  return !answer;
}

}  // namespace cli
