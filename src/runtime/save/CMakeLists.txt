target_sources(tutti_runtime PRIVATE
  capture.cpp checkpoint_file.cpp consistency.cpp memory_limit.cpp reinstatement.cpp restorer.cpp
  saver.cpp services.cpp store.cpp)
