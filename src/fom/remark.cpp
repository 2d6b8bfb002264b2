#include "fom/remark.h"

#include <fmt/format.h>

#include <algorithm>

#include "fom/size_limits.h"

namespace tutti::fom {

void Remarks::add(Remark remark) {
  if (is_full() || std::ranges::find(all_, remark) != all_.end()) return;
  if (all_.size() + 1 == limits::remarks) {
    remark.text += fmt::format("; only the first {} such findings are listed", limits::remarks);
    remark.is_fault = true;
  }
  all_.push_back(std::move(remark));
}

bool Remarks::is_full() const { return all_.size() >= limits::remarks; }

}  // namespace tutti::fom
