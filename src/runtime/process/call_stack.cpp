#include "runtime/process/call_stack.h"

#include <unwind.h>

#include <cstdlib>

namespace tutti::runtime {
namespace {

// Goes no further than a signal's frame, below which the stack may be in any state.
_Unwind_Reason_Code note_caller(_Unwind_Context* frame, void* found) {
  Callers& callers = *static_cast<Callers*>(found);
  int was_interrupted = 0;
  _Unwind_GetIPInfo(frame, &was_interrupted);
  callers.signal_handler = was_interrupted != 0;
  callers.exit |= _Unwind_GetRegionStart(frame) == reinterpret_cast<_Unwind_Ptr>(&exit);
  return callers.signal_handler ? _URC_NORMAL_STOP : _URC_NO_REASON;
}

}  // namespace

Callers find_callers() {
  Callers callers;
  _Unwind_Backtrace(note_caller, &callers);
  return callers;
}

}  // namespace tutti::runtime
