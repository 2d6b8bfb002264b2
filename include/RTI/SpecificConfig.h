// What depends on the compiler and the language version. Everything under RTI/ compiles as C++11.
#pragma once

#pragma GCC system_header

#include <type_traits>

#include "Portability.h"

#define RTI_EXPORT __attribute__((visibility("default")))
#define RTI_EXPORT_FEDTIME RTI_EXPORT

// C++20 also tries `b == a`, which is ambiguous with `a == b` where == takes a base class. An exact
// match settles it; it is a template so that `time == 1.0` still compares two numbers.
#ifdef __cpp_impl_three_way_comparison
#define TUTTI_HLA_EXACT_EQUALITY(Class, Base)                                      \
  template <class Same, std::enable_if_t<std::is_base_of_v<Class, Same>, int> = 0> \
  bool operator==(const Same& other) const {                                       \
    return operator==(static_cast<const Base&>(other));                            \
  }
#else
#define TUTTI_HLA_EXACT_EQUALITY(Class, Base)
#endif
