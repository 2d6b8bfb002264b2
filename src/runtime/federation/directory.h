#pragma once

#include <map>
#include <memory>
#include <set>

#include "runtime/federation/federation.h"

namespace tutti::runtime {

// The job's federations, each in a lane. Only decisions change it, so it is the same on every rank.
class Directory {
 public:
  Directory(Transport& transport, const RankServices& rank) : transport_(transport), rank_(rank) {}

  // On the home rank: throws if the command must be refused.
  void check(const Command& command) const;
  // The client is the one that waits for this decision, if there is one on this rank.
  void apply(Rank origin, const Command& command, Client* client);

  const std::map<FederationId, Federation*>& federations() const { return by_id_; }

  void receive_batch(Rank source, const Envelope& envelope, Bytes batch);
  BoundExchange& exchange(Lane lane) { return state_of(lane).exchange; }

  // Grants what the known bounds allow, in every lane.
  void catch_up();
  // Those of the management object model. Returns whether there were any.
  bool carry_out_instructions();
  // Reads bounds, grants and publishes, in every lane. Returns whether anything happened.
  bool keep_time(bool attended);
  void confirm_puts();
  void rest();
  // A federation that a restore replaces lasts until the call in which that happened has ended.
  void drop_replaced() { replaced_.clear(); }

 private:
  struct LaneState {
    LaneState(Lane lane, Transport& transport, Channels& channels)
        : exchange(lane, transport, channels) {}

    BoundExchange exchange;
    std::unique_ptr<Federation> federation;  // null between one and the next
  };

  Federation* find(FederationId id) const;
  LaneState& state_of(Lane lane) {
    if (lane.value >= lanes_.size()) fail_decoding("there is no lane {}", lane.value);
    return *lanes_[lane.value];
  }
  Federation& named(const std::string& name) const;
  void check_create(const CreateFederation& command) const;
  void check_destroy(const DestroyFederation& command) const;
  void check_join(const JoinFederation& command) const;
  void create(const CreateFederation& command);
  void warn_of(const Federation& federation, const std::vector<fom::Module>& modules);
  void replace(Federation& restored);
  void destroy(const DestroyFederation& command);
  void list(Client& client) const;

  Transport& transport_;
  RankServices rank_;
  std::vector<std::unique_ptr<LaneState>> lanes_;
  std::map<std::string, Federation*> by_name_;
  std::map<FederationId, Federation*> by_id_;
  FederationId last_id_;
  std::vector<std::unique_ptr<Federation>> replaced_;
  std::set<std::string> warned_;  // of object models
};

}  // namespace tutti::runtime
