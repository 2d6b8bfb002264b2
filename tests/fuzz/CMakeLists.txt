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
# it to Tutti instead, as a test that runs the seeds.
function(tutti_add_fuzz_target name)
  cmake_parse_arguments(PARSE_ARGV 1 fuzz "" "" "SOURCES;LIBRARIES")
  set(program fuzz_${name})
  add_executable(${program} ${name}.cpp)
  target_include_directories(${program} PRIVATE
    ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/include)
  target_compile_definitions(${program} PRIVATE TUTTI_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${program} PRIVATE
    fuzz_entry allocation_meter fmt::fmt Boost::serialization)
  if(TUTTI_FUZZ)
    foreach(pattern IN LISTS fuzz_SOURCES)
      file(GLOB sources ${PROJECT_SOURCE_DIR}/src/${pattern})
      target_sources(${program} PRIVATE ${sources})
    endforeach()
    target_link_libraries(${program} PRIVATE ${fuzz_LIBRARIES})
    target_link_options(${program} PRIVATE -fsanitize=fuzzer)
  else()
    target_compile_options(${program} PRIVATE -O0)
    target_link_libraries(${program} PRIVATE Tutti::rti1516e tutti-core)
    tutti_add_test(fuzz.${name} COMMAND $<TARGET_FILE:${program}>)
  endif()
endfunction()

set(types hla_api/ieee1516e/types)
tutti_add_fuzz_target(encodings
  SOURCES ${types}/encoding/*.cpp ${types}/exceptions.cpp ${types}/variable_length_data.cpp
          base/unicode.cpp)
set_target_properties(fuzz_encodings PROPERTIES UNITY_BUILD ${TUTTI_FUZZ} UNITY_BUILD_BATCH_SIZE 0)
tutti_add_fuzz_target(frames
  SOURCES runtime/wire/channels.cpp runtime/wire/codec.cpp runtime/wire/flow_control.cpp
          runtime/wire/relayed_decision.cpp)
tutti_add_fuzz_target(fed SOURCES fom/*.cpp base/suggestion.cpp LIBRARIES pugixml::pugixml)
set_target_properties(fuzz_fed PROPERTIES UNITY_BUILD ${TUTTI_FUZZ} UNITY_BUILD_BATCH_SIZE 0)
tutti_add_fuzz_target(checkpoint
  SOURCES runtime/save/checkpoint_file.cpp runtime/save/consistency.cpp fom/*.cpp base/suggestion.cpp
  LIBRARIES pugixml::pugixml)
set_target_properties(fuzz_checkpoint PROPERTIES UNITY_BUILD ${TUTTI_FUZZ} UNITY_BUILD_BATCH_SIZE 0)
