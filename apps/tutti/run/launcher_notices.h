#pragma once

#include <string>
#include <string_view>

namespace cli::launch {

// Reads what a launcher prints before any rank has started, for a refusal that one line can explain
// better: that the job has more ranks than there is room for.
class LauncherNotices {
 public:
  // Takes a line without its end, and returns what can be shown now.
  std::string pass(std::string_view line);
  // What is still held back.
  std::string rest();

  // The cause and the remedy, or nothing if there was no such refusal.
  std::string explanation(const std::string& launcher, int ranks) const;

 private:
  std::string box_;  // Open MPI's notices lie between two lines of dashes
  bool lacks_slots_ = false;
  bool lacks_allocation_ = false;
};

}  // namespace cli::launch
