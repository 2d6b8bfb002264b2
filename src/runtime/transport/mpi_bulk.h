#pragma once

#include <map>
#include <vector>

#include "base/fifo.h"
#include "runtime/transport/mpi_handles.h"
#include "runtime/transport/spare_buffers.h"
#include "runtime/transport/transport.h"

namespace tutti::runtime {

// Large messages, which MPI moves straight from the sender's buffer into one that the receiver can
// keep. Each is announced among the small ones, and those that follow it wait for it.
class MpiBulk {
 public:
  explicit MpiBulk(MPI_Comm communicator) { MPI_Comm_dup(communicator, communicator_.fill()); }

  // Leaves a spare buffer in its place.
  void send(Rank to, Buffer& message);
  void expect(Rank source, std::size_t size);
  bool holds_up(Rank source) const { return !arriving_.empty() && arriving_.contains(source); }
  void queue(Rank source, Bytes message);

  bool is_idle() const { return leaving_.empty() && arriving_.empty(); }
  // Delivers at most one message, and returns whether it did.
  bool poll(Transport::Receiver& receiver);

 private:
  struct Transfer {
    Buffer bytes;
    std::vector<MPI_Request> pieces;  // none if it is a small message

    bool is_done();
  };

  template <class Start>
  Transfer start(Buffer bytes, Start start_piece);

  Communicator communicator_;
  std::vector<Transfer> leaving_;
  std::map<Rank, Fifo<Transfer>> arriving_;
  SpareBuffers spares_{8};
};

}  // namespace tutti::runtime
