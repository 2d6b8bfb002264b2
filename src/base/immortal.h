#pragma once

#include <cstddef>
#include <new>
#include <utility>

namespace tutti {

// Holds a static object that is never destroyed. A rank serves the others after its `main` has
// returned, and the destructors of a program's own static objects may call any service.
template <class Object>
class Immortal {
 public:
  template <class... Arguments>
  explicit Immortal(Arguments&&... arguments)
      : object_(new (storage_) Object(std::forward<Arguments>(arguments)...)) {}
  Immortal(const Immortal&) = delete;
  Immortal& operator=(const Immortal&) = delete;

  Object& operator*() const { return *object_; }
  Object* operator->() const { return object_; }

 private:
  alignas(Object) std::byte storage_[sizeof(Object)];  // NOLINT(modernize-avoid-c-arrays)
  Object* object_;
};

}  // namespace tutti
