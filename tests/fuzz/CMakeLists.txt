# Replaces operator new, so only the programs that measure allocations have it.
add_library(allocation_meter OBJECT allocation_meter.cpp)
target_include_directories(allocation_meter PUBLIC ${PROJECT_SOURCE_DIR}/tests)

add_library(fuzz_entry OBJECT entry.cpp)
if(NOT TUTTI_FUZZ)
  target_sources(fuzz_entry PRIVATE replay.cpp)
endif()
target_link_libraries(fuzz_entry PRIVATE allocation_meter)
tutti_compile_together(fuzz_entry)

# tutti_add_fuzz_target(name [SOURCES patterns...] [LIBRARIES targets...]), for name.cpp here.
# `./dev fuzz` builds it from those sources, under src/, and libraries alone. An ordinary build links
# it so too, which fails if a source is missing, and also to Tutti, as a test that runs the seeds.
function(tutti_add_fuzz_target name)
  cmake_parse_arguments(PARSE_ARGV 1 fuzz "" "" "SOURCES;LIBRARIES")
  set(program fuzz_${name})
  set(subject ${program}_subject)
  add_library(${subject} OBJECT)
  foreach(pattern IN LISTS fuzz_SOURCES)
    file(GLOB sources ${PROJECT_SOURCE_DIR}/src/${pattern})
    if(NOT sources)
      message(FATAL_ERROR "The fuzz target ${name} lists src/${pattern}, which matches no file.")
    endif()
    target_sources(${subject} PRIVATE ${sources})
  endforeach()
  target_include_directories(${subject} PUBLIC
    ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/include)
  target_link_libraries(${subject} PUBLIC fmt::fmt Boost::serialization ${fuzz_LIBRARIES})
  # The sources are linted where they belong.
  set_target_properties(${subject} PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 EXPORT_COMPILE_COMMANDS OFF)

  add_library(${program}_driver OBJECT ${name}.cpp)
  target_compile_definitions(${program}_driver PRIVATE TUTTI_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${program}_driver PRIVATE ${subject} allocation_meter)
  set(parts ${program}_driver fuzz_entry allocation_meter fmt::fmt Boost::serialization)

  add_executable(${program})
  if(TUTTI_FUZZ)
    target_link_libraries(${program} PRIVATE ${parts} ${subject})
    target_link_options(${program} PRIVATE -fsanitize=fuzzer)
  else()
    target_compile_options(${subject} PUBLIC -O0)
    add_executable(${program}_alone)
    target_link_libraries(${program}_alone PRIVATE ${parts} ${subject})
    target_link_libraries(${program} PRIVATE ${parts} Tutti::rti1516e tutti-core)
    tutti_add_test(fuzz.${name} COMMAND $<TARGET_FILE:${program}>)
  endif()
endfunction()

set(types hla_api/ieee1516e/types)
tutti_add_fuzz_target(encodings
  SOURCES ${types}/encoding/*.cpp ${types}/exceptions.cpp ${types}/variable_length_data.cpp
          base/*.cpp)
tutti_add_fuzz_target(frames
  SOURCES runtime/wire/channels.cpp runtime/wire/codec.cpp runtime/wire/flow_control.cpp
          runtime/wire/relayed_decision.cpp)
tutti_add_fuzz_target(fed SOURCES fom/*.cpp base/*.cpp LIBRARIES pugixml::pugixml)
tutti_add_fuzz_target(checkpoint
  SOURCES runtime/save/checkpoint_file.cpp runtime/save/consistency.cpp fom/*.cpp base/*.cpp
  LIBRARIES pugixml::pugixml)
