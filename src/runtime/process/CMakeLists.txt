target_sources(tutti_runtime PRIVATE
  connection.cpp connection_callbacks.cpp connection_variables.cpp helper_thread.cpp lifetime.cpp
  process.cpp reported_call.cpp start_watch.cpp startup.cpp)
