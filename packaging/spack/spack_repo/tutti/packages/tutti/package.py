"""Tutti's recipe for Spack 1.0 and later."""

from pathlib import Path
from typing import List

from spack_repo.builtin.build_systems.cmake import CMakePackage

from spack.package import (
    LibraryList,
    conflicts,
    depends_on,
    find_libraries,
    license,
    requires,
    variant,
    version,
    when,
)


class Tutti(CMakePackage):
    """An HLA (IEEE 1516) run-time infrastructure for HPC clusters, in C++ on MPI."""

    # The checkout that holds this file.
    git = Path(__file__).resolve().parents[6].as_uri()

    license("Apache-2.0")

    version("main", branch="main")

    # Both are off unless asked for, so that an MPI which the site has installed is taken as it is.
    variant("ucx", default=False, description="Build MPI with UCX, for InfiniBand")
    variant("slurm", default=False, description="Build MPI with support for Slurm")

    requires("platform=linux", msg="Tutti runs on Linux only")
    conflicts("%gcc@:10", msg="Tutti needs the C++20 library of GCC 11 or later")
    conflicts("%clang@:13", msg="Tutti needs Clang 14 or later")

    depends_on("c", type="build")
    depends_on("cxx", type="build")
    depends_on("cmake@3.22:", type="build")
    depends_on("pkgconfig", type="build")
    depends_on("cli11@2.1:", type="build")
    depends_on("nlohmann-json@3.11:", type="build")

    depends_on("mpi@3:", type=("build", "link", "run"))
    depends_on("boost@1.74: +serialization")
    depends_on("cpp-httplib@0.11:")
    depends_on("fmt@9:")
    depends_on("highway@1:")
    depends_on("hwloc@2.1:")
    depends_on("iconv")
    depends_on("pugixml@1.13:")
    depends_on("tomlplusplus@3.3:")

    with when("+ucx"):
        depends_on("openmpi fabrics=ucx", when="^[virtuals=mpi] openmpi")
        depends_on("mpich device=ch4 netmod=ucx", when="^[virtuals=mpi] mpich")
        # By default Spack builds UCX with none of InfiniBand's transports.
        depends_on("ucx +verbs +rc +ud +dc +mlx5_dv +thread_multiple")

    with when("+slurm"):
        depends_on("openmpi schedulers=slurm", when="^[virtuals=mpi] openmpi")
        # Otherwise Spack takes mpirun away.
        depends_on("openmpi +legacylaunchers", when="^[virtuals=mpi] openmpi@:4")
        depends_on("mpich +slurm", when="^[virtuals=mpi] mpich")

    depends_on("googletest@1.12: +gmock", type="test")

    @property
    def libs(self) -> LibraryList:
        """What a federate links."""
        names = ["libtutti", "librti1516e", "libfedtime1516e", "libRTI-NG", "libFedTime"]
        return find_libraries(names, root=self.prefix, recursive=True)

    def cmake_args(self) -> List[str]:
        return [
            self.define("MPI_CXX_COMPILER", self.spec["mpi"].mpicxx),
            self.define("TUTTI_BUILD_TESTS", self.run_tests),
            # Keeps a CGAL that Spack does not know of out of tutti-bench.
            self.define("TUTTI_CGAL_INCLUDE_DIR", False),
        ]
