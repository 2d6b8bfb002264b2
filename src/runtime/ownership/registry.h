#pragma once

#include <map>
#include <set>

#include "runtime/object/instances.h"
#include "runtime/wire/commands.h"

namespace tutti::runtime {

struct Federate;
struct Federation;

// The objects whose ownership has been negotiated. Until then an object belongs to its registrar
// and costs no decision. At the first request its keeper announces it to every rank and opens its
// titles, and from then on each request is a decision. A decision comes behind all that its
// federate has sent, so an old owner's updates arrive everywhere before a new owner's.
class Registry {
 public:
  using Parked = std::map<ObjectId, std::vector<std::pair<FederateId, OwnershipRequest>>>;

  explicit Registry(Federation& federation) : federation_(federation) {}

  // On the home rank: throws if the request must be refused.
  void check(const OwnershipRequest& request) const;
  // Decisions.
  void apply(FederateId by, const OwnershipRequest& request);
  void open(const OpenTitles& command);
  void close(const CloseTitles& command);
  void federate_resigned(FederateId federate);

  // Its deletion has been retracted.
  void revived(ObjectId id);

  // On the keeper, before its federate's own first request.
  void contest(Object& object);
  // Does what decisions have called for, and could not do while they were being applied.
  bool keep_up() {
    return (!to_open_.empty() || !to_vacate_.empty() || !to_disown_.empty()) && work();
  }

  // Asks the federate to take the attributes that seek an owner, unless it has been asked.
  void solicit(Federate& federate, Instances::Entry& entry);
  void solicit_all(const Object& object, const AttributeSet& newly_seeking);
  bool some_have_sought() const { return some_have_sought_; }

  // From a save.
  void reinstate(const Object& object);

 private:
  Object* open_object(ObjectId id) const;
  void open_for_rti(FederateId by, const OwnershipRequest& request);
  void refuse(FederateId by, const OwnershipRequest& request);
  void carry_out(Object& object, Titles::Effects effects);
  bool work();

  Federation& federation_;
  std::set<ObjectId> open_;
  Parked parked_;  // until their object's keeper has answered
  std::vector<ObjectId> to_open_;
  std::vector<std::shared_ptr<Object>> to_vacate_;
  std::vector<std::pair<FederateId, ObjectId>> to_disown_;
  bool some_have_sought_ = false;
};

}  // namespace tutti::runtime
