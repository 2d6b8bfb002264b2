#include "runtime/wire/relayed_decision.h"

#include "runtime/wire/codec.h"
#include "runtime/wire/flat_archive.h"

namespace tutti::runtime {

RelayedDecision RelayedDecision::read(Bytes body) {
  FlatReader reader(body);
  Counts sent_before;
  for (auto left = reader.next<std::uint64_t>(); left > 0; --left) {
    const Rank rank(reader.next<std::uint64_t>());
    sent_before[rank] = reader.next<std::uint64_t>();
  }
  return {std::move(sent_before), body.last(reader.left())};
}

std::string RelayedDecision::written() const {
  std::string body;
  FlatWriter writer(body);
  writer.flat(std::uint64_t{sent_before.size()});
  for (const auto& [rank, count] : sent_before) {
    writer.flat(std::uint64_t{rank.value});
    writer.flat(count);
  }
  return body + bytes_string(encoded);
}

}  // namespace tutti::runtime
