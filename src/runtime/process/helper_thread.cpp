#include "runtime/process/helper_thread.h"

#include "runtime/process/backoff.h"
#include "runtime/process/quiet_threads.h"

namespace tutti::runtime {

HelperThread::HelperThread(std::function<Found()> help)
    : thread_(start_quiet_thread([this, help = std::move(help)] { run(help); })) {}

HelperThread::~HelperThread() {
  {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
  }
  stop_signal_.notify_one();
  thread_.join();
}

void HelperThread::run(const std::function<Found()>& help) {
  using namespace std::chrono_literals;
  std::chrono::microseconds nap = 1ms;
  std::unique_lock lock(mutex_);
  while (!stop_signal_.wait_for(lock, nap, [this] { return stopping_; })) {
    const Found found = help();
    const std::chrono::microseconds longest = found == Found::long_wait ? 3ms : 1ms;
    nap = found == Found::work ? shortest_nap : std::min(2 * nap, longest);
  }
}

}  // namespace tutti::runtime
