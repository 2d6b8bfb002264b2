# Helpers for tests/. Every test has a timeout, so a hang is a failure.

find_package(GTest CONFIG REQUIRED)
tutti_require_version(GoogleTest "${GTest_VERSION}" 1.12)

set(TUTTI_SHARED_DIR ${PROJECT_SOURCE_DIR}/../shared CACHE PATH
    "Reference material; tests that need it are skipped where it is absent")

# Lets Open MPI run as root and with more ranks than cores. It and MPICH use loopback only.
set(TUTTI_TEST_ENVIRONMENT
    OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
    OMPI_MCA_rmaps_base_oversubscribe=1 PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe
    OMPI_MCA_btl_tcp_if_include=lo OMPI_MCA_oob_tcp_if_include=lo
    HYDRA_IFACE=lo UCX_TLS=sm,self)

# A GoogleTest program. Folders add their files to it with target_sources.
function(tutti_add_test_program name)
  add_executable(${name} ${ARGN})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/tests)
  target_compile_definitions(${name} PRIVATE
    TUTTI_SOURCE_DIR="${PROJECT_SOURCE_DIR}" TUTTI_SHARED_DIR="${TUTTI_SHARED_DIR}")
  # Optimising the tests' own code would double the build time and check nothing more.
  target_compile_options(${name} PRIVATE -O0)
  target_link_libraries(${name} PRIVATE GTest::gmock GTest::gtest fmt::fmt Boost::headers)
endfunction()

# tutti_add_test(name [RANKS n] [TIMEOUT seconds] [ENVIRONMENT a=b...] COMMAND program args...)
function(tutti_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 test "" "RANKS;TIMEOUT" "ENVIRONMENT;COMMAND")
  if(test_RANKS)
    list(PREPEND test_COMMAND ${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG} ${test_RANKS})
  endif()
  if(NOT test_TIMEOUT)
    set(test_TIMEOUT 120)
  endif()
  add_test(NAME ${name} COMMAND ${test_COMMAND})
  set_tests_properties(${name} PROPERTIES
    TIMEOUT ${test_TIMEOUT} SKIP_RETURN_CODE 77
    ENVIRONMENT "${TUTTI_TEST_ENVIRONMENT};${test_ENVIRONMENT}")
endfunction()
