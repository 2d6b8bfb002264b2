// Children of a rank, in the cases that matrix.cpp does not have.
#include <mpi.h>
#include <sys/wait.h>
#include <tutti/job.h>
#include <unistd.h>

#include <NullFederateAmbassador.hh>
#include <RTI.hh>
#include <array>
#include <csignal>
#include <cstdlib>
#include <filesystem>

#include "life/life.h"

namespace tutti::test {
namespace {

void expect_success_of(pid_t child) {
  int status = -1;
  if (waitpid(child, &status, 0) != child || status != 0)
    report_failure(Place(), "a child ended with the status " + std::to_string(status));
}

void expect_no_connection(const std::string& reason) {
  expect_refusal<api::ConnectionFailed>([] { Federate child("child"); }, reason);
  say("the child was refused");
}

void run_a_federation() {
  Federate me("rank" + std::to_string(rank()));
  me.create(L"life", {model("depot")});
  me.join(L"life");
  me.gather({"rank0", "rank1"});
  me.sync();
  say("the ranks met");
}

void fork_before_connecting() {
  std::array<int, 2> connected{};
  if (pipe(connected.data()) != 0) report_failure(Place(), "no pipe");
  const pid_t child = fork();
  if (child == 0) {
    close(connected[1]);
    char none = 0;
    if (read(connected[0], &none, 1) == 0) expect_no_connection("has connected as this rank");
    std::exit(EXIT_SUCCESS);
  }
  run_a_federation();
  close(connected[1]);
  expect_success_of(child);
}

void run_a_program_that_connects() {
  run_a_federation();
  const std::string self = std::filesystem::read_symlink("/proc/self/exe");
  in_child([&] { execl(self.c_str(), self.c_str(), "children", "latecomer", nullptr); });
}

void fork_from_a_host() {
  int provided = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_MULTIPLE, &provided);
  in_child([] { expect_no_connection("forked from a rank"); });
  run_a_federation();
  MPI_Finalize();
}

// The child comes back from the callback, into its copy of the RTI.
void fork_in_a_callback() {
  Federate me("forker");
  pid_t child = -1;
  me.transcript().on_callback = [&](const std::string&) { child = fork(); };
  me->listFederationExecutions();
  try {
    me->evokeCallback(10);
  } catch (const api::RTIinternalError&) {
    if (child != 0) throw;
    say("the child was refused");
    std::exit(EXIT_SUCCESS);
  }
  expect_success_of(child);
  run_a_federation();
}

// The callback's thread blocks all signals, but its child must not.
void fork_in_an_immediate_callback() {
  Federate me("forker", L"", api::HLA_IMMEDIATE);
  me.transcript().on_callback = [](const std::string&) {
    in_child([] {
      std::signal(SIGTERM, [](int) { std::_Exit(EXIT_SUCCESS); });
      std::raise(SIGTERM);
      std::_Exit(EXIT_FAILURE);
    });
  };
  me->listFederationExecutions();
  me.await("");
  run_a_federation();
}

void fork_with_hla_13() {
  struct Silent : NullFederateAmbassador {};
  static RTI::RTIambassador rti;
  static Silent callbacks;
  const std::string name = "old" + std::to_string(rank());
  rti.createFederationExecution(name.c_str(), narrow(model("yard.fed")).c_str());
  rti.joinFederationExecution("elder", name.c_str(), &callbacks);
  in_child([] {
    try {
      rti.tick();
    } catch (const RTI::RTIinternalError&) {
      say("the child was refused");
    }
  });
  rti.resignFederationExecution(RTI::NO_ACTION);
  run_a_federation();
}

}  // namespace

void in_child(const std::function<void()>& body) {
  const pid_t child = fork();
  if (child != 0) return expect_success_of(child);
  body();
  std::exit(EXIT_SUCCESS);
}

int run_children(const Words& words) {
  const std::string& mode = words.at(0);
  if (mode == "before") fork_before_connecting();
  if (mode == "program") run_a_program_that_connects();
  if (mode == "latecomer") expect_no_connection("has connected as this rank");
  if (mode == "host") fork_from_a_host();
  if (mode == "callback") fork_in_a_callback();
  if (mode == "signals") fork_in_an_immediate_callback();
  if (mode == "hla13") fork_with_hla_13();
  if (mode == "wrapper") in_child(run_a_federation);
  return EXIT_SUCCESS;
}

}  // namespace tutti::test
