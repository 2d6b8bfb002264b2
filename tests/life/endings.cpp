// Ways to end that matrix.cpp does not have. Rank 0 ends so, and rank 1 watches.
#include <malloc.h>
#include <mpi.h>
#include <pthread.h>
#include <sys/mman.h>
#include <tutti/entity_transfer.h>
#include <tutti/job.h>
#include <unistd.h>

#include <RTI.hh>
#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <iostream>
#include <map>
#include <thread>

#include "life/life.h"

namespace tutti::test {
namespace {

using namespace std::chrono_literals;

Federate* ender = nullptr;

Federate& meet(const std::string& name, api::CallbackModel callbacks = api::HLA_EVOKED) {
  ender = new Federate(name, L"", callbacks);
  ender->create(L"life", {model("depot")});
  ender->join(L"life");
  ender->publish("Chat");
  ender->subscribe("Chat");
  ender->gather({"ender", "watcher"});
  ender->sync();
  return *ender;
}

// The handler runs in the middle of a service, which is copying a value that cannot be read yet.
void* unreadable = nullptr;
void interrupt_a_service(void (*handler)(int)) {
  constexpr std::size_t size = 64;
  Federate& me = meet("ender");
  unreadable = mmap(nullptr, size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  api::ParameterHandleValueMap values;
  values[me->getParameterHandle(me.interaction("Chat"), L"Text")].setDataPointer(unreadable, size);
  std::signal(SIGSEGV, handler);
  me->sendInteraction(me.interaction("Chat"), values, {});
}

void exit_in_a_service() {
  std::atexit([] { std::puts("the exit handlers ran"); });
  interrupt_a_service([](int) { std::exit(EXIT_SUCCESS); });
}

void exit_in_a_service_and_block() {
  std::atexit([] {
    for (;;) pause();
  });
  interrupt_a_service([](int) { std::exit(EXIT_SUCCESS); });
}

void call_in_a_service() {
  interrupt_a_service([](int) {
    expect_refusal<api::RTIinternalError>([] { ender->send("Chat", {}); }, "signal handler");
    mprotect(unreadable, 1, PROT_READ);
  });
}

// The handler runs while malloc's lock is held, which the way out needs. malloc_stats writes to
// standard error under that lock.
void exit_in_malloc() {
  meet("ender");
  std::signal(SIGINT, [](int) { std::exit(EXIT_SUCCESS); });
  cookie_io_functions_t interrupting{};
  interrupting.write = [](void*, const char*, std::size_t) -> ssize_t {
    return std::raise(SIGINT);
  };
  stderr = fopencookie(nullptr, "w", interrupting);
  std::setvbuf(stderr, nullptr, _IONBF, 0);
  malloc_stats();
}

// No thread of Tutti's or MPI's may take a signal that the program's own threads block.
void take_a_blocked_signal() {
  meet("ender", api::HLA_IMMEDIATE);
  sigset_t interrupt;
  sigemptyset(&interrupt);
  sigaddset(&interrupt, SIGINT);
  pthread_sigmask(SIG_BLOCK, &interrupt, nullptr);
  kill(getpid(), SIGINT);
  std::this_thread::sleep_for(100ms);
  int taken = 0;
  sigwait(&interrupt, &taken);
}

void exit_while_a_callback_is_blocked() {
  static std::atomic<bool> is_blocked = false;
  Federate& me = meet("ender", api::HLA_IMMEDIATE);
  me.transcript().on_callback = [](const std::string&) {
    for (is_blocked = true;;) pause();
  };
  me->listFederationExecutions();
  while (!is_blocked) std::this_thread::sleep_for(1ms);
}

void fail_while_a_thread_reads() {
  meet("ender");
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) return;
  std::thread([input = fdopen(ends[0], "r")] { std::fgetc(input); }).detach();
  std::this_thread::sleep_for(100ms);
  std::fputs("unflushed words\n", fdopen(dup(STDOUT_FILENO), "w"));
  std::exit(3);
}

// The second exit comes while the first is serving the other rank.
void exit_twice(int status) {
  meet("ender");
  std::thread([status] {
    std::this_thread::sleep_for(200ms);
    std::exit(status);
  }).detach();
}

// In a long wait, in a loop of polls, and in a callback.
void cancel_threads() {
  Federate& me = meet("ender");
  const auto cancel = [&](double seconds) {
    std::thread evoking([&] {
      for (;;) me->evokeCallback(seconds);
    });
    std::this_thread::sleep_for(10ms);
    pthread_cancel(evoking.native_handle());
    evoking.join();
  };
  cancel(100);
  for (int each = 0; each < 10; ++each) cancel(0);

  struct Sleeper : api::NullFederateAmbassador {
    void reportFederationExecutions(const api::FederationExecutionInformationVector&) override {
      pthread_cancel(pthread_self());
      pause();
    }
  } sleeper;
  const auto rti = api::RTIambassadorFactory().createRTIambassador();
  rti->connect(sleeper, api::HLA_EVOKED);
  rti->listFederationExecutions();
  std::thread([&] { rti->evokeCallback(100); }).join();
}

// Its destructor runs after main has returned.
struct LastWish {
  ~LastWish() {
    if (wish) wish();
  }
  std::function<void()> wish;
} at_exit;

void await_a_callback_in_a_destructor() {
  meet("ender", api::HLA_IMMEDIATE);
  at_exit.wish = [] {
    (*ender)->listFederationExecutions();
    while (ender->transcript().size() == 0) std::this_thread::sleep_for(1ms);
  };
}

// The ambassador outlives what it calls back, and a destructor still uses it.
void outlive_the_receiver() {
  meet("ender");
  struct Receiver : api::NullFederateAmbassador {
    void reportFederationExecutions(const api::FederationExecutionInformationVector&) override {
      report_failure(Place(), "a callback came after the end of main");
    }
  } receiver;
  api::RTIambassador* rti = api::RTIambassadorFactory().createRTIambassador().release();
  rti->connect(receiver, api::HLA_IMMEDIATE);
  at_exit.wish = [rti] {
    rti->listFederationExecutions();
    std::this_thread::sleep_for(100ms);
  };
}

void exit_under_an_entity_transfer() {
  EntityRoutes routes;
  routes.add_entity_type("Crate", {});
  routes.add_route("Crate", "first", "second");
  routes.add_route("Crate", "second", "first");
  static EntityTransfer transfer("yard", rank() == 0 ? "first" : "second", routes, 1);
  if (rank() == 1) {
    std::this_thread::sleep_for(300ms);
    while (transfer.now() < 5) transfer.advance_time(5);
    return say("the job carried on");
  }
  std::thread([] {
    std::this_thread::sleep_for(100ms);
    std::exit(EXIT_SUCCESS);
  }).detach();
  for (;;) transfer.advance_time(transfer.now() + 1);
}

void exit_in_the_hosts_mpi() {
  int provided = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_MULTIPLE, &provided);
  meet(rank() == 0 ? "ender" : "watcher");
  std::signal(SIGALRM, [](int) { std::exit(EXIT_SUCCESS); });
  if (rank() == 1) ualarm(100'000, 0);
  for (;;) MPI_Barrier(MPI_COMM_WORLD);
}

// A static object's destructor may wait for a thread that still has to use the RTI.
void join_in_a_destructor() {
  struct Worker {
    ~Worker() {
      is_wanted = false;
      thread.join();
    }
    std::atomic<bool> is_wanted = true;
    std::thread thread;
  };
  static Worker worker;
  worker.thread = std::thread([&me = meet("ender")] {
    while (worker.is_wanted) me->evokeCallback(0.001);
    me.leave();
  });
}

void leave_output_unflushed() {
  meet("ender");
  std::ios::sync_with_stdio(false);
  std::cout << "unflushed words\n";
}

void leave_uncaught() { meet("ender")->getObjectClassHandle(L"Vehicel"); }

void leave_uncaught_in_hla_13() {
  meet("ender");
  RTI::RTIambassador().destroyFederationExecution("nothing");
}

// Rank 0 has used all that it needs to serve rank 1, and then left main.
void leave_main_early() {
  Federate me("early");
  if (rank() == 0) {
    me.create(L"life", {model("depot")});
    me->disconnect();
    return;
  }
  std::this_thread::sleep_for(500ms);
  me.create(L"late", {model("depot")});
  me.join(L"late");
  me->requestFederationSave(L"first");
  me.await("save first");
  me->federateSaveBegun();
  me->federateSaveComplete();
  me.await("saved");
  carry_on_without(me, "nobody");
}

// Only one rank ever connects, so it is still waiting for the other when the signal comes.
void exit_while_connecting() {
  if (std::getenv("TUTTI_TEST_NEVER_CONNECTS") != nullptr) pause();
  std::signal(SIGALRM, [](int) { std::exit(3); });
  alarm(1);
  static const Federate me("early");
}

// The other rank waits for this one in a call of the host's.
void leave_a_host_unfinalised() {
  int provided = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_MULTIPLE, &provided);
  const Federate me("host");
  if (rank() == 1) MPI_Barrier(MPI_COMM_WORLD);
}

}  // namespace

int run_ending(const Words& words) {
  const std::map<std::string, std::function<void()>> of_both{
      {"early", leave_main_early},
      {"entity", exit_under_an_entity_transfer},
      {"in-host", exit_in_the_hosts_mpi},
      {"connecting", exit_while_connecting},
      {"unfinalised", leave_a_host_unfinalised}};
  const std::map<std::string, std::function<void()>> of_first{
      {"in-service", exit_in_a_service},
      {"in-service-blocked", exit_in_a_service_and_block},
      {"in-malloc", exit_in_malloc},
      {"call-in-service", call_in_a_service},
      {"blocked-signal", take_a_blocked_signal},
      {"blocked-callback", exit_while_a_callback_is_blocked},
      {"reading", fail_while_a_thread_reads},
      {"twice", [] { exit_twice(EXIT_SUCCESS); }},
      {"twice-failing", [] { exit_twice(3); }},
      {"cancel", cancel_threads},
      {"callback-in-destructor", await_a_callback_in_a_destructor},
      {"dead-receiver", outlive_the_receiver},
      {"join-in-destructor", join_in_a_destructor},
      {"unflushed", leave_output_unflushed},
      {"uncaught", leave_uncaught},
      {"uncaught-hla13", leave_uncaught_in_hla_13}};
  const std::string& mode = words.at(0);
  if (of_both.contains(mode)) {
    of_both.at(mode)();
  } else if (rank() == 0) {
    of_first.at(mode)();
  } else {
    carry_on_without(meet("watcher"), "ender");
    if (mode == "twice") std::this_thread::sleep_for(500ms);
    if (mode == "twice-failing") pause();
  }
  return EXIT_SUCCESS;
}

}  // namespace tutti::test
