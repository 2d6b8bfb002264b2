# What the programs share. They include it as "common/file.h".
add_library(apps_common STATIC
  console.cpp launcher.cpp random.cpp suggest.cpp temporary_file.cpp text.cpp)
target_include_directories(apps_common PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(apps_common PUBLIC fmt::fmt PRIVATE Boost::headers Tutti::tutti)
# A fused multiply-add rounds differently, which would change the draws from machine to machine.
target_compile_options(apps_common PRIVATE -ffp-contract=off)
tutti_compile_together(apps_common)
