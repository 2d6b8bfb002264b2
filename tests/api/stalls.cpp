// Jobs of three ranks that stall. stalls.sh runs each mode in a folder of its own, reads the report
// and only then lets the job go on, by making a file there.
#include <tutti/job.h>
#include <tutti/shared_variable.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <thread>

#include "api/federate.h"

namespace tutti::test {

namespace {

using namespace std::chrono_literals;

const Federate::Names names{"press", "paint", "pack"};  // by rank

void compute_until(const char* file) {
  while (!std::filesystem::exists(file)) std::this_thread::sleep_for(10ms);
}

void evoke_until(Federate& me, const char* file) {
  while (!std::filesystem::exists(file)) me->evokeCallback(0.01);
}

void advance(Federate& me, int time) {
  me.request(tar, time);
  me.await("grant");
}

void pass_point(Federate& me) {
  me->synchronizationPointAchieved(L"Ready");
  me.await("synchronized Ready");
}

// As in a debugger, all of the rank's threads stop.
void stop() {
  std::ofstream("stopped") << getpid() << '\n';
  std::raise(SIGSTOP);
}

// The last to begin waiting does so after the report. Then the blocker moves, and stalls again.
void blocked_advance(Federate& me) {
  if (me.is("pack")) compute_until("seen");
  if (me.is("paint")) {
    compute_until("go");
    advance(me, 5);
    compute_until("go-again");
  }
  advance(me, 10);
}

// "pack" waits at the point for "press", which waits in time for "paint".
void chain(Federate& me) {
  if (me.is("pack")) me->disableTimeRegulation();
  if (me.is("paint")) {
    compute_until("go");
    advance(me, 10);
    return;
  }
  if (me.is("press")) advance(me, 10);
  pass_point(me);
}

// The same chain, but its end keeps moving.
void slow_chain(Federate& me) {
  if (me.is("pack")) me->disableTimeRegulation();
  if (me.is("press")) advance(me, 30);
  if (!me.is("paint")) return pass_point(me);
  for (int time = 4; time <= 30; ++time) {
    std::this_thread::sleep_for(100ms);
    advance(me, time);
  }
}

void deadlock(Federate& me) {
  if (me.is("paint")) {
    me->evokeMultipleCallbacks(0.25, 0.25);  // so that its wait is the shorter
    me->synchronizationPointAchieved(L"Ready");
    evoke_until(me, "go");
  }
  advance(me, 10);
  if (!me.is("paint")) pass_point(me);
}

// The blocker is granted again and again, but never gets anywhere.
void treadmill(Federate& me) {
  while (me.is("paint") && !std::filesystem::exists("go")) {
    advance(me, 3);
    std::this_thread::sleep_for(1ms);
  }
  advance(me, 10);
}

void creep(Federate& me) {
  me.request(nmr, final_time);
  evoke_until(me, "go");
  me->disableTimeRegulation();
  me.await("grant");
}

// "pack" waits to open what "press" has yet to create, and "press" waits to read from "paint".
void shared_chain(Federate& me) {
  using Number = SharedVariable<int>;
  api::RTIambassador& rti = *me.operator->();
  if (me.is("paint")) {
    Number::create(rti, L"Vehicle", L"Fuel", L"tank").write(1);
    compute_until("go");
  } else if (me.is("press")) {
    compute_until("opening");  // so that the other wait is no shorter
    Number::open(rti, L"Vehicle", L"Fuel", L"tank").read();
    Number::create(rti, L"Vehicle", L"Fuel", L"drum");
  } else {
    std::ofstream("opening").close();
    Number::open(rti, L"Vehicle", L"Fuel", L"drum");
  }
  advance(me, 10);
}

void full_history(Federate& me) {
  if (me.is("paint")) {
    auto text = SharedVariable<std::string>::create(*me.operator->(), L"Vehicle", L"Fuel", L"tank");
    for (int time = 4; time < 10; ++time) {
      text.write(std::string(600, 'x'));
      advance(me, time);
    }
  }
  if (me.is("pack")) compute_until("go");
  advance(me, 10);
}

// A join, like every decision, needs rank 0.
void stop_home_rank(Federate& me) {
  if (me.is("pack")) me->disableTimeRegulation();
  rank() == 0 ? stop() : compute_until("seen");
  if (me.is("pack")) Federate("guest", L"factory").leave();
  advance(me, 10);
}

// "press" waits for peers that take no part: rank 1 has ended, and rank 2 is elsewhere.
void miss_peers(const std::string& mode) {
  if (rank() == 1) return;
  const bool is_immediate = mode == "absent-immediate";
  Federate me(rank() == 0 ? "press\x1b[2J\n" : "pack", L"",
              is_immediate ? api::HLA_IMMEDIATE : api::HLA_EVOKED);
  if (rank() == 0 || mode == "absent-elsewhere") {
    const std::wstring federation = rank() == 0 ? L"factory" : L"factroy";
    me.create(federation, {model("depot")});
    me.join(federation);
  }
  if (rank() != 0 || is_immediate) return compute_until("go");
  evoke_until(me, "go");
  me->listFederationExecutions();  // an event, after which it is a new stall
  evoke_until(me, "go-again");
}

void await_federation() {
  Federate me(names.at(rank()));
  while (rank() == 1 && !std::filesystem::exists("go")) {
    try {
      me.join(L"factory");
    } catch (const api::FederationExecutionDoesNotExist&) {
      std::this_thread::sleep_for(10ms);
    }
  }
}

void hold_turn() {
  Federate me(names.at(rank()));
  me.create(L"factory", {model("depot")});
  if (rank() == 0) compute_until("go");
  me.join(L"factory");
}

// Where all ranks take part, an idle federation is no stall; nor is one in which somebody talks.
void idle_then_talk(Federate& me) {
  me->evokeMultipleCallbacks(1.5, 1.5);
  if (me.is("pack")) return;
  me.publish("Chat");
  for (int step = 0; step < 20; ++step) {
    if (me.is("paint")) me.send("Chat", {});
    me->evokeMultipleCallbacks(0.1, 0.1);
  }
}

void perform(Federate& me, const std::string& mode) {
  if (mode == "advance") blocked_advance(me);
  if (mode == "chain") chain(me);
  if (mode == "slow") slow_chain(me);
  if (mode == "deadlock") deadlock(me);
  if (mode == "treadmill") treadmill(me);
  if (mode == "creep") creep(me);
  if (mode == "read") shared_chain(me);
  if (mode == "history") full_history(me);
  if (mode == "idle") idle_then_talk(me);
  if (mode == "point") {
    if (me.is("pack")) compute_until("go");
    pass_point(me);
  }
  if (mode == "never") {
    if (me.is("paint")) std::this_thread::sleep_for(1500ms);
    advance(me, 10);
  }
  if (mode == "stop-1") {
    if (rank() == 1) stop();
    advance(me, 10);
  }
  if (mode == "stop-0") stop_home_rank(me);
}

void run(const std::string& mode) {
  if (mode.starts_with("absent")) return miss_peers(mode);
  if (mode == "uncreated") return await_federation();
  if (mode == "turn") return hold_turn();
  if (mode == "late") compute_until("go");
  Federate me(names.at(rank()));
  me.create(L"factory", {model("depot")});
  me.join(L"factory");
  me.gather(names);
  me.regulate(rank() + 1);
  me.constrain();
  if (rank() == 0) {
    api::FederateHandleSet members{me->getFederateHandle(L"press"), me->getFederateHandle(L"pack")};
    if (mode != "chain" && mode != "slow") members.insert(me->getFederateHandle(L"paint"));
    me->registerFederationSynchronizationPoint(L"Ready", {}, members);
  }
  me.sync();
  advance(me, 3);
  me.sync();
  perform(me, mode);
  me.leave();
}

}  // namespace
}  // namespace tutti::test

int main(int argc, char** argv) {
  using namespace tutti::test;
  try {
    run(argc > 1 ? argv[1] : "");
    return EXIT_SUCCESS;
  } catch (const api::Exception& error) {
    std::puts(narrow(error.what()).c_str());
  } catch (const std::exception& error) {
    std::puts(error.what());
  }
  return EXIT_FAILURE;
}
