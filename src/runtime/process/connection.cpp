// Connecting, and the services that wait for a decision. Callbacks are in connection_callbacks.cpp.
#include "runtime/process/connection.h"

#include "base/scope_exit.h"
#include "runtime/object/services.h"
#include "runtime/ownership/services.h"
#include "runtime/process/quiet_threads.h"
#include "runtime/process/rank_claim.h"

namespace tutti::runtime {

void Connection::connect(Listener& listener, bool immediate, const std::string& designator) {
  if (is_forked_child()) fail(Fault::ConnectionFailed, "{}", child_is_no_rank);
  check_not_in_callback("connect");
  if (process_ != nullptr) {
    fail(Fault::AlreadyConnected,
         "this ambassador is connected already; each federate needs an ambassador of its own");
  }
  connect(listener, immediate, Process::get(designator));
}

void Connection::connect(Listener& listener, bool immediate, const Process::Access& access) {
  Process& process = access.process;
  if (immediate && !process.allows_threads()) {
    fail(Fault::UnsupportedCallbackModel,
         "immediate callbacks need a thread, which MPI's thread level forbids; start MPI with "
         "MPI_THREAD_MULTIPLE, or use evoked callbacks");
  }
  RankLock lock = process.lock();
  process.await_turn(lock);
  immediate_ = immediate;
  process.add(*this, threads());
  process.tracer().attach(client_);
  listener_ = &listener;
  client_.settings = access.settings;
  callbacks_enabled_ = true;
  stopping_ = receiver_is_gone_ = false;
  process_ = &process;
  if (!immediate) return;
  callback_thread_ = start_quiet_thread([&] { run_callback_thread(process); });
  callback_thread_id_ = callback_thread_.get_id();
}

void Connection::create(CreateFederation command) {
  command.algorithm = client_.settings.time;
  command.matcher = client_.settings.ddm;
  command.cells = client_.settings.ddm_cells;
  decide(std::move(command));
}

void Connection::decide(Command command) {
  if (!std::holds_alternative<DestroyFederation>(command)) is_used_ = true;
  Process& rank = process();
  RankLock lock = lock_rank();
  await(rank, lock, std::move(command));
}

FederateId Connection::join(JoinFederation command) {
  check_not_in_callback("joinFederationExecution");
  Process& rank = process();
  RankLock lock = lock_rank();
  if (client_.federate != nullptr || joining_) {
    fail(Fault::FederateAlreadyExecutionMember,
         "this ambassador has joined a federation already; each federate needs one of its own");
  }
  joining_ = true;
  const ScopeExit joined([this] { joining_ = false; });
  await(rank, lock, std::move(command));
  const Federation& federation = client_.member().federation;
  rank.warnings().warn(overruled_by_federation(client_.settings, federation.name,
                                               federation.algorithm, federation.matching));
  rank.start_order().joined_or_ended();
  return client_.member().id;
}

ObjectId Connection::register_as(const std::string& name,
                                 const std::function<ObjectId(Federate&)>& enrol) {
  ObjectId object;
  with_decision([&](Federate& federate) { return claim_name(federate, name); },
                [&](Federate& federate) {
                  check_claimed(federate, name);
                  const ScopeExit release([&] { release_names(federate, {name}); });
                  object = enrol(federate);
                });
  return object;
}

AttributeSet Connection::release_if_wanted(ObjectId object, const AttributeSet& attributes) {
  AttributeSet released;
  with_decision(
      [&](Federate& federate) { return divest_if_wanted(federate, object, attributes); },
      [&](Federate& federate) { released = no_longer_owned(federate, object, attributes); });
  return released;
}

void Connection::report(const Invocation& invocation) {
  Process* rank = process_;
  if (rank == nullptr || !rank->can_lock()) return;
  const RankLock lock = rank->lock();
  if (client_.federate != nullptr) report_invocation(*client_.federate, invocation);
}

// Nothing shows whether a federate with immediate callbacks is waiting for one, so it always
// counts.
void Connection::add_attendance(Attendance& sum) const {
  sum.events += events_;
  sum.calls += client_.calls;
  sum.is_waiting |= client_.waits_open > 0 || (immediate_ && client_.federate != nullptr);
}

void Connection::await(Process& process, RankLock& lock, Command command) {
  const auto check_running = [&] {
    if (process.is_running()) return;
    fail(Fault::NotConnected, "Tutti has shut down, by tutti::stop or with MPI or the program");
  };
  check_running();
  const trace::Stay stay(client_, trace::Where::decision);
  const auto answer = process.sequencer().ask(std::move(command), client_);
  last_answer_ = answer;
  waiter_.reset();
  const auto inside = inside_rti();
  Deadline never = Deadline::never();
  process.wait(lock, waiter_, nullptr, never,
               [&] { return answer->ready || !process.is_running(); });
  check_not_retired(lock);
  if (!answer->ready) check_running();
  if (answer->refusal) throw Error(*answer->refusal);
}

void Connection::hold_back(RankLock& lock) {
  const auto inside = inside_rti();
  process().hold_back(lock, waiter_);
}

void Connection::await_other_decision(RankLock& lock) {
  if (deciding_ == std::this_thread::get_id()) fail_call_from_signal_handler();
  const auto inside = inside_rti();
  Deadline never = Deadline::never();
  process().wait(lock, waiter_, nullptr, never,
                 [this] { return deciding_ == std::thread::id() || is_retired(); });
  check_not_retired(lock);
}

}  // namespace tutti::runtime
