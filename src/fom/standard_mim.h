#pragma once

#include "fom/module.h"

namespace tutti::fom {

// The management model of IEEE 1516.1-2010.
const Module& standard_mim();

}  // namespace tutti::fom
