// Usage: life_loader PLUGIN MODEL. Loads the plugin, runs its federate and unloads it.
#include <dlfcn.h>

#include <cstdio>
#include <cstdlib>

int main(int argc, char** argv) {
  void* plugin = argc == 3 ? dlopen(argv[1], RTLD_NOW) : nullptr;
  void* entry = plugin != nullptr ? dlsym(plugin, "run_federate") : nullptr;
  if (entry == nullptr) {
    std::fputs("the plugin could not be loaded\n", stderr);
    return EXIT_FAILURE;
  }
  reinterpret_cast<void (*)(const char*)>(entry)(argv[2]);
  return dlclose(plugin);
}
