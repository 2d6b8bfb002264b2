# How every Tutti target is compiled, and where it is placed.

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
else()
  # The including project may hide its symbols, but tutti-core's serve the other libraries.
  set(CMAKE_CXX_VISIBILITY_PRESET default)
  set(CMAKE_VISIBILITY_INLINES_HIDDEN OFF)
  # Nor should its choice of warnings stop the build.
  add_compile_options($<$<NOT:$<BOOL:${TUTTI_WERROR}>>:-w>)
endif()

# Installed files find each other by relative paths, so the package can be moved.
file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set(CMAKE_INSTALL_RPATH "$ORIGIN" "$ORIGIN/${bin_to_lib}")
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)

add_compile_options(-Wall -Wextra $<$<BOOL:${TUTTI_WERROR}>:-Werror>)
# Calls inside one library are direct: the hot path crosses many small functions.
add_compile_options(-fno-semantic-interposition -fno-plt)

# From this version on, <fmt/core.h> has fmt::format only on request.
if(fmt_VERSION VERSION_GREATER_EQUAL 12.2)
  add_compile_definitions(FMT_DEPRECATED_HEAVY_CORE)
endif()

if(TUTTI_SANITIZE)
  add_compile_options(-fsanitize=${TUTTI_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${TUTTI_SANITIZE})
endif()
add_compile_options($<$<BOOL:${TUTTI_FUZZ}>:-fsanitize=fuzzer-no-link>)

# Small files that include the same large headers build and lint several times faster in groups, and
# their calls to each other can be inlined. Names local to one of them must differ from the others'.
function(tutti_compile_together target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 24)
endfunction()

# One folder of src/. Its files include each other as "folder/file.h".
function(tutti_add_module name)
  add_library(${name} OBJECT ${ARGN})
  target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(${name} PUBLIC fmt::fmt Boost::headers)
  tutti_compile_together(${name})
endfunction()

# A shared library that is installed, and exported as Tutti::<name>. The name is the target's without
# a leading "tutti_", which keeps a target apart from those of a project that includes Tutti.
function(tutti_add_library target)
  string(REGEX REPLACE "^tutti_" "" name ${target})
  add_library(${target} SHARED ${ARGN})
  add_library(Tutti::${name} ALIAS ${target})
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE ${PROJECT_SOURCE_DIR}/src)
  if(NOT PROJECT_IS_TOP_LEVEL)
    target_include_directories(${target} SYSTEM
      INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  endif()
  target_link_options(${target} PRIVATE LINKER:-Bsymbolic-functions)
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME ${name} EXPORT_NAME ${name} VERSION ${PROJECT_VERSION} SOVERSION 1)
  tutti_compile_together(${target})
  install(TARGETS ${target} EXPORT Tutti)
endfunction()

# Links to such a library, under the names that Makefiles written for other RTIs ask for.
function(tutti_add_other_names target)
  foreach(name IN LISTS ARGN)
    set(link $<TARGET_FILE_DIR:${target}>/lib${name}${CMAKE_SHARED_LIBRARY_SUFFIX})
    add_custom_command(TARGET ${target} POST_BUILD VERBATIM
      COMMAND ${CMAKE_COMMAND} -E create_symlink $<TARGET_SONAME_FILE_NAME:${target}> ${link})
    install(FILES ${link} TYPE LIB)
  endforeach()
endfunction()
