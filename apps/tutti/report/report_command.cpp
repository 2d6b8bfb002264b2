#include "report/report_command.h"

#include <fmt/format.h>
#include <unistd.h>

#include <CLI/CLI.hpp>
#include <filesystem>
#include <fstream>

#include "common/console.h"
#include "common/text.h"
#include "report/figures.h"
#include "report_page.h"
#include "shared_cores.h"

namespace cli::report {
namespace {

// In JSON a "<" can only be inside a string, and without one nothing can end the script element.
std::string page_with(const std::string& figures) {
  std::string text(page_before_figures);
  for (const char letter : figures) {
    letter == '<' ? text += "\\u003c" : text += letter;
  }
  return text.append(page_after_figures);
}

void write_page(const std::string& path, const std::string& text) {
  std::ofstream file(path, std::ios::binary);
  if (file << text) file.close();
  if (file) return;
  const int cause = errno;
  throw std::system_error(cause, std::generic_category(),
                          fmt::format(R"(cannot write the report to "{}")", path));
}

// Without a page, it prints the figures.
void make_report(const std::string& path, const std::optional<std::string>& page) {
  const Trace trace = read_trace(path);
  const std::string figures = figures_as_json(trace, std::filesystem::path(path).filename());
  if (!page) return apps::print(figures + '\n');
  write_page(*page, page_with(figures));
  if (!trace.shared_cores.empty()) {
    apps::complain(program_name, fmt::format("the cores were shared, so a wait need be no "
                                             "federate's fault: {}",
                                             describe_shared_cores(trace.shared_cores)));
  }
  // A script that reads the path needs it as it is.
  apps::print((isatty(STDOUT_FILENO) != 0 ? apps::printable(*page) : *page) + '\n');
}

}  // namespace
}  // namespace cli::report

int cli::run_report(const Call& call) {
  namespace fs = std::filesystem;
  CLI::App app;
  prepare(app, call,
          "Example:\n  TUTTI_TRACE=run.json mpirun -np 3 tutti-bicycle-factory\n"
          "  tutti report run.json     # writes run.html");
  std::string trace;
  std::string output;
  bool json = false;
  app.add_option("TRACE", trace, "A file that TUTTI_TRACE has named")->required();
  CLI::Option* output_option =
      app.add_option("-o,--output", output, "The page; by default the trace's name, with .html");
  app.add_flag("--json", json, "Print the page's figures as JSON, and write no page")
      ->excludes(output_option);
  if (!parse(app, call)) return 0;

  if (output_option->count() == 0) output = fs::path(trace).replace_extension(".html");
  if (std::error_code absent; !json && fs::equivalent(trace, output, absent)) {
    throw std::invalid_argument(
        fmt::format(R"(the page would replace the trace "{}"; name another with --output)", trace));
  }
  try {
    report::make_report(trace, json ? std::nullopt : std::optional(output));
  } catch (const std::bad_alloc&) {
    throw std::runtime_error(
        fmt::format(R"("{}" needs more memory than this process may have)", trace));
  }
  return 0;
}
