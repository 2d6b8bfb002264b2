target_sources(tutti_runtime PRIVATE advisor.cpp interests.cpp services.cpp)
