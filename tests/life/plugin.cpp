// A federate in a library. The first rank to join stays connected, and its program ends.
#include <RTI/NullFederateAmbassador.h>
#include <RTI/RTI1516.h>

#include <chrono>
#include <string>
#include <thread>

extern "C" void run_federate(const char* model_file) {
  using namespace rti1516e;
  const std::string narrow_model = model_file;
  const std::wstring model(narrow_model.begin(), narrow_model.end());
  static auto* const callbacks = new NullFederateAmbassador();
  static RTIambassador* const rti = RTIambassadorFactory().createRTIambassador().release();
  rti->connect(*callbacks, HLA_EVOKED);
  try {
    rti->createFederationExecution(L"first", model);
    rti->joinFederationExecution(L"plugin", L"first");
  } catch (const FederationExecutionAlreadyExists&) {
    std::this_thread::sleep_for(std::chrono::milliseconds(500));
    rti->createFederationExecution(L"second", model);
    rti->joinFederationExecution(L"plugin", L"second");
  }
}
