target_sources(tutti_runtime PRIVATE
  directory.cpp federation.cpp roster.cpp sequencer.cpp services.cpp sync_points.cpp)
