#pragma once

#include <functional>
#include <string>

#include "runtime/transport/ucx_threads.h"

namespace tutti::runtime {

// MPI itself. Starts it unless the host program has, and ends only what it started.
class MpiLibrary {
 public:
  MpiLibrary();
  ~MpiLibrary();
  MpiLibrary(const MpiLibrary&) = delete;
  MpiLibrary& operator=(const MpiLibrary&) = delete;

  // Throws if it has been finalised.
  static bool has_started();

  int thread_level() const { return thread_level_; }
  // Whether Tutti's own threads may call it, one at a time.
  bool allows_threads() const;
  // Empty unless this is an Open MPI whose UCX does not honour MPI_THREAD_SERIALIZED. It then names
  // that, and says whether this job is safe.
  const std::string& thread_note() const { return ucx_.note; }
  // Runs inside the host's own MPI_Finalize, if it is the host's.
  void before_host_finalizes(std::function<void()> action) const;

 private:
  bool ours_;
  int thread_level_;
  UcxThreads ucx_;
};

}  // namespace tutti::runtime
