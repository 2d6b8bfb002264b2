// The macros by which one federate's source suits every version of C++, from C++98 on.
#pragma once

// The standard API needs two features that C++ has since deprecated. Both are spelled only here,
// so that they raise no warning in a federate.
#pragma GCC system_header

#include <memory>

// Tutti's own declarations list no exceptions, so an override may list any or none. The list may be
// in a second pair of brackets, as OpenRTI has it: RTI_THROW((A, B)).
#if __cplusplus < 201703L
#define TUTTI_HLA_LIST(...) TUTTI_HLA_LIST __VA_ARGS__
#define TUTTI_HLA_DROP_TUTTI_HLA_LIST
#define TUTTI_HLA_DROP(...) TUTTI_HLA_DROP_##__VA_ARGS__
#define TUTTI_HLA_EXPAND_AND_DROP(...) TUTTI_HLA_DROP(__VA_ARGS__)
#ifndef RTI_THROW
#define RTI_THROW(...) throw(TUTTI_HLA_EXPAND_AND_DROP(TUTTI_HLA_LIST __VA_ARGS__))
#endif
#ifndef RTI_NOEXCEPT
#define RTI_NOEXCEPT throw()
#endif
#else
#ifndef RTI_THROW
#define RTI_THROW(...)
#endif
#ifndef RTI_NOEXCEPT
#define RTI_NOEXCEPT noexcept
#endif
#endif

#if __cplusplus >= 201103L
namespace tutti {

// How the API hands over an object: std::auto_ptr, which converts to std::unique_ptr. Where the
// C++ library has dropped it, or the federate defines TUTTI_USE_UNIQUE_PTR, std::unique_ptr stands
// in; the two are returned in the same way.
#if defined(TUTTI_USE_UNIQUE_PTR) || (defined(__GLIBCXX__) && !_GLIBCXX_USE_DEPRECATED) || \
    (defined(_LIBCPP_VERSION) && __cplusplus >= 201703L &&                                 \
     !defined(_LIBCPP_ENABLE_CXX17_REMOVED_AUTO_PTR))
template <class T>
using AutoPtr = std::unique_ptr<T>;
#else
template <class T>
using AutoPtr = std::auto_ptr<T>;
#endif

}  // namespace tutti
#endif

// OpenRTI's name for that type.
#ifndef RTI_UNIQUE_PTR
#if __cplusplus >= 201103L
#define RTI_UNIQUE_PTR ::tutti::AutoPtr
#else
#define RTI_UNIQUE_PTR std::auto_ptr
#endif
#endif
