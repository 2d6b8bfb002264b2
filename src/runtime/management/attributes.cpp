#include "runtime/management/attributes.h"
#include <unistd.h>
#include "fom/xml_writer.h"
#include "runtime/federation/federation.h"
#include "runtime/time/services.h"

namespace tutti::runtime::mom {
namespace {

constexpr bool periodic = true;

Encoded host_name() {
  std::array<char, 256> name{};
  gethostname(name.data(), name.size() - 1);
  return text(name.data());
}

Encoded release_name() { return text("Tutti " TUTTI_RELEASE); }

Encoded flag(bool value) { return integer(value ? 1 : 0); }

Encoded state_of(const SaveStanding& standing) {
  constexpr int active = 1;
  constexpr int saving = 3;
  constexpr int restoring = 5;
  if (!standing.is_busy()) return integer(active);
  return integer(standing.save != SaveStatus::none ? saving : restoring);
}

Encoded lookahead_of(const Clock& clock) {
  return time_or_none(clock.sends_in_timestamp_order() ? std::optional(clock.lookahead())
                                                       : std::nullopt);
}

Encoded messages_waiting(Federate& federate, Order order) {
  const Inbox& inbox = federate.client.inbox;
  std::size_t count = order == Order::receive ? inbox.held().size() : federate.clock.queue().size();
  for (const Inbox::Entry& entry : inbox.ready()) {
    const auto* arrival = std::get_if<Arrival>(&entry);
    if (arrival != nullptr && arrival->received_order == order) ++count;
  }
  return integer(count);
}

// Each update starts the duration afresh.
Encoded milliseconds(Federate& federate, double Books::*seconds) {
  federate.books.book_time(federate.federation.rank.wall_clock(),
                           federate.clock.is_shown_advancing());
  return integer(static_cast<std::uint64_t>(1000 * std::exchange(federate.books.*seconds, 0)));
}

Encoded members_of(const Federation& federation) {
  return array_of(federation.roster.joined(), [](const auto& each) { return handle(each.second); });
}

Encoded mim_designator(const Federation& federation) {
  const fom::Module& mim = federation.merges.front().front();
  return text(mim.text.empty() ? "HLAstandardMIM" : mim.source);
}

Encoded designators_of(const Federation& federation) {
  return array_of(modules_of(federation),
                  [](const fom::Module* module) { return text(module->source); });
}

const RequestSave* last_save(const Federation& federation) {
  return federation.last_save ? &*federation.last_save : nullptr;
}

const RequestSave* next_save(const Federation& federation) {
  return federation.saver.is_requested() ? &federation.saver.request() : nullptr;
}

Encoded label_of(const RequestSave* save) { return text(save != nullptr ? save->label : ""); }

Encoded time_of(const RequestSave* save) {
  return save != nullptr && save->time ? word(save->time->value) : integer(0);
}

const Attribute<Federate> of_federate[] = {
    {"HLAfederateHandle", [](Federate& it) { return handle(it.id); }},
    {"HLAfederateName", [](Federate& it) { return text(it.federation.roster.member(it.id).name); }},
    {"HLAfederateType", [](Federate& it) { return text(it.federation.roster.member(it.id).type); }},
    {"HLAfederateHost", [](Federate&) { return host_name(); }},
    {"HLARTIversion", [](Federate&) { return release_name(); }},
    {"HLAFOMmoduleDesignatorList", [](Federate& it) { return array_of(it.books.modules, text); }},
    {"HLAtimeConstrained", [](Federate& it) { return flag(it.clock.is_shown_constrained()); }},
    {"HLAtimeRegulating", [](Federate& it) { return flag(it.clock.sends_in_timestamp_order()); }},
    {"HLAasynchronousDelivery",
     [](Federate& it) { return flag(it.clock.delivers_asynchronously()); }},
    {"HLAfederateState", [](Federate& it) { return state_of(it.standing); }},
    {"HLAtimeManagerState", [](Federate& it) { return flag(it.clock.is_shown_advancing()); }},
    {"HLAconveyRegionDesignatorSets", [](Federate& it) { return flag(conveys_regions(it)); }},
    {"HLAconveyProducingFederate", [](Federate& it) { return flag(conveys_producer(it)); }},
    {"HLAlogicalTime", [](Federate& it) { return word(it.clock.shown_time().value.value); },
     periodic},
    {"HLAlookahead", [](Federate& it) { return lookahead_of(it.clock); }, periodic},
    {"HLAGALT", [](Federate& it) { return time_or_none(greatest_available_time(it)); }, periodic},
    {"HLALITS", [](Federate& it) { return time_or_none(least_incoming_time(it)); }, periodic},
    {"HLAROlength", [](Federate& it) { return messages_waiting(it, Order::receive); }, periodic},
    {"HLATSOlength", [](Federate& it) { return messages_waiting(it, Order::timestamp); }, periodic},
    {"HLAreflectionsReceived", [](Federate& it) { return integer(it.books.reflections.total()); },
     periodic},
    {"HLAupdatesSent", [](Federate& it) { return integer(it.books.update_calls); }, periodic},
    {"HLAinteractionsReceived",
     [](Federate& it) { return integer(it.books.interactions_received.total()); }, periodic},
    {"HLAinteractionsSent",
     [](Federate& it) { return integer(it.books.interactions_sent.total()); }, periodic},
    {"HLAobjectInstancesThatCanBeDeleted",
     [](Federate& it) { return integer(deletable_objects(it).total()); }, periodic},
    {"HLAobjectInstancesUpdated",
     [](Federate& it) { return integer(it.books.objects_updated.total()); }, periodic},
    {"HLAobjectInstancesReflected",
     [](Federate& it) { return integer(it.books.objects_reflected.total()); }, periodic},
    {"HLAobjectInstancesDeleted", [](Federate& it) { return integer(it.books.objects_deleted); },
     periodic},
    {"HLAobjectInstancesRemoved", [](Federate& it) { return integer(it.books.objects_removed); },
     periodic},
    {"HLAobjectInstancesRegistered",
     [](Federate& it) { return integer(it.instances.objects_registered); }, periodic},
    {"HLAobjectInstancesDiscovered",
     [](Federate& it) { return integer(it.books.objects_discovered); }, periodic},
    {"HLAtimeGrantedTime", [](Federate& it) { return milliseconds(it, &Books::seconds_granted); },
     periodic},
    {"HLAtimeAdvancingTime",
     [](Federate& it) { return milliseconds(it, &Books::seconds_advancing); }, periodic},
};

const Attribute<const Federation> of_federation[] = {
    {"HLAfederationName", [](const Federation& it) { return text(it.name); }},
    {"HLAfederatesInFederation", [](const Federation& it) { return members_of(it); }},
    {"HLARTIversion", [](const Federation&) { return release_name(); }},
    {"HLAMIMdesignator", [](const Federation& it) { return mim_designator(it); }},
    {"HLAFOMmoduleDesignatorList", [](const Federation& it) { return designators_of(it); }},
    {"HLAcurrentFDD", [](const Federation& it) { return text(fom::to_xml(it.model)); }},
    {"HLAtimeImplementationName",
     [](const Federation& it) {
       return text(it.time_kind == TimeKind::float64 ? "HLAfloat64Time" : "HLAinteger64Time");
     }},
    {"HLAlastSaveName", [](const Federation& it) { return label_of(last_save(it)); }},
    {"HLAlastSaveTime", [](const Federation& it) { return time_of(last_save(it)); }},
    {"HLAnextSaveName", [](const Federation& it) { return label_of(next_save(it)); }},
    {"HLAnextSaveTime", [](const Federation& it) { return time_of(next_save(it)); }},
    {"HLAautoProvide", [](const Federation& it) { return flag(it.manager.auto_provides()); }},
};

}  // namespace

std::span<const Attribute<Federate>> federate_attributes() { return of_federate; }

std::span<const Attribute<const Federation>> federation_attributes() { return of_federation; }

std::vector<const fom::Module*> modules_of(const Federation& federation) {
  std::vector<const fom::Module*> modules;
  for (const std::vector<fom::Module>& merge : std::span(federation.merges).subspan(1)) {
    for (const fom::Module& module : merge) {
      const auto is_alike = [&](const fom::Module* other) { return other->text == module.text; };
      if (std::ranges::none_of(modules, is_alike)) modules.push_back(&module);
    }
  }
  return modules;
}

ClassCounts<ObjectClassId> deletable_objects(Federate& federate) {
  ClassCounts<ObjectClassId> deletable;
  federate.instances.for_each([&](const Instances::Entry& entry) {
    if (entry.owned.contains(federate.federation.model.privilege_to_delete()))
      deletable.add(entry.object->registered_class);
  });
  return deletable;
}

}  // namespace tutti::runtime::mom
