target_sources(tutti_runtime PRIVATE
  channels.cpp codec.cpp flow_control.cpp link.cpp relayed_decision.cpp)
