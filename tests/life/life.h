// The parts of the program process_life. The scripts beside it check its status and its output.
#pragma once

#include <string>
#include <vector>

#include "api/embedding.h"
#include "api/federate.h"

namespace tutti::test {

using Words = std::vector<std::string>;

// Each takes the arguments after its name, and returns the program's status.
int run_matrix(const Words& words);
int run_ending(const Words& words);
int run_children(const Words& words);
int run_start(const Words& words);
int run_polling(const Words& words);

// Runs `body` in a forked child, and fails unless that exits with 0.
void in_child(const std::function<void()>& body);
// Fails unless `call` throws this exception, with these words in its message.
template <class Expected>
void expect_refusal(const std::function<void()>& call, const std::string& words,
                    Place place = Place()) {
  try {
    call();
  } catch (const Expected& error) {
    const std::string message = narrow(error.what());
    if (message.find(words) == std::string::npos) report_failure(place, message);
    return;
  }
  report_failure(place, "it was not refused");
}

// Waits for the federate to resign. Then it has the ranks create and run another federation, which
// needs all of them, and says so.
void carry_on_without(Federate& me, const std::string& other);

}  // namespace tutti::test
