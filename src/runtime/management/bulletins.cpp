#include "runtime/management/bulletins.h"
#include "runtime/federation/federation.h"
#include "runtime/object/discovery.h"
#include "runtime/wire/codec.h"

namespace tutti::runtime::mom {
namespace {

bool wants_report(const Federate& federate, const Bulletin& bulletin) {
  // Each would bring another, for the callback that delivers it.
  if (bulletin.group && federate.books.reports_services) return false;
  const fom::Model& model = federate.federation.model;
  const auto is_plain = [&](InteractionClassId id) {
    return federate.declared.plain_interactions.contains(id);
  };
  return some_ancestor(model, bulletin.report, is_plain) ||
         std::ranges::any_of(federate.regions.own, [&](const auto& each) {
           const Region& region = each.second;
           return region.wishes.covers(model, bulletin.report) &&
                  takes_in(model, *region.extent, bulletin.about, bulletin.group);
         });
}

void queue_message(Federate& to, MessageHeader::Kind kind, std::uint64_t subject,
                   const std::vector<Value>& values) {
  to.client.inbox.push_receive_order(
      to.federation.rank.messages.compose({{.kind = kind, .subject = subject}, {}, values}));
}

void deliver_report(Federation& federation, const Bulletin& bulletin) {
  std::vector<Value> values;
  values.reserve(bulletin.values.size());
  for (const auto& [id, data] : bulletin.values) values.push_back({id, string_bytes(data)});
  for (Federate* federate : federation.interests.audience(bulletin.report).locals) {
    if (!wants_report(*federate, bulletin)) continue;
    queue_message(*federate, MessageHeader::Kind::interaction, bulletin.report.value, values);
  }
}

void deliver_update(Federate& federate, const std::shared_ptr<Object>& object,
                    const Bulletin& bulletin) {
  if (!federate.instances.expects_or_knows(object->id)) offer(object, federate);
  const Instances::Entry* entry = federate.instances.find(object->id);
  if (entry == nullptr) return;
  const AttributeSet wanted =
      attributes_wanted(federate, class_for(federate, *object, entry), bulletin.about);
  std::vector<Value> values;
  for (const auto& [id, data] : bulletin.values) {
    if (wanted.contains(AttributeId(id))) values.push_back({id, string_bytes(data)});
  }
  if (!values.empty())
    queue_message(federate, MessageHeader::Kind::update, object->id.value, values);
}

IdSet<Rank> ranks_for(Federation& federation, const Bulletin& bulletin) {
  if (bulletin.only_for != FederateId()) return {federation.roster.member(bulletin.only_for).rank};
  if (bulletin.report != InteractionClassId())
    return federation.interests.audience(bulletin.report).ranks;
  // Every rank knows the federation's values for itself.
  if (bulletin.about == FederateId()) return {federation.link.self()};
  IdSet<Rank> ranks;
  for (const auto& route :
       federation.interests.audience(class_about(federation.model, bulletin.about)->id).routes) {
    for (const auto& [id, data] : bulletin.values) {
      if (route.attributes.contains(AttributeId(id))) ranks.insert(route.rank);
    }
  }
  return ranks;
}

}  // namespace

const fom::ObjectClass* class_about(const fom::Model& model, FederateId federate) {
  return model.find_object_class(federate == FederateId() ? "HLAmanager.HLAfederation"
                                                          : "HLAmanager.HLAfederate");
}

const fom::InteractionClass* report_class(const fom::Model& model, bool of_federate,
                                          std::string_view name) {
  return model.find_interaction_class(fmt::format(
      "HLAmanager.{}.HLAreport.{}", of_federate ? "HLAfederate" : "HLAfederation", name));
}

bool takes_in(const fom::Model& model, const Extent& extent, FederateId about,
              boost::optional<ServiceGroup> group) {
  Extent point;
  const auto place = [&](const char* name, std::uint64_t at) {
    if (const fom::Dimension* dimension = model.find_dimension(name))
      point.push_back({dimension->id, {at, at + 1}});
  };
  if (about != FederateId()) place("HLAfederate", about.value);
  if (group) place("HLAserviceGroup", static_cast<std::uint64_t>(*group));
  if (point.size() == 2 && point[1].dimension < point[0].dimension) std::swap(point[0], point[1]);
  return point.empty() || overlap(model, point, extent);
}

AttributeSet attributes_wanted(const Federate& federate, ObjectClassId known_as, FederateId about) {
  const AttributeSet* plain = federate.declared.plain_subscription(known_as);
  AttributeSet wanted = plain != nullptr ? *plain : AttributeSet();
  if (!federate.regions.attribute_uses.contains(known_as)) return wanted;
  for (const auto& [id, region] : federate.regions.own) {
    const AttributeSet* wished = region.wishes.at(known_as);
    if (wished != nullptr && takes_in(federate.federation.model, *region.extent, about))
      wanted |= *wished;
  }
  return wanted;
}

void report(Federation& federation, FederateId about, std::string_view name,
            const Parameters& parameters, boost::optional<ServiceGroup> group) {
  const fom::InteractionClass* definition =
      report_class(federation.model, about != FederateId(), name);
  if (definition == nullptr) return;
  Bulletin bulletin{.report = definition->id, .about = about, .group = group};
  const auto add = [&](std::string_view parameter, const Encoded& value) {
    if (const auto* found = federation.model.find_parameter(*definition, parameter))
      bulletin.values.emplace_back(found->id.value, value);
  };
  if (about != FederateId()) add("HLAfederate", handle(about));
  for (const auto& [parameter, value] : parameters) add(parameter, value);
  federation.manager.post(std::move(bulletin));
}

void send(Federation& federation, const Bulletin& bulletin) {
  for (const Rank rank : ranks_for(federation, bulletin)) {
    rank == federation.link.self() ? deliver(federation, bulletin)
                                   : federation.link.send(rank, bulletin);
  }
}

void deliver(Federation& federation, const Bulletin& bulletin) {
  if (bulletin.report != InteractionClassId()) return deliver_report(federation, bulletin);
  const std::shared_ptr<Object>* object = federation.objects.find(object_about(bulletin.about));
  if (object == nullptr) return;
  for (Federate* federate : federation.interests.audience((*object)->registered_class).locals) {
    if (bulletin.only_for == FederateId() || bulletin.only_for == federate->id)
      deliver_update(*federate, *object, bulletin);
  }
}

}  // namespace tutti::runtime::mom
