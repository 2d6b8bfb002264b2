// The interactions that federates send to the RTI.
#include "runtime/federation/federation.h"
#include "runtime/management/duty.h"
#include "runtime/support/lookup.h"
#include "runtime/wire/codec.h"

namespace tutti::runtime {
namespace {

// A failure is reported about the federate that it befell, or else about the sender.
template <class Attempt>
void reporting_failure(Federation& federation, const Instruction& instruction, Attempt attempt) {
  const auto report = [&](const std::string& reason, bool in_parameter) {
    mom::report(
        federation, instruction.target != FederateId() ? instruction.target : instruction.sender,
        "HLAreportMOMexception",
        {{"HLAservice", mom::text(federation.model.find(instruction.interaction_class)->name)},
         {"HLAexception", mom::text(reason)},
         {"HLAparameterError", mom::integer(in_parameter ? 1 : 0)}});
  };
  try {
    attempt();
  } catch (const mom::BadParameter& error) {
    report(error.what(), /*in_parameter=*/true);
  } catch (const Error& error) {
    report(fmt::format("{}: {}", name_of(error.fault()), error.what()), /*in_parameter=*/false);
  }
}

}  // namespace

// A subclass that a module adds counts as the standard's class above it.
void Manager::list_duties() {
  const fom::Model& model = federation_.model;
  duties_.assign(model.interaction_classes().size() + 1, nullptr);
  for (const auto duties : {mom::adjustments(), mom::requests(), mom::imitations()}) {
    for (const mom::Duty& duty : duties) {
      const auto* found = model.find_interaction_class(fmt::format("HLAmanager.{}", duty.name));
      if (found != nullptr) duties_[found->id.value] = &duty;
    }
  }
  for (const fom::InteractionClass& each : model.interaction_classes()) {
    if (!acts_on(each.id)) duties_[each.id.value] = duties_[each.parent.value];
  }
}

bool Manager::acts_even_if_busy(InteractionClassId id) const {
  return id.value < duties_.size() && acts_on(id) && duties_[id.value]->even_if_busy;
}

void Manager::instruct(const Federate& sender, InteractionClassId id,
                       std::span<const Value> values) {
  Instruction instruction{id, sender.id, {}, {}};
  for (const Value& value : values) {
    instruction.parameters[federation_.model.find(ParameterId(value.id))->name] =
        bytes_string(value.data);
  }
  reporting_failure(federation_, instruction, [&] {
    Rank rank = federation_.link.self();
    if (duties_[id.value]->is_about_federate()) {
      const FederateId target = mom::Call(federation_, instruction).federate();
      rank = joined_member(federation_, target).rank;
      instruction.target = target;
    }
    rank == federation_.link.self() || frozen_ ? receive(instruction)
                                               : federation_.link.send(rank, instruction);
  });
}

void Manager::receive(const Instruction& instruction) { instructions_.push_back(instruction); }

// One that completes a restore leaves this federation frozen.
bool Manager::carry_out_all() {
  // A subscription may have come in the same batch.
  if (version_seen_ != interests_.version()) look_at_audiences();
  bool busy = false;
  while (!frozen_) {
    const auto next = std::ranges::find_if(
        instructions_, [&](const Instruction& each) { return !must_wait(each); });
    if (next == instructions_.end()) break;
    const Instruction instruction = std::move(*next);
    instructions_.erase(next);
    carry_out(instruction);
    busy = true;
  }
  return busy;
}

// Its sender had not heard of the save or the restore that its federate is busy with.
bool Manager::must_wait(const Instruction& instruction) const {
  const Federate* target = federation_.roster.local(instruction.target);
  return target != nullptr && target->standing.is_busy() &&
         !acts_even_if_busy(instruction.interaction_class);
}

void Manager::carry_out(const Instruction& instruction) {
  const mom::Duty& duty = *duties_[instruction.interaction_class.value];
  reporting_failure(federation_, instruction, [&] {
    if (duty.is_about_federate()) {
      const Roster::Member& member = federation_.roster.member(instruction.target);
      // A save has held it back.
      if (member.rank != federation_.link.self())
        return federation_.link.send(member.rank, instruction);
      if (federation_.roster.local(instruction.target) == nullptr)
        fail(Fault::FederateNotExecutionMember, "\"{}\" has resigned", member.name);
    }
    duty.perform(mom::Call(federation_, instruction));
  });
}

}  // namespace tutti::runtime
