#include "shared_cores.h"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

namespace cli {

std::string describe_shared_cores(const std::vector<tutti::SharedCores>& groups) {
  const tutti::SharedCores& first = groups.at(0);
  return fmt::format(
      "{} has more ranks than cores for them ({} on {:.3g}{}){}", first.host, first.ranks,
      first.cores, first.by_quota ? ", by a CPU quota" : "",
      groups.size() > 1 ? fmt::format(", as do {} hosts in all", groups.size()) : "");
}

nlohmann::ordered_json shared_cores_as_json(const std::vector<tutti::SharedCores>& groups) {
  auto rows = nlohmann::ordered_json::array();
  for (const tutti::SharedCores& group : groups) {
    rows.push_back({{"host", group.host},
                    {"ranks", group.ranks},
                    {"cores", group.cores},
                    {"by_quota", group.by_quota}});
  }
  return rows;
}

}  // namespace cli
