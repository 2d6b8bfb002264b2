// A checkpoint as bytes. docs/saving.md has the format.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

#include "runtime/transport/buffer.h"

namespace tutti::runtime {

struct Checkpoint;
struct SavedPart;

// A save or a restore cannot be made, and this is why.
struct SaveError : std::runtime_error {
  using runtime_error::runtime_error;
};

inline constexpr std::size_t file_header_size = 32;

// These throw SaveError. The first needs only the header, so that a bad file need not be read.
void check_header(Bytes start, std::uint64_t file_size);
void check_whole(Bytes file);

std::string write_checkpoint(const Checkpoint& checkpoint);
// Throws SaveError unless the bytes are whole, of a known format, and consistent.
Checkpoint read_checkpoint(Bytes file);
// The two halves of those, for what lies behind the header.
std::string with_header(const std::string& body);
Checkpoint read_body(Bytes body);

// Between ranks.
std::string write_part(const SavedPart& part);
SavedPart read_part(Bytes bytes);

}  // namespace tutti::runtime
