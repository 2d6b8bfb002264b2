// Federates that were written to be started one after another, for TUTTI_START=in-order.
#include <tutti/job.h>

#include <NullFederateAmbassador.hh>
#include <RTI.hh>
#include <cstdlib>
#include <thread>

#include "life/life.h"

namespace tutti::test {
namespace {

// Earlier ranks are slower, so that the ranks would otherwise go in reverse.
void dawdle() {
  std::this_thread::sleep_for(std::chrono::milliseconds(rank() < 4 ? 30 * (4 - rank()) : 0));
}

// Its federation must outlast the start of the others.
void join_and_wait(Federate& me) {
  dawdle();
  me.join(L"chat");
  for (int before = 0; before < rank(); ++before)
    me->getFederateHandle(L"rank" + std::to_wstring(before));
  Federate::Names all;
  for (int each = 0; each < rank_count(); ++each) all.push_back("rank" + std::to_string(each));
  me.gather(all);
  me.sync();
  say("joined in turn");
}

void clear_away_and_create() {
  Federate me("rank" + std::to_string(rank()));
  try {
    me->destroyFederationExecution(L"chat");
  } catch (const api::FederatesCurrentlyJoined&) {
  } catch (const api::FederationExecutionDoesNotExist&) {
  }
  me.create(L"chat", {model("depot")});
  join_and_wait(me);
}

// Rank 0 only creates, rank 1 never connects, and the others only join.
void create_and_end() {
  if (rank() == 1) return;
  if (rank() == 0) {
    Federate creator("creator");
    dawdle();
    creator.create(L"chat", {model("yard.fed")});
    return;
  }
  struct Silent : NullFederateAmbassador {};
  Silent callbacks;
  RTI::RTIambassador rti;
  rti.joinFederationExecution("elder", "chat", &callbacks);
  say("joined in turn");
}

}  // namespace

int run_start(const Words& words) {
  words.at(0) == "chat" ? clear_away_and_create() : create_and_end();
  return EXIT_SUCCESS;
}

}  // namespace tutti::test
