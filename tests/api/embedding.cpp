// Tutti inside a host program. embedding.sh runs each mode, and checks the output.
#include "api/embedding.h"

#include <omp.h>
#include <sched.h>
#include <tutti/embedding.h>
#include <tutti/job.h>

#include <array>
#include <cstdio>
#include <map>
#include <thread>

#include "api/federate.h"

namespace tutti::test {
namespace {

void insist(bool holds, Place place = Place()) {
  if (!holds) report_failure(place, "this does not hold");
}

void say_error(const std::function<void()>& call) {
  try {
    call();
  } catch (const api::Exception& error) {
    say(narrow(error.what()));
  } catch (const std::runtime_error& error) {
    say(error.what());
  }
}

int rank_in(MPI_Comm communicator) {
  int number = 0;
  MPI_Comm_rank(communicator, &number);
  return number;
}

// What the host has set up, and would notice a change in.
class HostState {
 public:
  explicit HostState(MPI_Comm communicator) : communicator_(communicator) {
    MPI_Comm_set_errhandler(communicator, MPI_ERRORS_RETURN);
    MPI_Irecv(&received_, 1, MPI_INT, MPI_ANY_SOURCE, MPI_ANY_TAG, communicator, &any_message_);
    omp_set_num_threads(threads);
    sched_getaffinity(0, sizeof cores_, &cores_);
  }

  void check() {
    int sent = 42;
    MPI_Send(&sent, 1, MPI_INT, rank_in(communicator_), 0, communicator_);
    MPI_Wait(&any_message_, MPI_STATUS_IGNORE);
    insist(received_ == sent);
    MPI_Errhandler handler{};
    MPI_Comm_get_errhandler(communicator_, &handler);
    insist(handler == MPI_ERRORS_RETURN);
    MPI_Errhandler_free(&handler);
    cpu_set_t cores;
    sched_getaffinity(0, sizeof cores, &cores);
    insist(CPU_EQUAL(&cores, &cores_) && omp_get_max_threads() == threads);
  }

 private:
  static constexpr int threads = 3;

  MPI_Comm communicator_;
  MPI_Request any_message_ = MPI_REQUEST_NULL;
  int received_ = 0;
  cpu_set_t cores_{};
};

int sum_over_job(int own, int thread_level) {
  if (thread_level == MPI_THREAD_MULTIPLE) {
    MPI_Allreduce(MPI_IN_PLACE, &own, 1, MPI_INT, MPI_SUM, MPI_COMM_WORLD);
  } else {
    MPI_Request sum = MPI_REQUEST_NULL;
    MPI_Iallreduce(MPI_IN_PLACE, &own, 1, MPI_INT, MPI_SUM, MPI_COMM_WORLD, &sum);
    wait(sum);
  }
  return own;
}

// Ranks 2 and 0 of three have federates, in that order. The host sums after every grant. The second
// federate joins during one of those sums, so the first rank has to serve it from there.
void run_on_part(int thread_level) {
  const int self = rank_in(MPI_COMM_WORLD);
  MPI_Comm part = MPI_COMM_NULL;
  MPI_Comm_split(MPI_COMM_WORLD, self == 1 ? MPI_UNDEFINED : 0, -self, &part);
  HostState host(self == 1 ? MPI_COMM_WORLD : part);
  start(part);

  std::optional<Federate> me;
  if (self == 1) say_error([] { const Federate outsider("outsider"); });
  for (const int joiner : {2, 0}) {
    if (self == joiner) {
      insist(rank() == 1 - self / 2 && rank_count() == 2);
      me.emplace(self == 0 ? "a" : "b");
      me->create(L"part", {model("depot")});
      me->join(L"part");
      me->publish("Signal");
      me->subscribe("Signal");
      me->regulate(1);
      me->constrain();
    }
    sum_over_job(0, thread_level);
  }
  if (me) me->gather({"a", "b"});
  if (me) me->sync();
  int total = 0;
  for (int step = 10; step <= 200; step += 10) {
    if (me) {
      const std::string at = std::to_string(step);
      me->send("Signal", {{"Text", "x"}}, step);
      me->request(nmr, 1000);
      me->hears({"receive Signal Text=x at " + at, "grant " + at});
    }
    total += sum_over_job(self, thread_level);
  }
  tutti::stop();
  host.check();
  if (self == 0) say_error([] { const Federate late("late"); });
  if (self != 1) MPI_Comm_free(&part);
  say("the sum is " + std::to_string(total));
}

// Each burst stands on one side of a wait of the host's, and its callbacks on the other.
void run_bursts() {
  start(MPI_COMM_WORLD);
  const bool sends = rank() == 0;
  Federate me(sends ? "a" : "b");
  me.create(L"bursts", {model("depot")});
  me.join(L"bursts");
  sends ? me.publish("Chat") : me.subscribe("Chat");
  me.gather({"a", "b"});
  me.sync();
  const auto send = [&](int count, std::size_t size) {
    const api::InteractionClassHandle chat = me.interaction("Chat");
    const api::ParameterHandleValueMap values{
        {me->getParameterHandle(chat, L"Text"), bytes(std::string(size, 'x'))}};
    for (int i = 0; sends && i < count; ++i) me->sendInteraction(chat, values, {});
  };
  const auto take = [&](int count) {
    for (int i = 0; !sends && i < count; ++i) me.await("receive Chat");
  };

  send(10, 1 << 20);  // over a window
  MPI_Barrier(MPI_COMM_WORLD);
  take(10);
  me.sync();

  if (!sends) std::this_thread::sleep_for(std::chrono::milliseconds(100));
  send(3000, 1);  // over a ring
  take(3000);
  MPI_Barrier(MPI_COMM_WORLD);

  send(150, 1 << 20);  // over the backlog
  MPI_Request barrier = MPI_REQUEST_NULL;
  MPI_Ibarrier(MPI_COMM_WORLD, &barrier);
  wait(barrier);
  take(150);
  me.sync();
  say("all bursts arrived");
}

// Each rank is a job of Tutti's by itself, and leaves the stop to MPI_Finalize.
void run_alone() {
  MPI_Comm between = MPI_COMM_NULL;
  MPI_Intercomm_create(MPI_COMM_SELF, 0, MPI_COMM_WORLD, 1 - rank_in(MPI_COMM_WORLD), 0, &between);
  say_error([&] { start(between); });
  MPI_Comm_free(&between);
  start(MPI_COMM_SELF);
  say_error([] { start(MPI_COMM_WORLD); });
  Federate me("same name");
  insist(rank_count() == 1 && me.create(L"own", {model("depot")}));
  me.join(L"own");
  say("created");
}

// What a solver's libraries do all the time.
void make_and_free_handles(MPI_Comm own) {
  std::array<MPI_Comm, 3> made{};
  MPI_Group group = MPI_GROUP_NULL;
  MPI_Comm_group(own, &group);
  MPI_Comm_dup(own, &made[0]);
  MPI_Comm_split(own, rank_in(own) % 2, 0, &made[1]);
  MPI_Comm_create(own, group, &made[2]);
  MPI_Group_free(&group);
  for (MPI_Comm& each : made) MPI_Comm_free(&each);
  MPI_File file = MPI_FILE_NULL;
  insist(MPI_File_open(own, "solver.out", MPI_MODE_CREATE | MPI_MODE_WRONLY, MPI_INFO_NULL,
                       &file) == MPI_SUCCESS);
  MPI_File_close(&file);
  void* memory = nullptr;
  MPI_Win window = MPI_WIN_NULL;
  MPI_Win_allocate(sizeof(int), 1, MPI_INFO_NULL, own, &memory, &window);
  MPI_Win_free(&window);
}

// The host makes communicators when only one rank knows of the federations, and again while a round
// is open. The last federation is beyond those for which anything was made at start-up.
void run_beside_federations(int thread_level) {
  constexpr int federations = 10;
  start(MPI_COMM_WORLD);
  MPI_Comm own = MPI_COMM_NULL;
  MPI_Comm_dup(MPI_COMM_WORLD, &own);
  const bool is_first = rank() == 0;
  Federate me(std::to_string(rank()));
  for (int i = 1; i <= federations; ++i) {
    if (is_first) insist(me.create(std::to_wstring(i), {model("depot")}));
    if (is_first) progress();
    if (i == 2 || i == federations) make_and_free_handles(own);
  }
  sum_over_job(0, thread_level);
  me.join(std::to_wstring(federations));
  me.regulate(0);
  me.constrain();
  me.gather({"0", "1", "2"});
  me.sync();
  for (const int step : {1, 2}) {
    sum_over_job(0, thread_level);
    if (is_first) me.request(nmr, step);
    if (is_first) progress();
    make_and_free_handles(own);
    if (!is_first) me.request(nmr, step);
    me.hears({"grant " + std::to_string(step)});
  }
  sum_over_job(0, thread_level);
  MPI_Comm_free(&own);
  say("the host was not held up");
}

// Tutti starts MPI. It refuses immediate callbacks unless it may have threads.
void say_thread_level() {
  const Federate me("a", L"", api::HLA_IMMEDIATE);
  int level = 0;
  MPI_Query_thread(&level);
  say(level == MPI_THREAD_MULTIPLE ? "level multiple" : "level below multiple");
}

void run_program(const std::string& name) {
  MPI_Comm program = start_program(name == "all" ? RunOn::every_rank : RunOn::leader);
  int size = 0;
  MPI_Comm_size(program, &size);
  const std::string place =
      name + ' ' + std::to_string(rank_in(program)) + '/' + std::to_string(size);
  say_error(
      [&] { say(place + " is " + std::to_string(rank()) + '/' + std::to_string(rank_count())); });
  MPI_Comm_free(&program);
}

}  // namespace

void run_embedded(const std::string& mode, const std::string& detail) {
  const std::map<std::string, int> levels{{"single", MPI_THREAD_SINGLE},
                                          {"funneled", MPI_THREAD_FUNNELED},
                                          {"serialized", MPI_THREAD_SERIALIZED},
                                          {"multiple", MPI_THREAD_MULTIPLE}};
  if (mode == "embed-level") return say_thread_level();
  if (mode == "embed-alone") say_error([] { start(MPI_COMM_WORLD); });
  int level = 0;
  MPI_Init_thread(nullptr, nullptr, levels.contains(detail) ? levels.at(detail) : MPI_THREAD_SINGLE,
                  &level);
  if (mode == "embed-part") run_on_part(level);
  if (mode == "embed-beside") run_beside_federations(level);
  if (mode == "embed-bursts") run_bursts();
  if (mode == "embed-alone") run_alone();
  if (mode == "embed-program") run_program(detail);
  MPI_Finalize();
}

}  // namespace tutti::test
