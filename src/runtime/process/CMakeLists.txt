target_sources(tutti_runtime PRIVATE
  call_stack.cpp connection.cpp connection_callbacks.cpp connection_ending.cpp
  connection_variables.cpp helper_thread.cpp lifetime.cpp process.cpp quiet_threads.cpp
  rank_claim.cpp rank_mutex.cpp reported_call.cpp start_watch.cpp startup.cpp uncaught.cpp
  waiter.cpp watchdog.cpp)
