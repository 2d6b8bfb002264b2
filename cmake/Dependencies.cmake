# What Tutti is built with, and the least version of each. docs/installing.md has the same list.

include(CheckCXXSourceCompiles)
include(CheckCXXSymbolExists)
include(CMakePushCheckState)

# A version given to find_package would not do: to some packages it also rules out later ones.
function(tutti_require_version name found least)
  if(found VERSION_LESS least)
    message(FATAL_ERROR "Tutti needs ${name} ${least} or later, but found ${found}. Load a newer "
                        "one, and configure an empty build folder; see docs/installing.md.")
  endif()
endfunction()

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  tutti_require_version(GCC "${CMAKE_CXX_COMPILER_VERSION}" 11)
elseif(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  tutti_require_version(Clang "${CMAKE_CXX_COMPILER_VERSION}" 14)
endif()

# Other compilers borrow the library of the system's GCC, which on a cluster is often far older.
function(tutti_require_standard_library)
  set(CMAKE_CXX_STANDARD 20)
  check_cxx_source_compiles([[
    #include <algorithm>
    #include <charconv>
    #include <span>
    int main(int count, char** words) {
      double number = 0;
      std::from_chars(words[0], words[0] + 1, number);
      return std::ranges::count(std::span(words, count), nullptr);
    }]] TUTTI_HAS_CXX20_LIBRARY)
  if(NOT TUTTI_HAS_CXX20_LIBRARY)
    unset(TUTTI_HAS_CXX20_LIBRARY CACHE)
    message(FATAL_ERROR "Tutti needs the C++20 library of GCC 11 or later, and "
                        "${CMAKE_CXX_COMPILER} has an older one. Load a newer GCC as well.")
  endif()
endfunction()
tutti_require_standard_library()

set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI 3.0 REQUIRED COMPONENTS CXX)
find_package(Threads REQUIRED)
find_package(OpenMP 3.0 REQUIRED COMPONENTS CXX)
find_package(Boost 1.74 REQUIRED COMPONENTS serialization)
find_package(fmt REQUIRED)
tutti_require_version({fmt} "${fmt_VERSION}" 9)
find_package(pugixml REQUIRED)
tutti_require_version(pugixml "${pugixml_VERSION}" 1.13)
find_package(tomlplusplus REQUIRED)
tutti_require_version(toml++ "${tomlplusplus_VERSION}" 3.3)
find_package(PkgConfig REQUIRED)
pkg_check_modules(hwloc REQUIRED IMPORTED_TARGET hwloc>=2.1)
pkg_check_modules(highway REQUIRED IMPORTED_TARGET libhwy>=1.0)

if(tutti_with_programs)
  find_package(CLI11 REQUIRED)
  tutti_require_version(CLI11 "${CLI11_VERSION}" 2.1)
  find_package(nlohmann_json REQUIRED)
  tutti_require_version(nlohmann-json "${nlohmann_json_VERSION}" 3.11)
  # Debian's cpp-httplib has only a pkg-config file, and one built with CMake only a CMake package.
  find_package(httplib CONFIG QUIET)
  if(httplib_FOUND)
    tutti_require_version(cpp-httplib "${httplib_VERSION}" 0.11)
  else()
    pkg_check_modules(cpp_httplib REQUIRED IMPORTED_TARGET cpp-httplib>=0.11)
    add_library(httplib::httplib ALIAS PkgConfig::cpp_httplib)
  endif()

  # Slurm's plugin must fit the MPI library.
  cmake_push_check_state(RESET)
  set(CMAKE_REQUIRED_LIBRARIES MPI::MPI_CXX)
  check_cxx_symbol_exists(OPEN_MPI mpi.h TUTTI_HAS_OPEN_MPI)
  check_cxx_symbol_exists(CRAY_MPICH_VERSION mpi.h TUTTI_HAS_CRAY_MPICH)
  cmake_pop_check_state()
  if(TUTTI_HAS_OPEN_MPI)
    set(tutti_mpi_library open-mpi)
  elseif(TUTTI_HAS_CRAY_MPICH)
    set(tutti_mpi_library cray-mpich)
  else()
    set(tutti_mpi_library mpich)
  endif()
endif()
