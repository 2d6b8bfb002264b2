#pragma once

#include <vector>

#include "fom/module.h"

namespace tutti::fom {

// One warning if the module has directed interactions. They are valid 1516-2025, and no service of
// Tutti's can ask for them, so a running job does not speak of them.
std::vector<Remark> check_directed_interactions(const Module& module);

}  // namespace tutti::fom
