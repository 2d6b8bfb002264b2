#include "runtime/object/services.h"

#include "runtime/federation/federation.h"
#include "runtime/management/bulletins.h"
#include "runtime/object/delayed_subscription.h"
#include "runtime/shared/services.h"
#include "runtime/support/lookup.h"
#include "runtime/wire/codec.h"

namespace tutti::runtime {
namespace {

using Name = Instances::Name;

[[noreturn]] void fail_not_reserved(const std::string& name) {
  fail(Fault::ObjectInstanceNameNotReserved,
       "this federate has not reserved \"{}\"; a name is its own from the "
       "objectInstanceNameReservationSucceeded callback on",
       name);
}

[[noreturn]] void fail_in_use(const std::string& name) {
  fail(Fault::ObjectInstanceNameInUse, "an object named \"{}\" exists already", name);
}

void occupy_name(Instances& instances, const std::string& name) {
  const auto reserved = instances.reserved_names.find(name);
  const bool is_reserved = reserved != instances.reserved_names.end();
  if (is_reserved ? reserved->second != Name::free : instances.knows_name(name)) {
    fail_in_use(name);
  }
  if (!is_reserved) fail_not_reserved(name);
  reserved->second = Name::in_use;
}

void send_request(Federation& federation, Rank to, const ValueRequest& request) {
  if (to == federation.link.self()) {
    federation.objects.ask_owners(request);
  } else {
    federation.link.send(to, request);
  }
}

}  // namespace

void check_legal_name(const std::string& name) {
  if (name.empty() || name.starts_with("HLA")) {
    fail(Fault::IllegalName,
         "\"{}\" cannot name an object: a name is not empty and does not begin with \"HLA\"", name);
  }
}

void reserve_name(Federate& federate, const std::string& name) {
  check_legal_name(name);
  submit(federate, ReserveNames{.names = {name}, .as_set = false});
}

void reserve_names(Federate& federate, const std::vector<std::string>& names) {
  if (names.empty()) fail(Fault::NameSetWasEmpty, "the set of names to reserve is empty");
  for (const std::string& name : names) check_legal_name(name);
  submit(federate, ReserveNames{.names = names, .as_set = true});
}

MemberCommand claim_name(Federate& federate, const std::string& name) {
  if (name.empty() || is_made_up(name)) {
    fail(Fault::IllegalName,
         R"("{}" cannot name an object: a name is not empty, and not like one that Tutti makes up)",
         name);
  }
  return {federate.federation.id, federate.id, ReserveNames{.names = {name}, .silently = true}};
}

void check_claimed(const Federate& federate, const std::string& name) {
  const auto& reserved = federate.instances.reserved_names;
  const auto found = reserved.find(name);
  if (found == reserved.end() || found->second != Name::free) fail_in_use(name);
}

void release_names(Federate& federate, const std::vector<std::string>& names) {
  auto& reserved = federate.instances.reserved_names;
  for (const std::string& name : names) {
    const auto found = reserved.find(name);
    if (found == reserved.end() || found->second == Name::in_use_and_released) {
      fail_not_reserved(name);
    }
  }
  ReleaseNames command;
  for (const std::string& name : names) {
    if (reserved[name] == Name::in_use) {
      reserved[name] = Name::in_use_and_released;
    } else {
      reserved.erase(name);
      command.names.push_back(name);
    }
  }
  if (!command.names.empty()) submit(federate, std::move(command));
}

void vacate_name(Federate& federate, Object& object) {
  if (std::exchange(object.name_vacated, true)) return;
  const std::string& name = object.name;
  auto& reserved = federate.instances.reserved_names;
  const auto found = reserved.find(name);
  if (found == reserved.end()) return;
  if (std::exchange(found->second, Name::free) == Name::in_use_and_released) {
    release_names(federate, {name});
  }
}

const AttributeSet& published(const Federate& federate, const fom::ObjectClass& object_class) {
  const auto found = federate.declared.published.find(object_class.id);
  if (found != federate.declared.published.end()) return found->second;
  fail(Fault::ObjectClassNotPublished,
       "publish attributes of \"{}\" before registering an instance of it", object_class.name);
}

ObjectId register_object(Federate& federate, ObjectClassId object_class,
                         const std::optional<std::string>& name, Associations associations) {
  const AttributeSet& owned = published(federate, defined(federate.federation.model, object_class));
  return register_as(
             federate, object_class, name,
             {owned, shared_attributes(federate, object_class, owned), std::move(associations)})
      .id;
}

Object& register_as(Federate& federate, ObjectClassId object_class,
                    const std::optional<std::string>& name, Endowment endowment) {
  Federation& federation = federate.federation;
  Instances& instances = federate.instances;
  if (name) occupy_name(instances, *name);

  const std::uint64_t serial = ++instances.objects_registered;
  const ObjectFacts facts{
      .id = serial_id<ObjectId>(federate.id, serial),
      .registered_class = object_class,
      .name = name ? *name
                   : fmt::format("HLAobject.{}.{}", federation.roster.label(federate.id), serial),
      .registrar = federate.id,
      .owned = std::move(endowment.owned),
      .regional = {},
      .shared = std::move(endowment.shared),
      .registered_at = earliest_write(federate)};
  const auto object = std::make_shared<Object>(facts, federation.link.self());
  object->associations = std::move(endowment.associations);
  federation.objects.add(object, federate);
  return *object;
}

void delete_locally(Federate& federate, ObjectId object) {
  const Instances::Entry& entry = federate.instances.known(object);
  const Object& facts = *entry.object;
  if (entry.is_acquiring()) {
    fail(Fault::OwnershipAcquisitionPending,
         "the federate is acquiring attributes of \"{}\"; cancel that first", facts.name);
  }
  if (!entry.owned.empty()) {
    fail(Fault::FederateOwnsAttributes,
         "the federate owns attributes of \"{}\", so it cannot delete it only for itself",
         facts.name);
  }
  Instances::Entry forgotten = federate.instances.forget(object);
  // The updates that are queued are still to be judged at their delivery.
  if (delays_subscriptions(federate.federation.model))
    federate.instances.keep_latent(std::move(forgotten.object));
  federate.federation.time.clock_changed(federate);
}

void request_values(Federate& federate, ObjectId object, const AttributeSet& attributes,
                    Bytes tag) {
  const fom::Model& model = federate.federation.model;
  const Instances::Entry& entry = federate.instances.known(object);
  check_defined(model, *model.find(entry.known_as), attributes);
  const Object& facts = *entry.object;
  IdSet<Rank> ranks;
  if (facts.is_of_rti()) {
    const FederateId about = mom::subject_of(object);
    ranks.insert(
        federate.federation.roster.member(about == FederateId() ? federate.id : about).rank);
  }
  for (const AttributeId attribute : attributes) {
    const FederateId owner = facts.owner(attribute);
    if (owner != FederateId()) ranks.insert(federate.federation.roster.member(owner).rank);
  }
  for (const Rank to : ranks) {
    send_request(federate.federation, to,
                 {federate.id, object, entry.known_as, attributes, bytes_string(tag)});
  }
}

void request_values(Federate& federate, ObjectClassId object_class, const AttributeSet& attributes,
                    Bytes tag) {
  Federation& federation = federate.federation;
  check_defined(federation.model, defined(federation.model, object_class), attributes);
  ask_all_keepers(federation,
                  {federate.id, ObjectId(), object_class, attributes, bytes_string(tag)});
}

void ask_all_keepers(Federation& federation, const ValueRequest& request) {
  for (const Rank to : federation.roster.ranks()) send_request(federation, to, request);
}

}  // namespace tutti::runtime
