#pragma once

#include <cstdio>
#include <string>

namespace tutti::test {

inline void say(const std::string& line) {
  std::fputs((line + '\n').c_str(), stdout);  // one write, even without a buffer
  std::fflush(stdout);
}

// The modes of life_cycle.cpp's program that begin with "embed".
void run_embedded(const std::string& mode, const std::string& detail);

}  // namespace tutti::test
