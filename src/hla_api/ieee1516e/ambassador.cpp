#include <tutti/region_counters.h>

#include <new>

#include "hla_api/ieee1516e/reporting/reported_services.h"
#include "runtime/process/uncaught.h"

namespace tutti::ieee1516e {
namespace {

class Ambassador final : public ReportedServices {
 public:
  // Runs in place of the destructor. A callback may call any layer, so the connection must end
  // while all of them are there; and some ambassadors have to stay whole even after that.
  static void operator delete(Ambassador* ambassador, std::destroying_delete_t /*unused*/) {
    if (!ambassador->connection_.retire()) return;
    ambassador->~Ambassador();
    ::operator delete(ambassador);
  }
};

[[gnu::constructor]] void describe_uncaught_exceptions() {
  runtime::print_uncaught_exceptions(describe_standard_exception);
}

}  // namespace

AmbassadorBase& AmbassadorBase::of(api::RTIambassador& ambassador) {
  if (typeid(ambassador) == typeid(Ambassador)) return static_cast<Ambassador&>(ambassador);
  throw api::RTIinternalError(L"the ambassador is not one of Tutti's");
}

}  // namespace tutti::ieee1516e

tutti::RegionCounters tutti::region_counters(rti1516e::RTIambassador& ambassador) {
  const runtime::RegionCounts counts =
      ieee1516e::AmbassadorBase::of(ambassador).as_member([](const runtime::Federate& federate) {
        return federate.regions.counts;
      });
  return {counts.region_updates, counts.list_updates, counts.messages_routed,
          counts.messages_relevant};
}

namespace rti1516e {

RTIambassadorFactory::RTIambassadorFactory() = default;

RTIambassadorFactory::~RTIambassadorFactory() noexcept = default;

tutti::AutoPtr<RTIambassador> RTIambassadorFactory::createRTIambassador() {
  return tutti::AutoPtr<RTIambassador>(::new tutti::ieee1516e::Ambassador());
}

}  // namespace rti1516e
