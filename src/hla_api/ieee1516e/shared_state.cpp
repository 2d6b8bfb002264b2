// What <tutti/shared_state.h> and <tutti/shared_variable.h> declare.
#include <tutti/shared_variable.h>

#include <tuple>

#include "hla_api/ieee1516e/services/base.h"
#include "runtime/process/lifetime.h"
#include "runtime/shared/services.h"

namespace tutti {
namespace {

using ieee1516e::AmbassadorBase;
using ieee1516e::id_of;
using ieee1516e::raw;
using runtime::Federate;

runtime::SharingTerms terms_of(const Sharing& sharing) {
  const int policy = raw(sharing.policy);
  if (policy < 0 || policy > static_cast<int>(sharedstate::policy_names.size())) {
    throw rti1516e::RTIinternalError(std::to_wstring(policy) +
                                     L" is not one of the values of SharedStatePolicy");
  }
  runtime::SharingTerms terms{.writers = ieee1516e::all_to_utf8(sharing.writers)};
  // After from_settings, the two enumerations are in one order.
  if (policy > 0) terms.policy = static_cast<sharedstate::Policy>(policy - 1);
  return terms;
}

std::optional<runtime::Typed<runtime::Time>> time_of(const rti1516e::LogicalTime* time) {
  if (time == nullptr) return std::nullopt;
  return ieee1516e::from_api(*time);
}

runtime::When when_of(const rti1516e::LogicalTime* time, Moment moment) {
  return {.time = time_of(time), .just_before = moment == Moment::just_before};
}

}  // namespace

void shareObjectClassAttributes(rti1516e::RTIambassador& ambassador,
                                rti1516e::ObjectClassHandle object_class,
                                const rti1516e::AttributeHandleSet& attributes,
                                const Sharing& sharing) {
  AmbassadorBase::of(ambassador).as_member([&](Federate& federate) {
    share_attributes(federate, id_of(object_class), ieee1516e::ids_of(attributes),
                     terms_of(sharing));
  });
}

void requestObjectAttributeValueUpdate(rti1516e::RTIambassador& ambassador,
                                       rti1516e::ObjectInstanceHandle object,
                                       const rti1516e::LogicalTime& time, Moment moment) {
  AmbassadorBase::of(ambassador).as_member([&](Federate& federate) {
    request_shared(federate, id_of(object), when_of(&time, moment));
  });
}

void requestClassAttributeValueUpdate(rti1516e::RTIambassador& ambassador,
                                      rti1516e::ObjectClassHandle object_class,
                                      const rti1516e::LogicalTime& time, Moment moment) {
  AmbassadorBase::of(ambassador).as_member([&](Federate& federate) {
    request_shared(federate, id_of(object_class), when_of(&time, moment));
  });
}

SharedStateCounters shared_state_counters(rti1516e::RTIambassador& ambassador) {
  return AmbassadorBase::of(ambassador).as_member([](const Federate& federate) {
    if (!federate.shared) return SharedStateCounters{};
    const runtime::Readings::Counts& counts = federate.shared->readings.counts;
    return SharedStateCounters{counts.reads,
                               counts.requests,
                               counts.pushes,
                               counts.longest_list,
                               federate.shared->self.longest_history,
                               federate.shared->times_held};
  });
}

namespace detail {

struct SharedBytes::State {
  explicit State(rti1516e::RTIambassador& ambassador)
      : connection(AmbassadorBase::of(ambassador).connection()) {}

  Value read(const runtime::When& when) {
    return connection.read_variable(source, when, value) ? Value(value) : std::nullopt;
  }

  runtime::Connection& connection;
  std::shared_ptr<runtime::Source> source;
  std::string value;
};

SharedBytes::SharedBytes(rti1516e::RTIambassador& ambassador,
                         const rti1516e::ObjectInstanceHandle& object,
                         const rti1516e::AttributeHandle& attribute)
    : state_(std::make_unique<State>(ambassador)) {
  state_->source = AmbassadorBase::of(ambassador).as_member([&](Federate& federate) {
    return open_variable(federate, id_of(object), id_of(attribute));
  });
}

SharedBytes::SharedBytes(rti1516e::RTIambassador& ambassador, const std::wstring& object_class,
                         const std::wstring& attribute, const std::wstring& name,
                         const Sharing* sharing)
    : state_(std::make_unique<State>(ambassador)) {
  const runtime::VariableName names{to_utf8(object_class), to_utf8(attribute), to_utf8(name)};
  state_->source = AmbassadorBase::translated([&] {
    return sharing == nullptr ? state_->connection.open_variable(names)
                              : state_->connection.create_variable(names, terms_of(*sharing));
  });
}

SharedBytes::SharedBytes(SharedBytes&& other) noexcept = default;
SharedBytes& SharedBytes::operator=(SharedBytes&& other) noexcept = default;

// At exit another thread may still be reading.
SharedBytes::~SharedBytes() {
  if (state_ != nullptr && !runtime::Lifetime::may_destroy_objects())
    std::ignore = state_.release();
}

SharedBytes::State& SharedBytes::state() const {
  if (State* state = state_.get()) return *state;
  runtime::Lifetime::wait_for_exit();
  throw rti1516e::RTIinternalError(L"this SharedVariable has been moved from");
}

rti1516e::ObjectInstanceHandle SharedBytes::object() const {
  return ieee1516e::handle_of(state().source->object->id);
}

SharedBytes::Value SharedBytes::read(const rti1516e::LogicalTime* time, Moment moment) {
  return AmbassadorBase::translated([&] { return state().read(when_of(time, moment)); });
}

SharedBytes::Value SharedBytes::read_in_turn() {
  return AmbassadorBase::translated([&] { return state().read({.in_turn = true}); });
}

void SharedBytes::write(std::string_view value, const rti1516e::LogicalTime* time) {
  AmbassadorBase::translated(
      [&] { state().connection.write_variable(state().source, value, time_of(time)); });
}

}  // namespace detail
}  // namespace tutti
