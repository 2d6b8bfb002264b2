target_sources(tutti_runtime PRIVATE client.cpp inbox.cpp)
