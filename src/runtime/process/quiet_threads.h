// The threads that Tutti and MPI add to a program, which must not change how it lives and ends.
#pragma once

#include <functional>
#include <thread>

namespace tutti::runtime {

// Starts a thread that takes none of the program's signals.
std::thread start_quiet_thread(std::function<void()> body);

// The threads that `start` makes take none of the program's signals either, and do not keep the
// process alive once `main` has called pthread_exit and the program's own threads have ended.
void run_quietly(const std::function<void()>& start);

}  // namespace tutti::runtime
