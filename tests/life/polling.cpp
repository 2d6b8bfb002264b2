// Arguments: LOOP SECONDS [WAITS]. Each rank polls for something that never comes, with waits of
// that length. It counts how often it sleeps, which does not depend on the machine's speed, and
// prints its share of a core, which does.
#include <fmt/format.h>
#include <sys/resource.h>
#include <tutti/job.h>

#include <chrono>
#include <cstdlib>
#include <ctime>

#include "life/life.h"

namespace tutti::test {
namespace {

long sleeps_so_far() {
  rusage usage{};
  getrusage(RUSAGE_THREAD, &usage);
  return usage.ru_nvcsw;
}

}  // namespace

int run_polling(const Words& words) {
  const std::string& loop = words.at(0);
  const double seconds = std::stod(words.at(1));
  const int waits = words.size() > 2 ? std::stoi(words[2]) : 300;
  Federate me("rank" + std::to_string(rank()));
  me.create(L"idle", {model("depot")});
  me.join(L"idle");
  me.regulate(1);
  me.constrain();
  me.gather({"rank0", "rank1"});
  me.sync();
  if (loop == "advancing" && rank() == 0) me.request(nmr, 10);
  const auto poll = [&](int times) {
    for (int each = 0; each < times; ++each) {
      me->getFederateHandle(L"rank0");
      if (loop == "refused") {
        expect_refusal<api::FederationExecutionDoesNotExist>(
            [&] { me->destroyFederationExecution(L"none"); }, "none");
      }
      loop == "many" ? me->evokeMultipleCallbacks(seconds, seconds) : me->evokeCallback(seconds);
    }
  };

  poll(waits);
  const auto started = std::chrono::steady_clock::now();
  const std::clock_t used = std::clock();
  const long slept = sleeps_so_far();
  poll(waits);
  const long sleeps = sleeps_so_far() - slept;
  const std::chrono::duration<double> length = std::chrono::steady_clock::now() - started;
  const double share = static_cast<double>(std::clock() - used) / CLOCKS_PER_SEC / length.count();
  say(fmt::format("{} sleeps in {} waits, and {:.0f} % of a core", sleeps, waits, 100 * share));
  me.sync();
  // A wait may be over before its thread has had the core again.
  return sleeps >= waits / 2 ? EXIT_SUCCESS : EXIT_FAILURE;
}

}  // namespace tutti::test
