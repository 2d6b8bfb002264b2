#include "runtime/process/process.h"

#include "runtime/notice.h"
#include "runtime/process/connection.h"
#include "runtime/process/lifetime.h"

namespace tutti::runtime {

Process::Process(const Settings& settings, std::unique_ptr<Job> job)
    : settings_(settings),
      job_(std::move(job)),
      rank_(job_->transport().rank()),
      rank_count_(job_->transport().rank_count()),
      allows_threads_(job_->allows_threads()),
      cores_(job_->cores()),
      runtime_(job_->transport(), allows_threads_, cores_.share, Store::files(),
               [this] { return seconds_running(); }) {
  const std::size_t most_backlog = std::size_t{settings.backlog_mb} << 20;
  runtime_.limit_backlog(most_backlog);
  // Without a helper, a rank that computes takes nothing in, so its backlog lies with its senders.
  if (!job_->all_allow_threads()) runtime_.flow().widen_window(most_backlog);
  if (job_->starts_in_order()) start_order().enforce();
  if (allows_threads_) {
    helper_.emplace([this] { return help(); });
  } else if (rank_ == Rank(0) && rank_count_ > 1) {
    notice(
        "MPI's thread level allows no helper thread, so a rank makes progress only inside RTI "
        "calls and tutti::progress; start MPI with MPI_THREAD_MULTIPLE to change that");
  }
}

void Process::warn(const std::vector<std::string>& texts) {
  if (texts.empty()) return;
  const RankLock held = lock();
  if (is_running()) warnings().warn(texts);
}

void Process::start_trace() {
  RankLock held = lock();
  warnings().compare(settings_);
  tracer().start(settings_.trace);
  Waiter waiter;
  Deadline never = Deadline::never();
  wait(held, waiter, nullptr, never, [this] { return tracer().has_started(); });
  check_trace();
}

void Process::check_trace() {
  if (!tracer().failure().empty()) fail(Fault::ConnectionFailed, "{}", tracer().failure());
}

void Process::await_turn(RankLock& lock) {
  ++awaiting_turn_;
  const ScopeExit has_turn([this] { --awaiting_turn_; });
  Waiter waiter;
  Deadline never = Deadline::never();
  wait(lock, waiter, nullptr, never,
       [this] { return start_order().may_connect() || !is_running(); });
}

void Process::add(Connection& connection, std::size_t threads) {
  if (has_ended_) fail(Fault::ConnectionFailed, "Tutti has shut down, and cannot start again");
  check_trace();
  connections_.insert(&connection);
  threads_ += threads;
}

void Process::remove(Connection& connection, std::size_t threads) {
  connections_.erase(&connection);
  threads_ -= threads;
}

void Process::hold_back(RankLock& lock, Waiter& waiter) {
  FlowControl& flow = runtime_.flow();
  while (is_running() && flow.has_overrun()) {
    const Rank to = flow.begin_wait();
    const auto may_go_on = [&] { return !is_running() || flow.allows(to); };
    Deadline patience(stall_limit());
    if (!wait(lock, waiter, nullptr, patience, may_go_on, [] {})) {
      notice(
          fmt::format("rank {} has waited {} s to send to rank {} on {}, which is stopped or takes "
                      "no callbacks; a higher TUTTI_BACKLOG_MB lets that rank queue more",
                      rank_.value, settings_.stall_seconds, to.value, job_->transport().host(to)));
      Deadline never = Deadline::never();
      wait(lock, waiter, nullptr, never, may_go_on, [] {});
    }
    flow.end_wait(to);
  }
}

double Process::stall_limit() const {
  return settings_.stall_seconds > 0 ? settings_.stall_seconds
                                     : std::numeric_limits<double>::infinity();
}

// A federate that caught the error would only wait for ever for what the message said.
void Process::end_job(const CorruptMessage& error) {
  notice(error.what());
  Lifetime::end_job(*this, EXIT_FAILURE);
}

// While the program's own threads poll, the helper does not even touch the lock.
HelperThread::Found Process::help() {
  using Found = HelperThread::Found;
  const std::uint64_t polls = polls_.load(std::memory_order_relaxed);
  if (std::exchange(polls_seen_by_helper_, polls) == polls && serve()) return Found::work;
  return dozes_.load(std::memory_order_relaxed) ? Found::long_wait : Found::nothing;
}

bool Process::serve(bool is_waiting) {
  constexpr int most_polls = 16;
  constexpr int polls_after_help = 1000;
  const RankLock held = lock();
  if (!is_running()) return false;
  look_for_stall();
  int busy_polls = 0;
  while (busy_polls < most_polls && poll_runtime(/*attended=*/false, nullptr)) ++busy_polls;
  if (is_waiting) runtime_.flow().acknowledge();
  if (busy_polls > 0) polls_owed_ = polls_after_help;
  if (busy_polls == 0) runtime_.rest();
  return busy_polls > 0;
}

// A rank that never reports still samples, so that it can answer one that does.
void Process::look_for_stall() {
  const double now = seconds_running();
  if (now < next_look_) return;
  const double limit = stall_limit();
  next_look_ = now + std::min(limit / 16, 0.5);
  if (const auto report = runtime_.stall_watch().check(now, limit, attendance()))
    notice_lines(*report);
  runtime_.flow().look_for_circle();
  tracer().tick();
}

Attendance Process::attendance() const {
  const bool awaits_turn = awaiting_turn_ > 0;
  Attendance sum{.is_waiting = awaits_turn, .awaits_turn = awaits_turn, .has_ended = has_ended_};
  for (const Connection* connection : connections_) connection->add_attendance(sum);
  return sum;
}

std::vector<Connection*> Process::connections() {
  const RankLock held = lock();
  return {connections_.begin(), connections_.end()};
}

// One that went on would find its federate gone, and end the program with an exception.
void Process::keep_other_threads_out() {
  helper_.reset();
  mutex_.reserve_for_caller();
}

bool Process::shut_down(Deadline deadline) {
  for (Connection* connection : connections()) connection->abandon();
  helper_.reset();
  RankLock held = lock();
  Waiter waiter;
  has_ended_ = true;
  start_order().joined_or_ended();
  const auto all_done = [this] { return tracer().finish() && job_->all_done(); };
  if (!wait(held, waiter, nullptr, deadline, all_done)) return false;
  job_.reset();
  return true;
}

}  // namespace tutti::runtime
