#include "run_command.h"

#include <CLI/CLI.hpp>
#include <filesystem>

#include "common/console.h"
#include "run/launchers.h"
#include "run/rank.h"
#include "run/settings_check.h"
#include "run/supervisor.h"

namespace cli {

int run_federation(const Call& call) {
  if (call.arguments.size() > 1 && std::string_view(call.arguments[1]) == launch::rank_option) {
    return launch::run_rank(launch::plan_from(call.arguments.subspan(2)));
  }

  CLI::App app;
  prepare(
      app, call,
      "A federation file:\n"
      "  [settings]\n"
      "  stall_seconds = 10\n\n"
      "  [[program]]\n"
      "  command = \"./plant\"\n"
      "  arguments = [\"--seed\", \"7\"]\n"
      "  ranks = 4\n\n"
      "The programs run in the file's folder. The exit status is that of the rank that failed.\n\n"
      "Examples:\n"
      "  tutti run federation.toml\n"
      "  tutti run --sbatch federation.toml | sbatch");
  std::string path;
  std::string launcher;
  bool dry_run = false;
  bool sbatch = false;
  bool no_labels = false;
  app.add_option("FILE", path, "The programs, their arguments and ranks, and the settings")
      ->required();
  app.add_option("--launcher", launcher,
                 "mpirun, srun or a path; by default srun in a Slurm allocation, and else mpirun");
  app.add_flag("--no-labels", no_labels, "Leave out the [program:rank] before each line");
  CLI::Option* dry = app.add_flag("--dry-run", dry_run, "Print the command, and start nothing");
  app.add_flag("--sbatch", sbatch, "Print a Slurm job script, and start nothing")->excludes(dry);
  if (!parse(app, call)) return 0;

  launch::FederationFile file = launch::read_federation_file(path);
  file.plan.has_labels = !no_labels;
  const std::set<std::string> warnings = launch::check_settings(file.plan);
  // In a job, the ranks give these themselves.
  if (sbatch || dry_run) {
    for (const std::string& warning : warnings) apps::complain("tutti", warning);
  }
  if (sbatch) {
    if (launcher.find('/') != std::string::npos) launcher = std::filesystem::absolute(launcher);
    std::vector<std::string> options;
    if (!launcher.empty()) options = {"--launcher", launcher};
    if (no_labels) options.emplace_back("--no-labels");
    apps::print(launch::job_script(file, options));
    return 0;
  }
  const launch::Launcher chosen = launch::choose_launcher(file, launcher);
  if (dry_run) {
    apps::print(launch::shell_line(file, chosen));
    return 0;
  }
  file.plan.is_supervised = true;
  return launch::supervise(file.plan, launch::launch_command(file, chosen));
}

}  // namespace cli
