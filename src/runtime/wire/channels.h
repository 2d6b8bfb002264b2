#pragma once

#include <vector>

#include "base/fifo.h"
#include "runtime/transport/transport.h"
#include "runtime/wire/decode_error.h"
#include "runtime/wire/flow_control.h"

namespace tutti::runtime {

// A message from another rank could not be decoded. What it said is lost, so the job cannot go on.
class CorruptMessage : public std::runtime_error {
 public:
  CorruptMessage(Rank receiver, Rank source, const DecodeError& cause);
};

// This rank's ordered channel to and from each other rank. Going out, frames gather into batches.
// Coming in, a message that has overtaken its cause waits for it.
class Channels {
 public:
  class Handler {
   public:
    virtual void handle(Rank source, const Envelope& envelope, Bytes body) = 0;

   protected:
    ~Handler() = default;
  };

  // Without `batching`, for a rank with nothing to flush it later, each frame leaves at once.
  Channels(Transport& transport, Handler& handler, bool batching);

  Rank self() const { return self_; }
  std::size_t rank_count() const { return peers_.size(); }
  FlowControl& flow() { return flow_; }

  // A frame is written between `extend_batch` and `end_frame`, after `open_batch` if it does not
  // fit the batch that is open.
  bool fits_batch(Rank to, FederationId federation, std::size_t size) const {
    const Peer& peer = peers_[to.value];
    return peer.federation == federation && peer.out.size() + size <= batch_limit;
  }
  void open_batch(Rank to, const Envelope& envelope);
  std::byte* extend_batch(Rank to, std::size_t size) { return peers_[to.value].out.extend(size); }
  void end_frame(Rank to) {
    if (!peers_[to.value].streaming) send_first_frame(to);
  }

  // Returns whether there was anything to send.
  bool flush() { return !streams_.empty() && flush_streams(); }
  // A message of its own, behind the open batch.
  void send(Rank to, Envelope envelope, Bytes body);
  // How many messages it has sent, to each rank for which that has changed since the last call.
  std::vector<std::pair<Rank, std::uint64_t>> take_sent_counts();

  // Throws CorruptMessage in place of a DecodeError, its own or the handler's.
  void receive(Rank source, Bytes message);
  void count_decision() { ++decisions_; }

 private:
  // Under Open MPI's shared-memory eager limit, above which a send waits for its receiver.
  static constexpr std::size_t batch_limit = 4000;
  static constexpr std::uint64_t none_awaited = ~std::uint64_t{0};

  struct Peer {
    Buffer out;
    FederationId federation;  // of the open batch, if there is one
    bool streaming = false;   // a frame has gone since the last flush, so the next ones gather
    std::uint64_t sent = 0;
    bool has_sent = false;  // since its count was taken
    std::uint64_t handled = 0;
    Fifo<Buffer> held;
  };

  void send_first_frame(Rank to);
  bool flush_streams();
  bool close_batch(Rank to);
  void count_sent(Rank to);
  bool is_due(const Envelope& envelope) const;
  bool handle_if_due(Rank source, Bytes message);
  Envelope first_held(Rank source);
  void note_wait(Rank source);
  void release_held();

  Transport& transport_;
  Handler& handler_;
  Rank self_;
  bool batching_;
  std::vector<Peer> peers_;
  FlowControl flow_;
  std::vector<Rank> sent_to_;
  std::vector<Rank> streams_;
  std::vector<Rank> holding_;
  // What their first messages wait for. Thousands may be held while a wide job starts, too many to
  // look through at every arrival.
  std::vector<Rank> holding_decision_;
  std::uint64_t least_decisions_awaited_ = none_awaited;
  std::uint64_t decisions_ = 0;  // applied on this rank
};

}  // namespace tutti::runtime
