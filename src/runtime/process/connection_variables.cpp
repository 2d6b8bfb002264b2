// The calls on shared variables that wait. They run no callbacks meanwhile.
#include "runtime/declaration/services.h"
#include "runtime/federation/federation.h"
#include "runtime/process/connection.h"
#include "runtime/support/lookup.h"

namespace tutti::runtime {
namespace {

std::pair<ObjectClassId, AttributeId> look_up(const Federate& federate, const VariableName& names) {
  const fom::Model& model = federate.federation.model;
  const ObjectClassId object_class = object_class_named(federate, names.object_class);
  return {object_class, attribute_named(model, object_class, names.attribute)};
}

}  // namespace

// Another thread may resign meanwhile, or end the program. And those that it waits for may have
// stopped for a save, whose callback it has to take.
template <class Done>
void Connection::await_as_member(RankLock& lock, Done done) {
  Process& rank = process();
  const auto identity = client_.member().identity();
  const auto is_member = [&] {
    return client_.federate != nullptr && client_.federate->identity() == identity;
  };
  const auto is_summoned = [&] {
    return client_.federate->standing.summoned_to_save ||
           client_.federate->standing.summoned_to_restore;
  };
  const auto inside = inside_rti();
  const trace::Stay stay(client_, trace::Where::variable);
  waiter_.reset();
  Deadline never = Deadline::never();
  rank.wait(lock, waiter_, nullptr, never,
            [&] { return !is_member() || stopping_ || done() || is_summoned(); });
  check_not_retired(lock);
  if (stopping_) fail(Fault::NotConnected, "the program or the ambassador ended during the call");
  if (!is_member())
    fail(Fault::FederateNotExecutionMember, "the federate resigned during the call");
  if (!done()) fail_busy(client_.federate->standing.summoned_to_save);
}

std::shared_ptr<Source> Connection::create_variable(const VariableName& names,
                                                    const SharingTerms& terms) {
  RankLock lock = lock_rank();
  const auto [object_class, attribute] = look_up(client_.free_member(), names);
  check_terms(client_.member(), terms);
  const auto is_reserved = [&] {
    return client_.member().instances.reserved_names.contains(names.object);
  };
  if (!is_reserved()) {
    check_legal_name(names.object);
    const Federate& federate = client_.member();
    await(process(), lock,
          MemberCommand{federate.federation.id, federate.id, ReserveNames{{names.object}}});
  }
  Federate& owner = client_.member();
  if (!is_reserved() || owner.instances.reserved_names[names.object] != Instances::Name::free) {
    fail(Fault::ObjectInstanceNameInUse,
         "the name \"{}\" is taken; a variable is created once, and opened by the others",
         names.object);
  }
  return runtime::open_variable(
      owner, register_variable(owner, object_class, attribute, names.object, terms), attribute);
}

std::shared_ptr<Source> Connection::open_variable(const VariableName& names) {
  RankLock lock = lock_rank();
  Federate& reader = client_.free_member();
  const auto [object_class, attribute] = look_up(reader, names);
  check_legal_name(names.object);
  subscribe(reader, object_class, {attribute});
  reader.federation.shared.enlist(reader).sought = names.object;
  const ScopeExit found([this] {
    if (client_.federate != nullptr && client_.federate->shared)
      client_.federate->shared->sought.clear();
  });
  std::shared_ptr<Source> source;
  await_as_member(lock, [&, in_class = object_class, wanted = attribute] {
    source = find_variable(reader, in_class, wanted, names.object);
    return source != nullptr;
  });
  return source;
}

bool Connection::read_variable(std::shared_ptr<Source>& source, const When& when,
                               std::string& value) {
  RankLock lock = lock_rank();
  ++client_.calls;
  ++events_;
  Federate& reader = user_of(source);
  const Reading reading = read_at_once(reader, *source, when);
  if (!reading.answered) return await_read(lock, source, when, value);
  if (reading.value == nullptr) return false;
  // Most values keep their size, and this is much faster than an assignment.
  if (value.size() != reading.value->size()) value.resize(reading.value->size());
  std::memcpy(value.data(), reading.value->data(), value.size());
  return true;
}

void Connection::write_variable(std::shared_ptr<Source>& source, std::string_view value,
                                const std::optional<Typed<Time>>& time) {
  with_federate([&](Federate&) {
    Federate& writer = user_of(source);
    ++events_;
    runtime::write_variable(writer, *source, value, time);
  });
}

Federate& Connection::user_of(std::shared_ptr<Source>& source) {
  Federate& federate = client_.free_member();
  if (federate.identity() != std::pair(source->federation, source->user))
    source = reopen(federate, *source);
  return federate;
}

bool Connection::await_read(RankLock& lock, const std::shared_ptr<Source>& source, const When& when,
                            std::string& value) {
  const auto identity = client_.member().identity();
  const std::shared_ptr<Read> read = start_read(client_.member(), source, when);
  const ScopeExit give_up([&] {
    if (read->is_done() || client_.federate == nullptr || client_.federate->identity() != identity)
      return;
    client_.federate->shared->readings.abandon(*read, Error(Fault::RTIinternalError, "given up"));
  });
  await_as_member(lock, [&] { return read->is_done(); });
  if (read->failure) throw Error(*read->failure);
  const std::optional<std::string>& found = read->parts.front().value;
  if (found) value = *found;
  return found.has_value();
}

}  // namespace tutti::runtime
