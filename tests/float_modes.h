// Runs a test's body in each floating-point mode that a federate's thread may be in.
#pragma once

#include <gtest/gtest.h>

#include <cfenv>
#include <string>

#if defined(__SSE2__)
#include <pmmintrin.h>
#endif

namespace tutti::test {

// As the start-up code of -ffast-math does.
inline void flush_denormals() {
#if defined(__SSE2__)
  _mm_setcsr(_mm_getcsr() | _MM_FLUSH_ZERO_ON | _MM_DENORMALS_ZERO_ON);
#elif defined(__aarch64__)
  __builtin_aarch64_set_fpcr(__builtin_aarch64_get_fpcr() | 1U << 24);
#endif
}

template <class Body>
void in_every_float_mode(Body body) {
  struct Saved {
    Saved() { std::fegetenv(&environment); }
    ~Saved() { std::fesetenv(&environment); }
    std::fenv_t environment{};
  };
  for (const bool flushing : {false, true}) {
    for (const int rounding : {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
      SCOPED_TRACE("rounding " + std::to_string(rounding) + (flushing ? ", flushing" : ""));
      const Saved saved;
      std::fesetround(rounding);
      if (flushing) flush_denormals();
      body();
    }
  }
}

}  // namespace tutti::test
