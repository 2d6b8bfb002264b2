#include "runtime/process/watchdog.h"

#include <unistd.h>

#include <atomic>
#include <cstring>
#include <tuple>

namespace tutti::runtime {
namespace {

std::atomic<const char*> watchdogs_words = "";
std::atomic<int> watchdogs_status = 0;

void end_process(int /*signal*/) {
  write_safely(watchdogs_words);
  _exit(watchdogs_status);
}

}  // namespace

Watchdog::Watchdog(const char* last_words, int status) {
  constexpr itimerval timer{.it_interval = {}, .it_value = {.tv_sec = 4, .tv_usec = 0}};
  watchdogs_words = last_words;
  watchdogs_status = status;
  setitimer(ITIMER_REAL, &timer, &timer_before_);
  struct sigaction action = {};
  action.sa_handler = SIG_IGN;  // drops an alarm of the program's that is pending
  sigaction(SIGALRM, &action, &action_before_);
  action.sa_handler = end_process;
  sigaction(SIGALRM, &action, nullptr);
  sigset_t alarm;
  sigemptyset(&alarm);
  sigaddset(&alarm, SIGALRM);
  pthread_sigmask(SIG_UNBLOCK, &alarm, &mask_before_);
}

Watchdog::~Watchdog() {
  constexpr itimerval stopped{};
  setitimer(ITIMER_REAL, &stopped, nullptr);
  pthread_sigmask(SIG_SETMASK, &mask_before_, nullptr);
  sigaction(SIGALRM, &action_before_, nullptr);
  setitimer(ITIMER_REAL, &timer_before_, nullptr);
}

void write_safely(const char* text) { std::ignore = write(STDERR_FILENO, text, std::strlen(text)); }

}  // namespace tutti::runtime
