#pragma once

#include <string>

#include "fom/model.h"
#include "runtime/declaration/interests.h"
#include "runtime/federation/roster.h"
#include "runtime/federation/sync_points.h"
#include "runtime/management/manager.h"
#include "runtime/object/name_register.h"
#include "runtime/object/object_table.h"
#include "runtime/ownership/registry.h"
#include "runtime/region/router.h"
#include "runtime/save/restorer.h"
#include "runtime/save/saver.h"
#include "runtime/shared/shared_state.h"
#include "runtime/time/timekeeper.h"
#include "runtime/wire/link.h"

namespace tutti::runtime {

class Sequencer;
class Store;

// Seconds since any fixed moment. It is read only for reduced update rates and for the management
// model, never for anything in timestamp order.
using WallSeconds = std::function<double()>;

// What a rank's federations share.
struct RankServices {
  Channels& channels;
  Sequencer& sequencer;
  MessagePool& messages;
  Store& store;
  std::uint32_t matching_threads;
  WallSeconds wall_clock;
};

// One rank's view of a federation execution: each service group's share of its state. Every rank
// has one, with or without federates, so a federate can join anywhere without catching up.
struct Federation {
  Federation(FederationId id, const CreateFederation& command, fom::Model model,
             const RankServices& rank, BoundExchange& exchange);

  // Decisions. The client is the one that asked, on its own rank only.
  void join(Rank at, const JoinFederation& command, Client* client);
  void check(const MemberCommand& command) const;
  void apply(const MemberCommand& command);

  void receive(Rank source, Bytes batch);
  // Grants what the known bounds allow, and answers the reads that this settles.
  bool catch_up() {
    bool busy = ownership.keep_up();
    busy |= time.catch_up_and_end_flushes();
    busy |= shared.keep_up();
    advisor.keep_up();
    busy |= saver.keep_up();
    busy |= restorer.keep_up();
    return manager.keep_up() || busy;
  }

  void add_local(FederateId federate, Client& client);
  // For a save: while it is frozen nothing is granted, and its activity rises with all that it
  // sends.
  void freeze(bool frozen) {
    time.freeze(frozen);
    shared.freeze(frozen);
    manager.freeze(frozen);
  }
  std::uint64_t activity() const { return link.batches_sent() + commands_submitted; }

  const FederationId id;
  const std::string name;
  const TimeKind time_kind;
  const lbts::AlgorithmName algorithm;
  const ddm::Options matching;
  const RankServices rank;
  BoundExchange& exchange;
  fom::Model model;
  std::vector<std::vector<fom::Module>> merges;  // that made the model, without repeats
  Link link;
  std::deque<Client> stand_ins;  // for federates that resigned just as they were restored
  Roster roster;
  SyncPoints sync_points;
  NameRegister names;
  Interests interests;
  Advisor advisor;
  ObjectTable objects;
  Registry ownership;
  Timekeeper time;
  Router router;
  SharedState shared;
  Saver saver;
  Restorer restorer;
  Manager manager;
  std::optional<RequestSave> last_save;
  std::uint64_t commands_submitted = 0;  // by the rank itself

  // So that sending and receiving allocate nothing.
  std::vector<Value> scratch_values;
  std::vector<std::uint64_t> scratch_routing;
  std::vector<Federate*> scratch_federates;

 private:
  void resigned(FederateId federate, const Resign& command);
  void merge(const std::vector<fom::Module>& modules);
  std::string name_for(Rank at, const JoinFederation& command);
  void receive_note(Rank source, const Note& note);

  std::map<std::pair<std::string, Rank>, std::size_t> unnamed_joins_;
};

// Sends a federate's command on its way, without waiting for the decision.
void submit(const Federate& federate, MemberCommand::Action action);
void submit(Federation& federation, MemberCommand::Action action);

// The federate's own switches, where the management object model has set them.
inline bool conveys_regions(const Federate& federate) {
  return federate.books.conveys_regions.value_or(
      federate.federation.model.switches().convey_region_designator_sets);
}
inline bool conveys_producer(const Federate& federate) {
  return federate.books.conveys_producer.value_or(
      federate.federation.model.switches().convey_producing_federate);
}
inline std::optional<FederateId> conveyed_producer(const Federate& federate, FederateId producer) {
  if (!conveys_producer(federate) || producer == FederateId()) return std::nullopt;
  return producer;
}

}  // namespace tutti::runtime
