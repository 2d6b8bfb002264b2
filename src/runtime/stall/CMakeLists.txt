target_sources(tutti_runtime PRIVATE stall_report.cpp stall_watch.cpp)
