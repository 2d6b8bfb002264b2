#pragma once

#include <string>

namespace cli::launch {

// What to give srun as --mpi, or nothing where the choice is the site's or the user's.
std::string slurm_mpi_plugin();

}  // namespace cli::launch
