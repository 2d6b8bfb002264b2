target_sources(unit_tests PRIVATE recorder_test.cpp)

add_executable(traced_jobs jobs.cpp ../api/exit_on_failure.cpp)
tutti_compile_together(traced_jobs)
target_link_libraries(traced_jobs PRIVATE api_federate)

foreach(script known_runs settings damage page)
  tutti_add_test(trace.${script}
    ENVIRONMENT TUTTI=$<TARGET_FILE:tutti_command> JOBS=$<TARGET_FILE:traced_jobs>
                GREETER=$<TARGET_FILE:greeter> MPIEXEC=${MPIEXEC_EXECUTABLE}
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script}.sh)
endforeach()
# A rank that waits for a core would be blamed for it.
set_tests_properties(trace.known_runs PROPERTIES RUN_SERIAL ON)
