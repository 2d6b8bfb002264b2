// Some releases of Open MPI tell UCX that only one thread will ever call it, whatever they have
// promised the program (Open MPI's pull requests 12577 and 13590). UCX then leaves out the fence
// that keeps two threads' writes to an mlx5 adapter in order, even if they take turns. From 1.18
// on, a UCX that is built with assertions also aborts when a second thread calls.
#pragma once

#include <string>

#include "runtime/transport/open_mpi.h"

namespace tutti::runtime {

// Whether UCX is kept to one thread, though the level lets several call MPI.
bool ucx_messages_assume_one_thread(OpenMpiRelease release, int thread_level);
bool ucx_windows_assume_one_thread(OpenMpiRelease release, int thread_level);

// What decides whether Open MPI's messages will go through UCX, and whether that can be safe.
struct UcxSetup {
  bool is_installed = false;  // Open MPI's component for messages, pml ucx
  std::string pml{};          // the site's list of such components, as "^ucx" or "ucx,ob1"
  std::string devices{};      // the drivers on which Open MPI prefers UCX, if it asks that
  bool has_adapter = false;   // of Mellanox's

  bool may_be_chosen() const;
};

// Starts MPI at a level at which threads that take turns are safe, and returns the level given.
// That is MPI_THREAD_SERIALIZED, unless UCX needs more.
int start_mpi_for_turns();

// Of the MPI that is running.
struct UcxThreads {
  explicit UcxThreads(int thread_level);

  bool is_safe = true;  // for threads that take turns
  std::string note;     // names the combination and what follows from it, if it is one of those
};

}  // namespace tutti::runtime
