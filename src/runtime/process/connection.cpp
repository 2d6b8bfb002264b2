// Connecting, and the services that wait for a decision. Callbacks are in connection_callbacks.cpp.
#include "runtime/process/connection.h"

#include "base/scope_exit.h"
#include "runtime/federation/services.h"
#include "runtime/notice.h"
#include "runtime/object/services.h"
#include "runtime/ownership/services.h"
#include "runtime/process/lifetime.h"

namespace tutti::runtime {

Connection::~Connection() {
  if (process_ == nullptr) return;
  try {
    abandon();
    close();
  } catch (const std::exception& error) {
    // The other federates would wait for this one for ever.
    notice(error.what());
    std::abort();
  }
}

void Connection::connect(Listener& listener, bool immediate, const std::string& designator) {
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
  const RankLock lock = process.lock();
  immediate_ = immediate;
  process.add(*this, threads());
  process.tracer().attach(client_);
  listener_ = &listener;
  client_.settings = access.settings;
  callbacks_enabled_ = true;
  stopping_ = false;
  process_ = &process;
  if (immediate) callback_thread_ = start_quiet_thread([&] { run_callback_thread(process); });
}

void Connection::disconnect() {
  check_not_in_callback("disconnect");
  if (process_ == nullptr) return;
  if (const RankLock lock = process().lock(); client_.federate != nullptr) {
    fail(Fault::FederateIsExecutionMember, "resign from \"{}\" before disconnecting",
         client_.federate->federation.name);
  }
  stop_callback_thread();
  close();
}

void Connection::create(CreateFederation command) {
  command.algorithm = client_.settings.time;
  command.matcher = client_.settings.ddm;
  command.cells = client_.settings.ddm_cells;
  decide(std::move(command));
}

void Connection::decide(Command command) {
  Process& rank = process();
  RankLock lock = rank.lock();
  await(rank, lock, std::move(command));
}

FederateId Connection::join(JoinFederation command) {
  check_not_in_callback("joinFederationExecution");
  Process& rank = process();
  RankLock lock = rank.lock();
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
  return client_.member().id;
}

void Connection::resign(ResignAction action, bool cancelling) {
  check_not_in_callback("resignFederationExecution");
  Process& rank = process();
  RankLock lock = rank.lock();
  await(rank, lock, runtime::resign(client_.member(), action, cancelling));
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
  if (rank == nullptr) return;
  const RankLock lock = rank->lock();
  if (client_.federate != nullptr) report_invocation(*client_.federate, invocation);
}

void Connection::abandon() {
  stop_callback_thread();
  Process& rank = process();
  RankLock lock = rank.lock();
  if (client_.federate != nullptr) await(rank, lock, resign_automatically(*client_.federate));
}

void Connection::fail_not_connected() {
  fail(Fault::NotConnected, "this ambassador is not connected; call connect first");
}

void Connection::await(Process& process, RankLock& lock, Command command) {
  const auto check_running = [&] {
    if (process.is_running()) return;
    fail(Fault::NotConnected, "Tutti has shut down, by tutti::stop or with MPI or the program");
  };
  check_running();
  const trace::Stay stay(client_, trace::Where::decision);
  const auto answer = process.sequencer().ask(std::move(command), client_);
  waiter_.reset();
  const auto inside = inside_rti();
  Deadline never = Deadline::never();
  process.wait(lock, waiter_, nullptr, never,
               [&] { return answer->ready || !process.is_running(); });
  if (!answer->ready) check_running();
  if (answer->refusal) throw Error(*answer->refusal);
}

void Connection::hold_back(RankLock& lock) {
  const auto inside = inside_rti();
  process().hold_back(lock, waiter_);
}

void Connection::await_turn(RankLock& lock) {
  Deadline never = Deadline::never();
  process().wait(lock, waiter_, nullptr, never, [this] { return !deciding_; });
}

void Connection::close() {
  {
    Process& rank = process();
    const RankLock lock = rank.lock();
    client_.finish_callback();
    client_.inbox.clear();
    rank.tracer().detach(client_);
    rank.remove(*this, threads());
    process_ = nullptr;
  }
  Lifetime::connection_closed();
}

}  // namespace tutti::runtime
