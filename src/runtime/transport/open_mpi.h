// What Open MPI says of itself beyond the standard. Under another MPI, all answers are empty.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <tuple>

namespace tutti::runtime {

struct OpenMpiRelease {
  int major = 0;
  int minor = 0;
  int patch = 0;

  // From the text of MPI_Get_library_version. An alpha counts as the release before it.
  static std::optional<OpenMpiRelease> parse(std::string_view library_version);
  // Of the library that is running, which may be newer than the one that Tutti was built with.
  static std::optional<OpenMpiRelease> running();

  bool operator<(const OpenMpiRelease& other) const {
    return std::tie(major, minor, patch) < std::tie(other.major, other.minor, other.patch);
  }
};

// MCA parameters, wherever the site has set them. They exist only while their component is loaded,
// and may be asked for only while MPI or its tool interface has been started.
bool can_read_mca_parameters();
bool has_mca_parameter(const char* name);
// Of a parameter that holds text.
std::optional<std::string> mca_text(const char* name);

// Whether a list of components, such as "^ucx", "ucx,ob1" or none at all, lets this one be chosen.
bool mca_list_allows(std::string_view list, std::string_view component);

}  // namespace tutti::runtime
