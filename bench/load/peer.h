#pragma once

#include <RTI/NullFederateAmbassador.h>
#include <RTI/RTIambassador.h>

#include <functional>
#include <memory>
#include <span>
#include <string>

namespace bench::load {

namespace api = rti1516e;

// The two ranks of the job, which has started MPI itself.
bool leads();
void barrier();
double greatest(double mine);
double now();
// Of this rank, in megabytes.
double heap_in_use();
double resident();

// A federation that both ranks make and destroy together.
class Arena {
 public:
  Arena();
  ~Arena();
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
};

// A federate of the arena that counts its callbacks. Things have a Value in receive order, and
// events come in timestamp order.
class Peer : private api::NullFederateAmbassador {
 public:
  explicit Peer(const std::string& name = leads() ? "first" : "second");

  api::RTIambassador* operator->() { return rti_.get(); }
  void wait_until(const std::function<bool()>& done);
  // Waits for the other rank's one peer, and for all that it has done.
  void meet();

  void enter_time(double lookahead);
  void request(double time);
  void await_grant() {
    wait_until([this] { return std::exchange(granted_, false); });
  }

  void update(const api::ObjectInstanceHandle& thing, std::span<const char> bytes);
  void send_event(double time);
  api::RegionHandle make_region(unsigned long from);
  void move(const api::RegionHandle& region, unsigned long from);

  api::ObjectClassHandle things;
  api::AttributeHandleSet value;
  api::InteractionClassHandle events;
  std::size_t reflected = 0;
  std::size_t removed = 0;
  std::size_t received = 0;
  std::function<void(std::span<const char>)> on_value;

 private:
  using Tag = api::VariableLengthData;

  void timeRegulationEnabled(const api::LogicalTime&) override { granted_ = true; }
  void timeConstrainedEnabled(const api::LogicalTime&) override { granted_ = true; }
  void timeAdvanceGrant(const api::LogicalTime&) override { granted_ = true; }
  void announceSynchronizationPoint(const std::wstring&, const Tag&) override { ++announced_; }
  void federationSynchronized(const std::wstring&, const api::FederateHandleSet&) override {
    ++passed_;
  }
  using NullFederateAmbassador::reflectAttributeValues;
  void reflectAttributeValues(api::ObjectInstanceHandle, const api::AttributeHandleValueMap& values,
                              const Tag&, api::OrderType, api::TransportationType,
                              api::SupplementalReflectInfo) override;
  using NullFederateAmbassador::removeObjectInstance;
  void removeObjectInstance(api::ObjectInstanceHandle, const Tag&, api::OrderType,
                            api::SupplementalRemoveInfo) override {
    ++removed;
  }
  using NullFederateAmbassador::receiveInteraction;
  void receiveInteraction(api::InteractionClassHandle, const api::ParameterHandleValueMap&,
                          const Tag&, api::OrderType, api::TransportationType,
                          const api::LogicalTime&, api::OrderType, api::MessageRetractionHandle,
                          api::SupplementalReceiveInfo) override {
    ++received;
  }

  api::DimensionHandle line_;
  api::AttributeHandleValueMap values_;
  bool granted_ = false;
  int announced_ = 0;
  int passed_ = 0;
  std::unique_ptr<api::RTIambassador> rti_;
};

}  // namespace bench::load
