#include "fom_command.h"

#include <tutti/fom_outline.h>

#include <CLI/CLI.hpp>

#include "common/console.h"
#include "fom_report.h"

namespace cli {
namespace {

void add_files(CLI::App& app, std::vector<std::string>& files) {
  app.add_option("FILE", files, "The modules of one set: IEEE 1516 XML, or HLA 1.3 .fed")
      ->take_all()
      ->required();
}

// Prints the findings, and what `report` makes of the files unless there is a problem.
template <class Report>
int report_on(const tutti::FomCheck& found, bool faults_fail, Report report) {
  for (const std::string& problem : found.outline.problems) apps::complain(program_name, problem);
  for (const std::string& fault : found.faults) {
    apps::complain(program_name, (faults_fail ? "" : "warning: ") + fault);
  }
  for (const std::string& warning : found.warnings) {
    apps::complain(program_name, "warning: " + warning);
  }
  if (!found.outline.problems.empty() || (faults_fail && !found.faults.empty())) {
    return apps::failure;
  }
  apps::print(report(found));
  return 0;
}

int check(const Call& call) {
  CLI::App app;
  prepare(app, call,
          "The counts leave out the roots, the privilege to delete and the management model.\n"
          "The exit status is 1 if the set does not load, or a declaration would be ignored.\n\n"
          "Example:\n  tutti fom check base.xml vehicles.xml");
  std::vector<std::string> files;
  bool json = false;
  add_files(app, files);
  app.add_flag("--json", json, "Print the counts as JSON");
  if (!parse(app, call)) return 0;
  return report_on(tutti::check_fom(files), true, [&](const tutti::FomCheck& found) {
    return json ? counts_as_json(found.outline) : counts_as_text(found.outline, files.size());
  });
}

int show(const Call& call) {
  CLI::App app;
  prepare(app, call, "Example:\n  tutti fom show --members base.xml vehicles.xml");
  std::vector<std::string> files;
  TreeChoices choices;
  bool xml = false;
  bool json = false;
  add_files(app, files);
  app.add_flag("--members", choices.members,
               "Add attributes and parameters, order, transportation and dimensions");
  app.add_flag("--all", choices.predefined, "Add the management model");
  app.add_flag("--json", json, "Print the classes, with their members, as JSON");
  app.add_flag("--xml", xml, "Print the whole merged model, with its data types, as one module")
      ->excludes("--json");
  if (!parse(app, call)) return 0;
  return report_on(tutti::check_fom(files, xml), false, [&](const tutti::FomCheck& found) {
    if (xml) return found.xml;
    return json ? trees_as_json(found.outline, choices) : trees_as_text(found.outline, choices);
  });
}

}  // namespace

int run_fom(const Call& call) {
  return dispatch(call, {{"check", "Load and merge a set of modules, and say what is wrong", check},
                         {"show", "Print the class trees of a set of modules", show}});
}

}  // namespace cli
