#pragma once

#include <string>
#include <vector>

namespace factory {

using Row = std::vector<std::string>;

// The first `labels` columns are set left and the others right. A heading alone gives nothing.
std::string table(std::vector<Row> rows, std::size_t labels);

}  // namespace factory
