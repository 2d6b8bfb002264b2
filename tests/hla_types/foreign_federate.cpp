// A federate in the styles of other RTIs' headers. It has only to compile.
#include <RTI/NullFederateAmbassador.h>
#include <RTI/RTI1516.h>
#include <RTI/encoding/BasicDataElements.h>

using namespace rti1516e;

class Listener : public NullFederateAmbassador {
 public:
  ~Listener() RTI_NOEXCEPT override {}
  void federationSaved() RTI_THROW((FederateInternalError)) override {}
  void federationRestored() RTI_THROW((FederateInternalError, RTIinternalError)) override {}
  void federationRestoreBegun() RTI_THROW(FederateInternalError, RTIinternalError) override {}
  void own_function() RTI_THROW() {}
};

class Count : public HLAinteger32BE {
 public:
  RTI_UNIQUE_PTR<DataElement> clone() const override {
    return RTI_UNIQUE_PTR<DataElement>(new Count(*this));
  }
};

int main() {
  RTI_UNIQUE_PTR<RTIambassador> rti = RTIambassadorFactory().createRTIambassador();
  RTI_UNIQUE_PTR<DataElement> copy = Count().clone();
#ifdef TUTTI_USE_UNIQUE_PTR
  return rti && copy != nullptr ? 0 : 1;
#else
  return rti.get() != nullptr && copy.get() != nullptr ? 0 : 1;
#endif
}
