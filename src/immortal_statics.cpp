// Keeps the static objects of Tutti's libraries from being destroyed, Boost's among them. A rank
// serves the others after `main` has returned, and the destructors of the program's own static
// objects may call any service, so no moment would be safe.
//
// The compiler registers each such destructor by calling __cxa_atexit, and the linker's --wrap
// option sends a library's own calls here.

extern "C" {

using Destructor = void(void*);

int __real___cxa_atexit(Destructor* destructor, void* object, void* library);

// Of the object that <iostream> may define. The last of those flushes the program's std::cout.
[[gnu::weak,
  gnu::visibility("default")]] Destructor destroy_ios_init __asm__("_ZNSt8ios_base4InitD1Ev");

[[gnu::visibility("hidden"), gnu::used]] int __wrap___cxa_atexit(Destructor* destructor,
                                                                 void* object, void* library) {
  return destructor == destroy_ios_init ? __real___cxa_atexit(destructor, object, library) : 0;
}
}
