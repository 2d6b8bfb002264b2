#include "hla_api/hla13/ambassador.h"

#include "runtime/process/uncaught.h"

namespace {

[[gnu::constructor]] void describe_uncaught_exceptions() {
  tutti::runtime::print_uncaught_exceptions([]() -> std::optional<std::string> {
    try {
      throw;
    } catch (const RTI::Exception& error) {
      return std::string(tutti::hla13::or_empty(error._reason));
    } catch (...) {
      return std::nullopt;
    }
  });
}

}  // namespace

tutti::runtime::Connection& RTIambPrivateRefs::connected() {
  std::call_once(connecting, [this] { connection.connect(callbacks, /*immediate=*/false, ""); });
  return connection;
}

namespace RTI {

RTIambassador::RTIambassador() : privateData(nullptr), privateRefs(new RTIambPrivateRefs()) {}

RTIambassador::~RTIambassador() {
  if (privateRefs->connection.retire()) delete privateRefs;
}

Boolean RTIambassador::tick() {
  // Or a sender that is faster than the callbacks would keep the federate here.
  constexpr TickTime most_seconds = 0.1;
  return tick(0, most_seconds);
}

Boolean RTIambassador::tick(TickTime leastSeconds, TickTime mostSeconds) {
  return Boolean(tutti::hla13::translated(
      [&] { return privateRefs->connected().evoke_many(leastSeconds, mostSeconds); }));
}

}  // namespace RTI
