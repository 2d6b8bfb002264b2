# The target "tutti" is the library.
add_executable(tutti_command command.cpp fom_command.cpp fom_report.cpp main.cpp
  doctor_advice.cpp doctor_command.cpp doctor_report.cpp shared_cores.cpp)
set_target_properties(tutti_command PROPERTIES OUTPUT_NAME tutti)
# It runs once, and its libraries take far longer to optimise than to run.
target_compile_options(tutti_command PRIVATE -O0)
target_compile_definitions(tutti_command PRIVATE TUTTI_VERSION="${PROJECT_VERSION}")
target_link_libraries(tutti_command
  PRIVATE apps_common Tutti::tutti CLI11::CLI11 nlohmann_json::nlohmann_json)
tutti_compile_together(tutti_command)
add_subdirectory(report)

add_subdirectory(run)
target_sources(tutti_command PRIVATE run_command.cpp)
target_link_libraries(tutti_command PRIVATE tutti_launch)

install(TARGETS tutti_command)
