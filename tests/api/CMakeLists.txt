# Tests that use only the standard API, under a real launcher. scene.h says how they are written.

add_library(api_federate OBJECT federate.cpp transcript.cpp transcript_advisories.cpp
  transcript_ownership.cpp
  transcript_saves.cpp)
tutti_compile_together(api_federate)
target_include_directories(api_federate PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_compile_definitions(api_federate PRIVATE
  TUTTI_API_MODELS="${CMAKE_CURRENT_SOURCE_DIR}/models")
target_compile_options(api_federate PUBLIC -O0)
target_link_libraries(api_federate PUBLIC Tutti::tutti Tutti::rti1516e fmt::fmt Threads::Threads)

tutti_add_test_program(api_tests scene.cpp federation_test.cpp declaration_test.cpp
  object_test.cpp support_test.cpp time_test.cpp lookahead_test.cpp optimistic_test.cpp
  progress_test.cpp region_test.cpp routing_test.cpp scope_test.cpp region_time_test.cpp
  shared_attributes_test.cpp shared_history_test.cpp shared_variable_test.cpp
  flow_test.cpp formats_test.cpp ownership_test.cpp ownership_interplay_test.cpp save_test.cpp
  saved_state_test.cpp relevance_test.cpp transportation_test.cpp
  management_objects_test.cpp management_reports_test.cpp management_services_test.cpp
  hla13/elder.cpp hla13/federation_test.cpp hla13/management_test.cpp hla13/mixed_test.cpp
  hla13/object_test.cpp hla13/region_test.cpp hla13/time_test.cpp hla13/types_test.cpp
  delayed_subscription_test.cpp management_extensions_test.cpp regulation_start_test.cpp
  hla13/standard_test.cpp)
target_link_libraries(api_tests PRIVATE allocation_meter api_federate Tutti::rti13)
tutti_compile_together(api_tests)

set(all_scenes $<TARGET_FILE:api_tests>)
set(quick_scenes ${all_scenes} --gtest_filter=-Slow.*)
tutti_add_test(api.no_launcher COMMAND ${quick_scenes})
tutti_add_test(api.1 RANKS 1 COMMAND ${quick_scenes})
foreach(ranks 2 3 8)
  foreach(window on off)
    set(scenes ${quick_scenes})
    if("${ranks}.${window}" MATCHES "3.on|2.off")
      set(scenes ${all_scenes})
    endif()
    tutti_add_test(api.${ranks}.window_${window} RANKS ${ranks}
      ENVIRONMENT TUTTI_ONE_SIDED=${window} TUTTI_SHARED_MEMORY=${window} COMMAND ${scenes})
  endforeach()
endforeach()
# As between hosts: puts through an MPI window.
tutti_add_test(api.3.no_shared_memory RANKS 3 COMMAND ${quick_scenes}
  ENVIRONMENT TUTTI_ONE_SIDED=on TUTTI_SHARED_MEMORY=off)
# From this size on, decisions and calls pass down a tree, and there are no promises. So the
# queries for bounds lag.
tutti_add_test(api.wide.one_host RANKS 17 COMMAND ${all_scenes} --gtest_filter=Time.*Follower*:Time.Zero*)
tutti_add_test(api.wide RANKS 17 ENVIRONMENT TUTTI_SHARED_MEMORY=off
  COMMAND ${all_scenes} --gtest_filter=Time.*:Federation.*:Flow.*:Save.*-Time.GaltIs*:Time.LitsAlso*)
# With these settings Open MPI cannot make a window, and Tutti has to find that out.
tutti_add_test(api.3.tcp RANKS 3 COMMAND ${quick_scenes}
  ENVIRONMENT TUTTI_ONE_SIDED=auto OMPI_MCA_btl=tcp,self OMPI_MCA_osc=^sm,pt2pt,ucx)

foreach(algorithm sync pull async)
  set(scenes Time.*:Shared*.*)
  if(algorithm STREQUAL async)
    # It refuses next-message requests at zero lookahead, and would creep to the final time.
    string(APPEND scenes -Time.ZeroLookahead*:Time.TheFinalTime*:SharedAtZero.*)
  endif()
  tutti_add_test(api.3.time_${algorithm} RANKS 3
    ENVIRONMENT TUTTI_TIME=${algorithm} COMMAND ${all_scenes} --gtest_filter=${scenes})
endforeach()

tutti_add_test(api.3.ddm_grid RANKS 3
  ENVIRONMENT TUTTI_DDM=grid COMMAND ${all_scenes} --gtest_filter=Region.*)

add_executable(api_stalls stalls.cpp exit_on_failure.cpp)
tutti_compile_together(api_stalls)
target_link_libraries(api_stalls PRIVATE api_federate)
tutti_add_test(api.stalls COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/stalls.sh
  ${MPIEXEC_EXECUTABLE} $<TARGET_FILE:api_stalls>)
# It runs six jobs at once, whose ranks must begin their waits together.
set_tests_properties(api.stalls PROPERTIES RUN_SERIAL ON)

add_executable(api_life_cycle life_cycle.cpp embedding.cpp exit_on_failure.cpp)
tutti_compile_together(api_life_cycle)
target_link_libraries(api_life_cycle PRIVATE api_federate MPI::MPI_CXX OpenMP::OpenMP_CXX)
tutti_add_test(api.life_cycle COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/life_cycle.sh
  ${MPIEXEC_EXECUTABLE} $<TARGET_FILE:api_life_cycle>)
tutti_add_test(api.embedding ENVIRONMENT MPIEXEC=${MPIEXEC_EXECUTABLE}
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/embedding.sh $<TARGET_FILE:api_life_cycle>)
tutti_add_test(api.full_shm ENVIRONMENT MPIEXEC=${MPIEXEC_EXECUTABLE}
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/full_shm.sh $<TARGET_FILE:api_tests>)
tutti_add_test(api.ucx ENVIRONMENT MPIEXEC=${MPIEXEC_EXECUTABLE} COMMAND
  ${CMAKE_CURRENT_SOURCE_DIR}/ucx.sh $<TARGET_FILE:api_life_cycle> $<TARGET_FILE:api_tests>)

add_executable(heat_solver ${PROJECT_SOURCE_DIR}/examples/heat/solver.cpp)
target_link_libraries(heat_solver PRIVATE Tutti::tutti MPI::MPI_CXX OpenMP::OpenMP_CXX)
add_executable(heat_controller ${PROJECT_SOURCE_DIR}/examples/heat/controller.cpp)
target_link_libraries(heat_controller PRIVATE Tutti::rti1516e)
tutti_add_test(api.heat ENVIRONMENT MPIEXEC=${MPIEXEC_EXECUTABLE} COMMAND
  ${CMAKE_CURRENT_SOURCE_DIR}/heat.sh $<TARGET_FILE:heat_solver> $<TARGET_FILE:heat_controller>)

tutti_add_test(api.services_table
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/services_table.sh ${PROJECT_SOURCE_DIR})
