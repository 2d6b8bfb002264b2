#pragma once

#include <span>
#include <vector>

#include "fom/model.h"
#include "fom/module.h"

namespace tutti::fom {

// What would stop a program from encoding by the types of `modules`, which `model` has merged: a
// type that contains itself or nests too deep is a fault. One that is not defined is a warning,
// since a module that joins later may define it. So is one that is incomplete or ambiguous.
std::vector<Remark> check_data_types(const Model& model, std::span<const Module> modules);

}  // namespace tutti::fom
