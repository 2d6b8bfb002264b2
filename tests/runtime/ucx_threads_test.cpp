#include "runtime/transport/ucx_threads.h"

#include <gtest/gtest.h>
#include <mpi.h>

namespace tutti::runtime {
namespace {

OpenMpiRelease release_named(const std::string& number) {
  return OpenMpiRelease::parse("Open MPI v" + number + ", package: Open MPI").value();
}

TEST(UcxThreads, OtherLibrariesAreNoRelease) {
  EXPECT_FALSE(OpenMpiRelease::parse("MPICH Version:\t4.0.2"));
}

TEST(UcxThreads, MessagesWereMendedIn417And504) {
  for (const char* number : {"4.0.7", "4.1.4", "4.1.6", "4.1.7a1", "5.0.0", "5.0.3"}) {
    const OpenMpiRelease release = release_named(number);
    EXPECT_TRUE(ucx_messages_assume_one_thread(release, MPI_THREAD_SERIALIZED)) << number;
    EXPECT_FALSE(ucx_messages_assume_one_thread(release, MPI_THREAD_MULTIPLE)) << number;
  }
  for (const char* number : {"4.1.7rc1", "4.1.7", "5.0.4", "5.0.10", "6.0.0"}) {
    EXPECT_FALSE(ucx_messages_assume_one_thread(release_named(number), MPI_THREAD_SERIALIZED));
  }
}

TEST(UcxThreads, NoLevelMakesWindowsSafeFrom500To509) {
  EXPECT_TRUE(ucx_windows_assume_one_thread(release_named("4.1.6"), MPI_THREAD_SERIALIZED));
  EXPECT_FALSE(ucx_windows_assume_one_thread(release_named("4.1.6"), MPI_THREAD_MULTIPLE));
  EXPECT_FALSE(ucx_windows_assume_one_thread(release_named("4.1.7"), MPI_THREAD_SERIALIZED));
  EXPECT_TRUE(ucx_windows_assume_one_thread(release_named("5.0.9"), MPI_THREAD_MULTIPLE));
  EXPECT_FALSE(ucx_windows_assume_one_thread(release_named("5.0.9"), MPI_THREAD_FUNNELED));
  EXPECT_FALSE(ucx_windows_assume_one_thread(release_named("5.0.10"), MPI_THREAD_SERIALIZED));
}

TEST(UcxThreads, TheSiteAndTheAdapterDecideWhetherUcxIsChosen) {
  const auto chosen = [](const char* pml, bool has_adapter, const char* devices = "mlx*") {
    return UcxSetup{true, pml, devices, has_adapter}.may_be_chosen();
  };
  for (const char* pml : {"", "^cm", "ob1,ucx"}) {
    EXPECT_TRUE(chosen(pml, true)) << pml;
    EXPECT_FALSE(chosen(pml, false)) << pml;
    EXPECT_TRUE(chosen(pml, false, "any")) << pml;
  }
  for (const char* pml : {"^ucx", "^cm,ucx", "ob1"}) EXPECT_FALSE(chosen(pml, true)) << pml;
  EXPECT_TRUE(chosen("ucx", false));
  EXPECT_FALSE((UcxSetup{.is_installed = false, .has_adapter = true}.may_be_chosen()));
}

}  // namespace
}  // namespace tutti::runtime
