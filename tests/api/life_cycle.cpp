// How a rank starts and ends. life_cycle.sh runs each mode, and checks the status and the output.
#include <mpi.h>
#include <sched.h>
#include <tutti/job.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <thread>

#include "api/embedding.h"
#include "api/federate.h"

namespace tutti::test {

namespace {

using namespace std::chrono_literals;

// Both ranks join. The leaver has an object, and holds the watcher's time back.
std::unique_ptr<Federate> enter(bool leaves, api::CallbackModel callbacks = api::HLA_EVOKED) {
  auto me = std::make_unique<Federate>(leaves ? "leaver" : "watcher", L"", callbacks);
  me->create(L"life", {model("depot")});
  me->join(L"life");
  me->gather({"leaver", "watcher"});
  me->publish("Vehicle", {"Fuel"});
  me->subscribe("Vehicle", {"Fuel"});
  if (leaves) {
    me->regulate(1);
    me->make("Vehicle", "v1");
  } else {
    me->constrain();
    me->hears({"discover v1 as Vehicle"});
    me->request(tar, 10);
  }
  me->sync();
  return me;
}

void watch() {
  const auto me = enter(false);
  me->hears({"remove v1", "grant 10"});
  me->leave();
  say("the leaver has resigned");
}

struct Resigner {
  ~Resigner() {
    if (!federate) return;
    federate->leave();
    (*federate)->disconnect();
    say("resigned in a destructor");
  }
  std::unique_ptr<Federate> federate;
};

Resigner global;
Federate* volatile leaked = nullptr;

[[noreturn]] void exit_in_callback(Federate& me, bool immediate) {
  // Exit destroys the federate, so it must wait until this thread has stopped using it.
  static std::atomic<bool> asked = false;
  me.transcript().on_callback = [](const std::string&) {
    while (!asked) sched_yield();
    std::exit(EXIT_SUCCESS);
  };
  me->listFederationExecutions();
  asked = true;
  if (!immediate) me->evokeCallback(10);
  for (;;) pause();  // an immediate callback is ending the process
}

int leave(const std::string& how) {
  const bool immediate = how.ends_with("immediate");
  auto me = enter(true, immediate ? api::HLA_IMMEDIATE : api::HLA_EVOKED);
  Federate& federate = *me;
  if (how.starts_with("leaked")) {
    leaked = me.release();
  } else if (how.starts_with("global")) {
    global.federate = std::move(me);
  } else if (how.starts_with("static")) {
    static Resigner made_after_connecting;
    made_after_connecting.federate = std::move(me);
  }
  if (how.find("exit") != std::string::npos) exit_in_callback(federate, immediate);
  return EXIT_SUCCESS;
}

// The watcher waits for a callback that never comes, so only the job's end can end it.
int fail(const std::string& how) {
  const auto me = enter(rank() == 1);
  if (rank() == 0) {
    for (;;) (*me)->evokeCallback(1);
  }
  if (how == "crash") std::raise(SIGKILL);
  return 3;
}

// Rank 0, which decides for all, has left main before the other creates anything.
void finish_early() {
  if (rank() == 0) return;
  std::this_thread::sleep_for(200ms);
  Federate me("late");
  me.create(L"life", {model("depot")});
  me.join(L"life");
  me.regulate(1);
  me.constrain();
  me.request(nmr, 5);
  me.hears({"grant 5"});
  me.leave();
  say("served to the end");
}

// As in a debugger, all of the leaver's threads stop. The watcher lets it go on.
void stop() {
  const auto me = enter(rank() == 1);
  if (rank() == 1) {
    me->update("v1", {{"Fuel", std::to_string(getpid())}});
    me->sync();
    std::raise(SIGSTOP);
    me->request(tar, 10);
    me->hears({"grant 10"});
  } else {
    const std::string line = me->await("reflect v1 Fuel=");
    const pid_t stopped = std::stoi(line.substr(line.find('=') + 1));
    me->sync();
    (*me)->evokeMultipleCallbacks(0.7, 0.7);
    me->heard({});
    me->evoke_until([&] { return kill(stopped, SIGCONT) != 0 || me->transcript().size() > 0; },
                    " a grant");
    me->heard({"grant 10"});
    say("waited for");
  }
  me->sync();
}

// The leaver is still joined at MPI_Finalize, and the host's own messages pass beside Tutti's.
void host(int thread_level) {
  int provided = 0;
  MPI_Init_thread(nullptr, nullptr, thread_level, &provided);
  try {
    const Federate immediate("immediate", L"", api::HLA_IMMEDIATE);
  } catch (const api::UnsupportedCallbackModel&) {
    say("no immediate callbacks");
  }
  int sum = rank() + 1;
  MPI_Allreduce(MPI_IN_PLACE, &sum, 1, MPI_INT, MPI_SUM, MPI_COMM_WORLD);
  std::unique_ptr<Federate> leaver;
  if (rank() == 0) leaver = enter(true);
  if (rank() == 1) watch();
  MPI_Finalize();
  if (leaver) say("finalised by the host, with the sum " + std::to_string(sum));
}

void connect_twice(const std::string& designator) {
  api::NullFederateAmbassador callbacks;
  for (int i = 0; i < 2; ++i) {
    const auto rti = api::RTIambassadorFactory().createRTIambassador();
    rti->connect(callbacks, api::HLA_EVOKED, wide(designator));
  }
  say("connected");
}

int run(const std::string& mode, const std::string& detail) {
  if (mode == "leave" && rank() == 0) return leave(detail);
  if (mode == "fail") return fail(detail);
  if (mode == "leave") watch();
  if (mode == "finish-early") finish_early();
  if (mode == "stop") stop();
  if (mode == "host") host(detail == "single" ? MPI_THREAD_SINGLE : MPI_THREAD_MULTIPLE);
  if (mode.starts_with("embed")) run_embedded(mode, detail);
  if (mode == "connect") connect_twice(detail);
  return EXIT_SUCCESS;
}

}  // namespace
}  // namespace tutti::test

int main(int argc, char** argv) {
  using namespace tutti::test;
  try {
    return run(argc > 1 ? argv[1] : "", argc > 2 ? argv[2] : "");
  } catch (const api::Exception& error) {
    say(narrow(error.what()));
  } catch (const std::exception& error) {
    say(error.what());
  }
  return EXIT_FAILURE;
}
