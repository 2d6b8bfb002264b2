// Each rank is a federate that greets the others at a logical time of its own. Only tutti/job.h is
// not standard HLA.
#include <RTI/NullFederateAmbassador.h>
#include <RTI/RTI1516.h>
#include <RTI/encoding/BasicDataElements.h>
#include <RTI/time/HLAfloat64Time.h>
#include <tutti/job.h>

#include <cstdio>
#include <exception>
#include <memory>
#include <string>

using namespace rti1516e;

class Greeter : public NullFederateAmbassador {
 public:
  void run() {
    rti_->connect(*this, HLA_EVOKED);
    try {
      rti_->createFederationExecution(L"Greetings", L"greeting.xml");
    } catch (const FederationExecutionAlreadyExists&) {
      // Another rank was first.
    }
    rti_->joinFederationExecution(name_, L"greeter", L"Greetings");

    const InteractionClassHandle greeting = rti_->getInteractionClassHandle(L"Greeting");
    rti_->publishInteractionClass(greeting);
    rti_->subscribeInteractionClass(greeting);
    rti_->enableTimeRegulation(HLAfloat64Interval(1));
    await_answer();
    rti_->enableTimeConstrained();
    await_answer();
    wait_for_everyone();

    ParameterHandleValueMap values;
    values[rti_->getParameterHandle(greeting, L"From")] = HLAunicodeString(name_).encode();
    rti_->sendInteraction(greeting, values, {}, HLAfloat64Time(1.0 + tutti::rank()));
    rti_->timeAdvanceRequest(HLAfloat64Time(tutti::rank_count()));
    await_answer();

    rti_->resignFederationExecution(NO_ACTION);
    rti_->disconnect();
  }

  void receiveInteraction(InteractionClassHandle, const ParameterHandleValueMap& values,
                          const VariableLengthData&, OrderType, TransportationType,
                          const LogicalTime& time, OrderType, MessageRetractionHandle,
                          SupplementalReceiveInfo) noexcept override {
    HLAunicodeString from;
    from.decode(values.begin()->second);
    std::printf("%ls hears %ls at %g\n", name_.c_str(), from.get().c_str(),
                HLAfloat64Time(time).getTime());
  }

  void timeRegulationEnabled(const LogicalTime&) noexcept override { answered_ = true; }
  void timeConstrainedEnabled(const LogicalTime&) noexcept override { answered_ = true; }
  void timeAdvanceGrant(const LogicalTime&) noexcept override { answered_ = true; }
  void announceSynchronizationPoint(const std::wstring&,
                                    const VariableLengthData&) noexcept override {
    announced_ = true;
  }
  void federationSynchronized(const std::wstring&, const FederateHandleSet&) noexcept override {
    answered_ = true;
  }

 private:
  static std::wstring name_of(int rank) { return L"greeter" + std::to_wstring(rank); }

  void await_answer() {
    while (!answered_) rti_->evokeCallback(1.0);
    answered_ = false;
  }

  bool has_joined(int rank) {
    try {
      return rti_->getFederateHandle(name_of(rank)).isValid();
    } catch (const NameNotFound&) {
      return false;
    }
  }

  // A synchronisation point waits only for those who have joined.
  void wait_for_everyone() {
    if (tutti::rank() == 0) {
      for (int rank = 1; rank < tutti::rank_count(); ++rank) {
        while (!has_joined(rank)) rti_->evokeCallback(0.001);
      }
      rti_->registerFederationSynchronizationPoint(L"ready", {});
    }
    while (!announced_) rti_->evokeCallback(1.0);
    rti_->synchronizationPointAchieved(L"ready");
    await_answer();
  }

  std::unique_ptr<RTIambassador> rti_{RTIambassadorFactory().createRTIambassador().release()};
  const std::wstring name_ = name_of(tutti::rank());
  bool answered_ = false;
  bool announced_ = false;
};

int main() {
  try {
    Greeter().run();
    return 0;
  } catch (const Exception& error) {
    std::fprintf(stderr, "%ls\n", error.what().c_str());
    return 1;
  } catch (const std::exception& error) {
    // From tutti::rank(), if Tutti cannot start: a bad setting, for example.
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
