// Arguments: EVENT CALLBACKS STORAGE ACTIVITY RANK. On that rank the subject, whose ambassador has
// those callbacks and that storage, is in that activity when the event comes. The other rank
// watches. The subject uses the bare API, so that only the ambassador's life is at stake.
#include <RTI/time/HLAfloat64Interval.h>
#include <RTI/time/HLAfloat64Time.h>
#include <pthread.h>
#include <tutti/job.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <cstdlib>
#include <thread>

#include "life/life.h"

namespace tutti::test {
namespace {

using namespace std::chrono_literals;
using Ambassador = std::unique_ptr<api::RTIambassador>;

struct Answers : api::NullFederateAmbassador {
  void timeRegulationEnabled(const api::LogicalTime&) noexcept override { ++count; }
  void timeConstrainedEnabled(const api::LogicalTime&) noexcept override { ++count; }
  void timeAdvanceGrant(const api::LogicalTime&) noexcept override { ++count; }
  void announceSynchronizationPoint(const std::wstring&,
                                    const api::VariableLengthData&) noexcept override {
    ++count;
  }

  std::atomic<int> count = 0;
};

Ambassador static_ambassador;
// These outlive the exit, as whatever a running thread uses has to.
Answers* answers = nullptr;
api::RTIambassador* subject = nullptr;
std::atomic<bool> is_active = false;
std::atomic<bool> is_over = false;

void await_answers(int count) {
  while (answers->count < count && !is_over) subject->evokeCallback(0.002);
}

// Returns once the watcher is ready.
void enter_as_subject(bool immediate) {
  answers = new Answers();
  subject->connect(*answers, immediate ? api::HLA_IMMEDIATE : api::HLA_EVOKED);
  try {
    subject->createFederationExecution(L"life", model("depot"));
  } catch (const api::FederationExecutionAlreadyExists&) {
  }
  subject->joinFederationExecution(L"subject", L"test", L"life");
  subject->publishInteractionClass(subject->getInteractionClassHandle(L"Chat"));
  await_answers(1);
  subject->enableTimeRegulation(api::HLAfloat64Interval(1));
  await_answers(2);
  subject->enableTimeConstrained();
  await_answers(3);
}

void send_chat(const std::string& tag) {
  subject->sendInteraction(subject->getInteractionClassHandle(L"Chat"), {}, bytes(tag));
}

// The watcher holds the time back while the subject is to be waiting.
void be_active(const std::string& activity) {
  const bool sends = activity == "sending";
  const bool advances = activity != "idle";
  for (int step = 1; !is_over; ++step) {
    if (sends) send_chat("step");
    if (advances) subject->timeAdvanceRequest(api::HLAfloat64Time(10.0 * step));
    is_active = true;
    advances ? await_answers(3 + step) : std::this_thread::sleep_for(1ms);
  }
}

void leave_by_hand() {
  subject->resignFederationExecution(api::NO_ACTION);
  try {
    subject->destroyFederationExecution(L"life");
  } catch (const api::FederatesCurrentlyJoined&) {
  } catch (const api::FederationExecutionDoesNotExist&) {
  }
  subject->disconnect();
}

// None of these children may disturb the parent, whatever its threads were doing at the fork.
void fork_helpers(Ambassador& owner) {
  in_child([] {});
  in_child([&] { owner.reset(); });
  in_child(leave_by_hand);
  in_child([] {
    const std::string reason = "forked from a rank";
    expect_refusal<api::NotConnected>([] { send_chat("from a child"); }, reason);
    expect_refusal<api::RTIinternalError>([] { subject->evokeCallback(1); }, reason);
    expect_refusal<api::ConnectionFailed>([] { Federate child("child"); }, reason);
  });
}

void raise_event(const std::string& event, pthread_t main_thread, Ambassador& owner) {
  while (!is_active) std::this_thread::sleep_for(1ms);
  // So that the event comes at another point of the activity each time.
  std::this_thread::sleep_for(std::chrono::microseconds(2000 + getpid() % 1000 * 7));
  if (event == "fork") fork_helpers(owner);
  if (event == "exit-in-thread") std::exit(EXIT_SUCCESS);
  if (event == "fail-in-thread") std::exit(3);
  if (event == "signal-exit") std::signal(SIGINT, [](int) { std::exit(EXIT_SUCCESS); });
  if (event == "signal-resign") {
    std::signal(SIGINT, [](int) {
      try {
        leave_by_hand();
      } catch (const api::CallNotAllowedFromWithinCallback&) {
      }
      std::exit(EXIT_SUCCESS);
    });
  }
  if (event.starts_with("signal")) {
    pthread_kill(main_thread, SIGINT);
  } else {
    is_over = true;
  }
}

void be_subject(const std::string& event, bool immediate, const std::string& storage,
                const std::string& activity) {
  Ambassador on_stack;
  static auto* const on_heap = new Ambassador();
  Ambassador& owner =
      storage == "stack" ? on_stack : (storage == "heap" ? *on_heap : static_ambassador);
  owner.reset(api::RTIambassadorFactory().createRTIambassador().release());
  subject = owner.get();
  enter_as_subject(immediate);
  std::thread(raise_event, event, pthread_self(), std::ref(owner)).detach();
  be_active(activity);
  if (event == "fork") send_chat("still here");
  if (event != "pthread-exit") return;
  // The process ends with its last thread, which for immediate callbacks is Tutti's own.
  if (immediate) leave_by_hand();
  std::thread([] {
    std::this_thread::sleep_for(200ms);
    say("the last thread has finished");
  }).detach();
  pthread_exit(nullptr);
}

void be_watcher(const std::string& event, const std::string& activity) {
  Federate me("watcher");
  me.create(L"life", {model("depot")});
  me.join(L"life");
  me.subscribe("Chat");
  if (activity == "waiting") me.regulate(1);
  me.gather({"subject"});
  me->registerFederationSynchronizationPoint(L"ready", {});
  if (event == "fork") {
    const auto has_heard_last = [&] {
      for (const std::string& line : me.transcript().take(me.transcript().size())) {
        if (line.find("from a child") != std::string::npos) report_failure(Place(), line);
        if (line.find("still here") != std::string::npos) return true;
      }
      return false;
    };
    me.evoke_until(has_heard_last, " the subject's last words");
  }
  carry_on_without(me, "subject");
}

}  // namespace

int run_matrix(const Words& words) {
  const std::string& event = words.at(0);
  if (std::to_string(rank()) == words.at(4)) {
    be_subject(event, words.at(1) == "immediate", words.at(2), words.at(3));
  } else {
    be_watcher(event, words.at(3));
  }
  return EXIT_SUCCESS;
}

}  // namespace tutti::test
