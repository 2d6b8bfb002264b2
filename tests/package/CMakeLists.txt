# Built here too, so that the compiler's warnings and the linter see it.
add_executable(greeter ${PROJECT_SOURCE_DIR}/examples/first_federate/greeter.cpp)
target_link_libraries(greeter PRIVATE Tutti::tutti)

set(script ${CMAKE_CURRENT_SOURCE_DIR}/installed_package.sh)
set(work ${CMAKE_CURRENT_BINARY_DIR}/work)
set(tools CMAKE=${CMAKE_COMMAND} CXX=${CMAKE_CXX_COMPILER} MPIEXEC=${MPIEXEC_EXECUTABLE}
          LIBDIR=${CMAKE_INSTALL_LIBDIR})

tutti_add_test(package.install ENVIRONMENT ${tools}
  COMMAND ${script} install ${work} ${PROJECT_BINARY_DIR})
tutti_add_test(package.pkg_config ENVIRONMENT ${tools}
  COMMAND ${script} pkg_config ${work} ${PROJECT_SOURCE_DIR}/examples/first_federate)
tutti_add_test(package.tutorial ENVIRONMENT ${tools}
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/tutorial.sh ${work}/moved)
tutti_add_test(package.readme TIMEOUT 300 ENVIRONMENT ${tools} CTEST=${CMAKE_CTEST_COMMAND}
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/readme.sh ${PROJECT_BINARY_DIR})
tutti_add_test(package.foreign_builds ENVIRONMENT ${tools}
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/foreign_builds.sh ${work}/moved)
tutti_add_test(package.subproject ENVIRONMENT ${tools}
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/fetched.sh configure)
tutti_add_test(package.without_root ENVIRONMENT ${tools}
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/without_root.sh)
tutti_add_test(package.yardstick ENVIRONMENT ${tools}
  COMMAND ${script} yardstick ${work} ${TUTTI_SHARED_DIR}/yardstick/yardstick.cpp)

set_tests_properties(package.install PROPERTIES FIXTURES_SETUP package)
set_tests_properties(package.foreign_builds package.pkg_config package.tutorial package.yardstick
  PROPERTIES FIXTURES_REQUIRED package)
