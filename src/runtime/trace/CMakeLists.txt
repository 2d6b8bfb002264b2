target_sources(tutti_runtime PRIVATE probe.cpp recorder.cpp timeline.cpp trace_file.cpp tracer.cpp)
