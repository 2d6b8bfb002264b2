# What a program may do with fork, exit, signals, threads and static objects.

add_executable(process_life main.cpp matrix.cpp endings.cpp children.cpp starts.cpp polling.cpp
  ../api/exit_on_failure.cpp)
tutti_compile_together(process_life)
target_link_libraries(process_life PRIVATE api_federate Tutti::rti13 MPI::MPI_CXX)

# A program that loads a federate, and Tutti with it, only once it runs.
add_library(life_plugin MODULE plugin.cpp)
target_link_libraries(life_plugin PRIVATE Tutti::rti1516e)
add_executable(life_loader loader.cpp)
target_link_libraries(life_loader PRIVATE ${CMAKE_DL_LIBS})

foreach(event return fork exit-in-thread fail-in-thread pthread-exit signal-exit signal-resign)
  tutti_add_test(life.matrix.${event} TIMEOUT 300 COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/matrix.sh
    ${MPIEXEC_EXECUTABLE} $<TARGET_FILE:process_life> ${event})
endforeach()
foreach(part endings children starts polling)
  tutti_add_test(life.${part} TIMEOUT 300 COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/cases.sh
    ${MPIEXEC_EXECUTABLE} $<TARGET_FILE:process_life> ${part})
endforeach()
tutti_add_test(life.plugin RANKS 2 COMMAND $<TARGET_FILE:life_loader> $<TARGET_FILE:life_plugin>
  ${PROJECT_SOURCE_DIR}/tests/api/models/depot.xml)
