#include "runtime/process/startup.h"

#include "base/scope_exit.h"
#include "runtime/process/lifetime.h"
#include "runtime/process/process.h"
#include "runtime/process/quiet_threads.h"
#include "runtime/process/rank_claim.h"
#include "runtime/process/start_watch.h"
#include "runtime/transport/mpi_job.h"
#include "runtime/transport/mpi_library.h"

namespace tutti::runtime {
namespace {

constexpr const char* settings_file = "tutti.toml";

std::mutex starting;
bool has_been_placed = false;
std::atomic<Process*> only_process = nullptr;

void start_process(const ReadSettings& read, const Placement& placement) {
  const Settings& settings = read.settings;
  claim_rank();
  const StartWatch watch(settings.stall_seconds, callers_of(placement));
  run_quietly([&] {
    Lifetime::starting(/*mpi_is_the_hosts=*/MpiLibrary::has_started());
    const ScopeExit started([] { Lifetime::started(only_process); });
    std::unique_ptr<Job> job = start_mpi_job(placement, settings, Lifetime::stop);
    has_been_placed = true;
    if (job != nullptr) only_process = new Process(settings, std::move(job));
  });
  if (only_process == nullptr) return;
  only_process.load()->warn(read.warnings);
  only_process.load()->start_trace();
}

// Another thread may have held the lock at the fork.
std::unique_lock<std::mutex> lock_start() {
  if (is_forked_child()) fail(Fault::ConnectionFailed, "{}", child_is_no_rank);
  return std::unique_lock(starting);
}

}  // namespace

void start_for_host(const Placement& placement) {
  const auto lock = lock_start();
  if (has_been_placed) {
    fail(
        Fault::ConnectionFailed,
        "Tutti starts once in a process; choose its ranks before the first connect or tutti::rank");
  }
  check_placement(placement);
  start_process(read_settings(settings_file, ""), placement);
}

Process* started_process() { return only_process; }

Process& Process::get() {
  Process* process = only_process;
  return process != nullptr ? *process : get("").process;
}

Process::Access Process::get(const std::string& designator) {
  const auto lock = lock_start();
  const ReadSettings read = read_settings(settings_file, designator);
  const Settings& settings = read.settings;
  if (!has_been_placed) start_process(read, {});
  Process* process = only_process;
  if (process == nullptr) {
    fail(Fault::ConnectionFailed,
         "this rank was left out when Tutti started: it is not its program's leader, or it gave "
         "MPI_COMM_NULL");
  }
  if (!settings.same_for_the_rank(process->settings_) &&
      !settings.same_for_the_rank(read_settings(settings_file, "").settings)) {
    fail(Fault::InvalidLocalSettingsDesignator,
         "\"{}\" comes too late: a rank's settings are fixed when it first connects, or by "
         "tutti::start",
         designator);
  }
  process->warn(read.warnings);
  process->warn(overruled_by_rank(settings, process->settings_));
  return {*process, settings};
}

}  // namespace tutti::runtime
