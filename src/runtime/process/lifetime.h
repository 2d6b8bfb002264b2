#pragma once

#include <optional>

#include "runtime/process/watchdog.h"

namespace tutti::runtime {

class Process;

// Ends the runtime when the program ends, since the standard has no call for that. The program may
// end from any thread, from a callback or from a signal handler, and its forked children end too.
// docs/running.md gives the rules. Call these without the rank's lock.
class Lifetime {
 public:
  // Before MPI starts, and after. The process is null if this rank takes no part after all.
  static void starting(bool mpi_is_the_hosts);
  static void started(Process* process);
  // A callback that calls exit never returns. Watching its thread lets the destructors that then
  // run use the services that a callback may not.
  static void watch_callback_thread() {
    if (!thread_is_watched) watch_new_callback_thread();
  }

  // Ask before leaving a federation or the RTI. It is false in a forked child, which has nothing to
  // leave. It is also false in a signal handler that has interrupted a change to the runtime, and
  // the job then ends within seconds.
  static bool can_leave();
  // Hold it while leaving. A signal handler may have interrupted the host's own MPI call, after
  // which none of Tutti's would get anywhere.
  static std::optional<Watchdog> guard_against_hosts_mpi();
  // Whether some thread has begun to end the program.
  static bool is_exiting();
  // False at exit, when other threads may still use them, and in a forked child.
  static bool may_destroy_objects();
  // The program has destroyed an object that may have been receiving callbacks.
  static void receiver_destroyed(const void* receiver);
  // Call before refusing to use what the exit may have destroyed. If another thread is exiting, it
  // returns only once that takes so long that it may be waiting for this one.
  static void wait_for_exit();

  // At the host's request, or inside its MPI_Finalize.
  static void stop();
  static void connection_closed();
  static void main_returned(int status);
  static void library_is_unloading();
  // Ends every rank at once. The caller may hold the lock.
  static void end_job(Process& process, int status);

 private:
  static void watch_new_callback_thread();
  static void shut_down(Process& process, bool is_last_chance);

  [[gnu::tls_model("initial-exec")]] static inline thread_local bool thread_is_watched = false;
};

}  // namespace tutti::runtime
