tutti_add_test(jobs.slurm_environment
  ENVIRONMENT BUILT=${PROJECT_BINARY_DIR} MPIEXEC=${MPIEXEC_EXECUTABLE}
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/slurm_environment.sh)
