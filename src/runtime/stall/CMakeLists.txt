target_sources(tutti_runtime PRIVATE rank_report.cpp stall_report.cpp stall_watch.cpp)
