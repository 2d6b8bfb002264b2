#include "runtime/time/retraction.h"

#include "runtime/federation/federation.h"
#include "runtime/ownership/holding.h"

namespace tutti::runtime {
namespace {

// An object whose deletion is retracted needs its name back.
void reclaim_name(Instances& instances, const std::string& name) {
  if (is_made_up(name)) return;
  const auto reserved = instances.reserved_names.find(name);
  if (reserved == instances.reserved_names.end() || reserved->second != Instances::Name::free) {
    fail(Fault::MessageCanNoLongerBeRetracted,
         "the deletion of \"{}\" stands, because its name has been released or used again", name);
  }
  reserved->second = Instances::Name::in_use;
}

}  // namespace

void Retractable::remember(const MessageHeader& header) {
  Finality& latest = finality[header.sender];
  if (header.id > latest.as_of) latest = {header.id, header.final_below};
  seen.add({header.id, header.time}, [&](const Seen& old) {
    const FederateId sender = maker_of(old.id);
    return !(sender == header.sender ? latest : finality.at(sender)).below.allows(old.time);
  });
}

void retract(Federate& federate, MessageId message) {
  federate.clock.check_regulating();
  const MessageId first = serial_id<MessageId>(federate.id, 1);
  if (message < first || message.value - first.value >= federate.instances.messages_stamped) {
    fail(Fault::InvalidMessageRetractionHandle,
         "{} is not the handle of a message that this federate sent in timestamp order",
         message.value);
  }
  const Retractable::Sent* entry = federate.retractable.sent.find(message);
  if (entry == nullptr) {
    fail(Fault::MessageCanNoLongerBeRetracted,
         "message {} has been retracted already, or is no later than the federate's time plus its "
         "lookahead",
         message.value);
  }
  federate.clock.check_retractable(entry->time);
  if (entry->deleted && entry->deleted->registrar == federate.id)
    reclaim_name(federate.instances, entry->deleted->name);
  const Retractable::Sent sent = *entry;
  federate.retractable.sent.erase(entry);

  Federation& federation = federate.federation;
  // Not only the roster's ranks: a federate may have had it before its join is known here.
  Retractable::for_each_rank(sent.ranks, federation.link.rank_count(), [&](Rank to) {
    if (to == federation.link.self()) {
      withdraw(federation, message);
    } else {
      federation.link.send(to, Retraction{message});
    }
  });
  if (sent.deleted && sent.deleted->contested) {
    revive(federate, sent.deleted->id);
  } else if (sent.deleted) {
    federation.objects.add(sent.deleted, federate);
  }
  federation.time.clock_changed(federate);
}

void withdraw(Federation& federation, MessageId message) {
  for (const auto& [id, federate] : federation.roster.locals()) {
    Inbox& inbox = federate->client.inbox;
    inbox.withdraw(message);
    federate->clock.withdraw_removal(message);
    const bool was_queued = federate->clock.queue().erase(message);
    const Retractable::Seen* seen = federate->retractable.seen.find(message);
    if (seen != nullptr) {
      inbox.push(Undo{message, seen->time});
      federate->clock.cut_flush_short(seen->time);
    }
    if (was_queued || seen != nullptr) federation.time.refresh(*federate);
  }
}

}  // namespace tutti::runtime
