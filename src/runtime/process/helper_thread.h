#pragma once

#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <thread>

namespace tutti::runtime {

// Calls `help` again and again, napping in between: briefly while it finds work, and longer once it
// finds none. A nap is also the longest that a message can lie unnoticed, or unsent in a batch.
class HelperThread {
 public:
  enum class Found : std::uint8_t { work, nothing, long_wait };

  explicit HelperThread(std::function<Found()> help);
  ~HelperThread();
  HelperThread(const HelperThread&) = delete;
  HelperThread& operator=(const HelperThread&) = delete;

 private:
  void run(const std::function<Found()>& help);

  std::mutex mutex_;
  std::condition_variable stop_signal_;
  bool stopping_ = false;
  std::thread thread_;
};

}  // namespace tutti::runtime
