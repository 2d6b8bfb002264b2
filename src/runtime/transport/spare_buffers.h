#pragma once

#include <vector>

#include "runtime/transport/buffer.h"

namespace tutti::runtime {

// Buffers that MPI has finished with, kept for their memory.
class SpareBuffers {
 public:
  explicit SpareBuffers(std::size_t most) : most_(most) {}

  // It is empty, and new if none is kept.
  Buffer take() {
    if (buffers_.empty()) return {};
    Buffer spare = std::move(buffers_.back());
    buffers_.pop_back();
    return spare;
  }

  void keep(Buffer buffer) {
    buffer.clear();
    if (buffer.capacity() > 0 && buffers_.size() < most_) buffers_.push_back(std::move(buffer));
  }

 private:
  std::size_t most_;
  std::vector<Buffer> buffers_;
};

}  // namespace tutti::runtime
