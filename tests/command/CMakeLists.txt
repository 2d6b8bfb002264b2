foreach(script command_line doctor fom real_foms toml_files warnings)
  tutti_add_test(command.${script} TIMEOUT 60
    ENVIRONMENT TUTTI=$<TARGET_FILE:tutti_command> VERSION=${PROJECT_VERSION}
                SHARED=${TUTTI_SHARED_DIR} MPIEXEC=${MPIEXEC_EXECUTABLE}
                FACTORY=$<TARGET_FILE:tutti-bicycle-factory> GREETER=$<TARGET_FILE:greeter>
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script}.sh)
endforeach()

add_subdirectory(run)
