#pragma once

namespace tutti::runtime {

// What the calling thread is in the middle of. A function that was compiled without unwind tables
// hides whatever called it.
struct Callers {
  bool signal_handler = false;
  bool exit = false;
};

Callers find_callers();

}  // namespace tutti::runtime
