target_sources(tutti_runtime PRIVATE
  delayed_subscription.cpp discovery.cpp instances.cpp name_register.cpp object_table.cpp
  reception.cpp sending.cpp services.cpp transportation.cpp)
