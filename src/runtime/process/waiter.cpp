#include "runtime/process/waiter.h"

#include <linux/futex.h>
#include <pthread.h>
#include <sys/syscall.h>
#include <unistd.h>

namespace tutti::runtime {

void Waiter::sleep(RankLock& lock, WallClock::duration length) {
  static_assert(longest_nap < std::chrono::seconds(1));
  const timespec timeout{0, std::chrono::nanoseconds(length).count()};
  const std::uint32_t wakes = wakes_.load(std::memory_order_relaxed);
  ++sleepers_;
  lock.unlock();
  syscall(SYS_futex, &wakes_, FUTEX_WAIT_PRIVATE, wakes, &timeout);
  lock.lock();
  --sleepers_;
  pthread_testcancel();
}

void Waiter::wake_sleepers() {
  wakes_.fetch_add(1, std::memory_order_relaxed);
  syscall(SYS_futex, &wakes_, FUTEX_WAKE_PRIVATE, std::numeric_limits<int>::max());
}

}  // namespace tutti::runtime
