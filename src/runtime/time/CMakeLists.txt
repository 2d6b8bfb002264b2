target_sources(tutti_runtime PRIVATE
  bound_exchange.cpp clock.cpp clock_calls.cpp retraction.cpp services.cpp timekeeper.cpp)
