#include "progress.h"

#include <fmt/format.h>

#include <string>

#include "common/text.h"

namespace factory {

Progress::Progress(const Model& model, bool visible) : model_(model), visible_(visible) {}

Progress::~Progress() { wipe(); }

void Progress::wipe() {
  if (drawn_width_ > 0) std::fprintf(stderr, "\r%*s\r", static_cast<int>(drawn_width_), "");
  drawn_width_ = 0;
}

void Progress::note(const char* what, double time) {
  if (!visible_) return;
  wipe();
  fmt::print(stderr, "{} at {} {}\n", what, time, apps::printable(model_.time_unit));
}

void Progress::show(double time) {
  constexpr std::chrono::milliseconds interval{100};
  constexpr int bar_width = 30;
  if (!visible_) return;
  const auto now = std::chrono::steady_clock::now();
  if (now < next_drawing_) return;
  next_drawing_ = now + interval;

  const double part = time / model_.end_time;
  const std::string bar(static_cast<std::size_t>(part * bar_width), '#');
  const std::string text =
      fmt::format("[{:<{}}] {:3.0f}%  {:.0f} of {} {}", bar, bar_width, 100 * part, time,
                  model_.end_time, apps::printable(model_.time_unit));
  fmt::print(stderr, "\r{}", text);
  drawn_width_ = text.size();
}

}  // namespace factory
