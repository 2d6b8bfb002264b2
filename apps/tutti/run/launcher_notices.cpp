#include "launcher_notices.h"

#include <fmt/format.h>

#include <utility>

namespace cli::launch {

std::string LauncherNotices::pass(std::string_view line) {
  if (line.find("More processors requested than permitted") != std::string_view::npos) {
    lacks_allocation_ = true;
    return "";
  }
  const bool is_edge = line.starts_with("--------------------");
  if (box_.empty() && !is_edge) return fmt::format("{}\n", line);
  const bool closes = is_edge && !box_.empty();
  box_ += fmt::format("{}\n", line);
  if (!closes) return "";
  if (box_.find("not enough slots available") == std::string::npos) return rest();
  lacks_slots_ = true;
  box_.clear();
  return "";
}

std::string LauncherNotices::rest() { return std::exchange(box_, {}); }

std::string LauncherNotices::explanation(const std::string& launcher, int ranks) const {
  if (lacks_allocation_) {
    return fmt::format(
        R"(the file has {0} ranks, more than Slurm has cores for; ask it for --ntasks={0}, lower )"
        R"("ranks", or let them share cores with srun_arguments = ["--overcommit"] under [launcher])",
        ranks);
  }
  if (!lacks_slots_) return "";
  return fmt::format(
      R"(the file has {} ranks, more than {} has cores or slots for; lower "ranks", or let them )"
      R"(share cores with mpirun_arguments = ["--oversubscribe"] under [launcher])",
      ranks, launcher);
}

}  // namespace cli::launch
