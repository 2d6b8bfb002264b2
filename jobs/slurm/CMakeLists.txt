# The job scripts find this through PATH, so it goes with the programs, also in a build folder.
configure_file(tutti-slurm-env.sh ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/tutti-slurm-env.sh COPYONLY)
install(FILES tutti-slurm-env.sh TYPE BIN)
install(DIRECTORY ./ DESTINATION ${CMAKE_INSTALL_DATADIR}/tutti/slurm USE_SOURCE_PERMISSIONS
        FILES_MATCHING PATTERN *.sh PATTERN tutti-slurm-env.sh EXCLUDE)

# It looks for these in ../libexec/tutti.
set(built ${PROJECT_BINARY_DIR}/libexec/tutti)
configure_file(../libexec/tutti/srun ${built}/srun COPYONLY)
file(CONFIGURE OUTPUT ${built}/mpi-library CONTENT "${tutti_mpi_library}\n")
cmake_path(SET installed NORMALIZE ${CMAKE_INSTALL_BINDIR}/../libexec/tutti)
install(PROGRAMS ${built}/srun DESTINATION ${installed})
install(FILES ${built}/mpi-library DESTINATION ${installed})
