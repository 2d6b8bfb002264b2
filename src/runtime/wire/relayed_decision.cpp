#include "runtime/wire/relayed_decision.h"

#include "runtime/wire/flat_archive.h"

namespace tutti::runtime {

RelayedDecision RelayedDecision::read(Bytes body) {
  FlatReader reader(body);
  Counts sent_before;
  reader.container(sent_before);
  return {std::move(sent_before), body.last(reader.left())};
}

void RelayedDecision::append_to(std::string& body) const {
  FlatWriter writer(body);
  writer.container(sent_before);
  writer.characters({reinterpret_cast<const char*>(encoded.data()), encoded.size()});
}

}  // namespace tutti::runtime
