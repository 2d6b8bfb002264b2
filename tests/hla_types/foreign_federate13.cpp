// An HLA 1.3 federate in the styles of OpenRTI and CERTI. It is C++98, and has only to link.
#include <NullFederateAmbassador.hh>
#include <RTI.hh>
#include <fedtime.hh>

class Listener : public NullFederateAmbassador {
 public:
  ~Listener() RTI_NOEXCEPT {}
  void federationSaved() RTI_THROW((RTI::FederateInternalError)) {}
};

int main(int count, char** /*arguments*/) {
  RTI_UNIQUE_PTR<RTIfedTime> time(new RTIfedTime(1.0));
  if (count > 1) RTI::RTIambassador().tick2();
  return time->isZero();
}
