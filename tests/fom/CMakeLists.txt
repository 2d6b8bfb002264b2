target_sources(unit_tests PRIVATE
  audit_test.cpp data_type_test.cpp fed_test.cpp model_test.cpp reader_test.cpp
  real_models_test.cpp xml_versions_test.cpp)
target_link_libraries(unit_tests PRIVATE Boost::serialization)
