#include "runtime/transport/host_rings.h"

#include <bit>

namespace tutti::runtime {
namespace {

// A rank's rings take about a megabyte together, but each has room for several whole batches.
std::size_t ring_capacity(std::size_t ranks) {
  return std::clamp<std::size_t>(std::bit_floor((1U << 20) / ranks), 16 << 10, 128 << 10);
}

}  // namespace

std::unique_ptr<HostRings> HostRings::create(MPI_Comm job, WindowRoom& room) {
  auto memory = HostMemory::create(job, room, [](std::size_t ranks) {
    return ranks * RingPlace::size_for(ring_capacity(ranks));
  });
  return memory ? std::make_unique<HostRings>(std::move(memory), size_of(job)) : nullptr;
}

HostRings::HostRings(std::unique_ptr<HostMemory> memory, std::size_t job_ranks)
    : memory_(std::move(memory)), peer_of_(job_ranks) {
  const std::vector<HostMemory::Part>& parts = memory_->parts();
  const std::size_t capacity = ring_capacity(parts.size());
  const auto ring = [&](std::size_t from, std::size_t to) {
    return RingPlace(parts[to].memory + from * RingPlace::size_for(capacity), capacity);
  };
  const std::size_t self = memory_->own_index();
  largest_message_ = ring(self, self).largest_message();
  peers_.reserve(parts.size());
  for (std::size_t other = 0; other < parts.size(); ++other) {
    if (other == self) continue;
    peers_.push_back(
        {parts[other].rank, RingReader(ring(other, self)), RingWriter(ring(self, other))});
    peer_of_[parts[other].rank.value] = &peers_.back();
  }
}

void HostRings::keep(Peer& peer, Parcel parcel) {
  if (peer.waiting.empty()) blocked_.push_back(&peer);
  Waiting copy{{}, parcel.announces};
  copy.bytes.append(parcel.bytes);
  peer.waiting.push(std::move(copy));
  send_waiting();
}

bool HostRings::send_waiting() {
  bool sent = false;
  std::erase_if(blocked_, [&](Peer* peer) {
    Fifo<Waiting>& waiting = peer->waiting;
    while (!waiting.empty() &&
           peer->out.write({waiting.front().bytes.bytes(), waiting.front().announces})) {
      waiting.pop();
      sent = true;
    }
    return waiting.empty();
  });
  return sent;
}

}  // namespace tutti::runtime
