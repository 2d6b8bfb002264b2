#include "runtime/ownership/services.h"

#include "runtime/federation/federation.h"
#include "runtime/object/services.h"
#include "runtime/ownership/holding.h"
#include "runtime/support/lookup.h"
#include "runtime/wire/codec.h"

namespace tutti::runtime {
namespace {

using Asked = OwnershipRequest::Kind;

Instances::Entry& with_attributes(Federate& federate, ObjectId object,
                                  const AttributeSet& attributes) {
  const fom::Model& model = federate.federation.model;
  Instances::Entry& entry = federate.instances.known(object);
  check_defined(model, *model.find(entry.known_as), attributes);
  return entry;
}

Instances::Entry& as_owner(Federate& federate, ObjectId object, const AttributeSet& attributes) {
  Instances::Entry& entry = with_attributes(federate, object, attributes);
  for (const AttributeId attribute : attributes) check_owned(federate, entry, attribute);
  return entry;
}

std::string named(const Federate& federate, const Instances::Entry& entry, AttributeId attribute) {
  return fmt::format(R"("{}" of "{}")", federate.federation.model.find(attribute)->name,
                     entry.object->name);
}

Instances::Entry& as_offerer(Federate& federate, ObjectId object, const AttributeSet& attributes) {
  Instances::Entry& entry = as_owner(federate, object, attributes);
  for (const AttributeId attribute : attributes) {
    if (entry.negotiate().offered.contains(attribute)) continue;
    fail(Fault::AttributeDivestitureWasNotRequested,
         "{} is not on offer; negotiatedAttributeOwnershipDivestiture comes first",
         named(federate, entry, attribute));
  }
  return entry;
}

Instances::Entry& as_taker(Federate& federate, ObjectId object, const AttributeSet& attributes) {
  Instances::Entry& entry = with_attributes(federate, object, attributes);
  const fom::ObjectClass& known_as = *federate.federation.model.find(entry.known_as);
  const auto published = federate.declared.published.find(entry.known_as);
  if (published == federate.declared.published.end()) {
    fail(Fault::ObjectClassNotPublished,
         R"(publish "{}", which "{}" is known as, before acquiring from it)", known_as.name,
         entry.object->name);
  }
  for (const AttributeId attribute : attributes) {
    if (!published->second.contains(attribute)) {
      fail(Fault::AttributeNotPublished, R"(publish "{}" of "{}" before acquiring it)",
           federate.federation.model.find(attribute)->name, known_as.name);
    }
    if (entry.owned.contains(attribute)) {
      fail(Fault::FederateOwnsAttributes, "the federate owns {} already",
           named(federate, entry, attribute));
    }
    if (!may_own(federate, *entry.object, attribute)) {
      fail(
          Fault::RTIinternalError,
          "this federate cannot own {}: a shared attribute passes only among its Sharing::writers, "
          "and only the registrar can delete its object",
          named(federate, entry, attribute));
    }
  }
  return entry;
}

AttributeSet owned_by_rti(const Federate& federate, const Object& object,
                          const AttributeSet& among) {
  AttributeSet owned;
  for (const AttributeId attribute : among) {
    if (federate.federation.manager.owns(object, attribute)) owned.insert(attribute);
  }
  return owned;
}

void claim(Federate& federate, Instances::Entry& entry, OwnershipRequest request) {
  if (request.attributes.empty()) return;
  request.serial = ++federate.instances.acquisitions;
  for (const AttributeId attribute : request.attributes) {
    entry.negotiate().wishes[attribute] = {request.serial, request.kind == Asked::acquire};
  }
  const AttributeSet refused = owned_by_rti(federate, *entry.object, request.attributes);
  if (!refused.empty()) {
    federate.client.inbox.notify(OwnershipNews{
        OwnershipNews::Kind::unavailable, request.object, refused, {}, request.serial});
  }
  if (!(request.attributes -= refused).empty()) submit(federate, std::move(request));
}

const Negotiation::Wish* wish_for(const Instances::Entry& entry, AttributeId attribute) {
  if (!entry.negotiation) return nullptr;
  const auto found = entry.negotiation->wishes.find(attribute);
  return found == entry.negotiation->wishes.end() ? nullptr : &found->second;
}

}  // namespace

void divest_unconditionally(Federate& federate, ObjectId object, const AttributeSet& attributes) {
  divest(federate, as_owner(federate, object, attributes), attributes);
}

void offer_attributes(Federate& federate, ObjectId object, const AttributeSet& attributes,
                      Bytes tag) {
  Instances::Entry& entry = as_owner(federate, object, attributes);
  for (const AttributeId attribute : attributes) {
    if (!entry.negotiate().offered.contains(attribute)) continue;
    fail(Fault::AttributeAlreadyBeingDivested, "{} is on offer already",
         named(federate, entry, attribute));
  }
  if (attributes.empty()) return;
  entry.negotiate().offered |= attributes;
  federate.federation.ownership.contest(*entry.object);
  submit(federate, OwnershipRequest{Asked::offer, object, attributes, bytes_string(tag)});
}

void withdraw_offer(Federate& federate, ObjectId object, const AttributeSet& attributes) {
  as_offerer(federate, object, attributes).negotiate().offered -= attributes;
  if (!attributes.empty())
    submit(federate, OwnershipRequest{Asked::withdraw_offer, object, attributes});
}

void deny_release(Federate& federate, ObjectId object, const AttributeSet& attributes) {
  if (!as_owner(federate, object, attributes).object->contested) return;
  submit(federate, OwnershipRequest{Asked::deny, object, attributes});
}

MemberCommand confirm_divestiture(Federate& federate, ObjectId object,
                                  const AttributeSet& attributes, Bytes tag) {
  as_offerer(federate, object, attributes);
  return {federate.federation.id, federate.id,
          OwnershipRequest{Asked::confirm, object, attributes, bytes_string(tag)}};
}

std::optional<MemberCommand> divest_if_wanted(Federate& federate, ObjectId object,
                                              const AttributeSet& attributes) {
  if (!as_owner(federate, object, attributes).object->contested) return std::nullopt;
  return MemberCommand{federate.federation.id, federate.id,
                       OwnershipRequest{Asked::release_if_wanted, object, attributes}};
}

AttributeSet no_longer_owned(const Federate& federate, ObjectId object, AttributeSet attributes) {
  const Instances::Entry* entry = federate.instances.find(object);
  return entry == nullptr ? AttributeSet() : attributes -= entry->owned;
}

AttributeSet not_asked_for(Federate& federate, ObjectId object, AttributeSet attributes) {
  return attributes -= as_owner(federate, object, attributes).negotiate().asked_for;
}

void acquire(Federate& federate, ObjectId object, const AttributeSet& attributes, Bytes tag) {
  claim(federate, as_taker(federate, object, attributes),
        {Asked::acquire, object, attributes, bytes_string(tag)});
}

void acquire_if_available(Federate& federate, ObjectId object, const AttributeSet& attributes) {
  Instances::Entry& entry = as_taker(federate, object, attributes);
  AttributeSet unasked;
  for (const AttributeId attribute : attributes) {
    const Negotiation::Wish* wish = wish_for(entry, attribute);
    if (wish == nullptr) unasked.insert(attribute);
    if (wish == nullptr || !wish->firm) continue;
    fail(Fault::AttributeAlreadyBeingAcquired, "the federate is acquiring {} already",
         named(federate, entry, attribute));
  }
  claim(federate, entry, {Asked::acquire_if_available, object, unasked});
}

void cancel_acquisition(Federate& federate, ObjectId object, const AttributeSet& attributes) {
  const Instances::Entry& entry = with_attributes(federate, object, attributes);
  for (const AttributeId attribute : attributes) {
    if (entry.owned.contains(attribute)) {
      fail(Fault::AttributeAlreadyOwned, "the federate has acquired {} already",
           named(federate, entry, attribute));
    }
    const Negotiation::Wish* wish = wish_for(entry, attribute);
    if (wish != nullptr && wish->firm) continue;
    fail(Fault::AttributeAcquisitionWasNotRequested,
         "no attributeOwnershipAcquisition of {} is pending", named(federate, entry, attribute));
  }
  AttributeSet claimed = attributes;
  claimed -= owned_by_rti(federate, *entry.object, attributes);  // their refusal is on its way
  if (!claimed.empty()) submit(federate, OwnershipRequest{Asked::cancel, object, claimed});
}

void seize(Federate& federate, ObjectId object, AttributeId attribute) {
  if (owns(federate, object, attribute)) return;
  const Instances::Entry& entry = as_taker(federate, object, {attribute});
  if (federate.federation.manager.owns(*entry.object, attribute))
    fail(Fault::RTIinternalError, "the RTI keeps {} for itself", named(federate, entry, attribute));
  submit(federate, OwnershipRequest{Asked::seize, object, {attribute}});
}

void query_owner(Federate& federate, ObjectId object, AttributeId attribute) {
  using Kind = OwnershipNews::Kind;
  const Object& facts = *with_attributes(federate, object, {attribute}).object;
  const FederateId owner = facts.owner(attribute);
  OwnershipNews news{
      owner == FederateId() ? Kind::unowned : Kind::owned, object, {attribute}, {}, 0, owner};
  if (federate.federation.manager.owns(facts, attribute)) news.kind = Kind::owned_by_rti;
  federate.client.inbox.notify(std::move(news));
}

bool owns(const Federate& federate, ObjectId object, AttributeId attribute) {
  const fom::Model& model = federate.federation.model;
  const Instances::Entry& entry = federate.instances.known(object);
  check_defined(model, *model.find(entry.known_as), {attribute});
  return entry.owned.contains(attribute);
}

}  // namespace tutti::runtime
