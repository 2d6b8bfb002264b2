target_sources(tutti_runtime PRIVATE holding.cpp registry.cpp services.cpp titles.cpp)
