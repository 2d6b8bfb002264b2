#include <tutti/embedding.h>

#include "runtime/process/lifetime.h"
#include "runtime/process/process.h"
#include "runtime/process/startup.h"
#include "runtime/transport/mpi_waits.h"

namespace tutti {

void start(MPI_Comm communicator) { runtime::start_for_host({.communicator = communicator}); }

MPI_Comm start_program(RunOn ranks) {
  MPI_Comm program = MPI_COMM_NULL;
  runtime::start_for_host({.leader_only = ranks == RunOn::leader, .program = &program});
  return program;
}

void progress() {
  if (runtime::Process* process = runtime::started_process()) process->serve();
}

void wait(MPI_Request& request, MPI_Status* status) {
  int done = 0;
  runtime::PollPause pause;
  while (MPI_Test(&request, &done, status) == MPI_SUCCESS && done == 0) {
    runtime::Process* process = runtime::started_process();
    if (process != nullptr && process->serve(/*is_waiting=*/true)) pause.reset();
    pause();
  }
}

void stop() { runtime::Lifetime::stop(); }

}  // namespace tutti
