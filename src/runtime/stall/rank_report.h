// The part of a stall report that is about ranks: which of them are silent, have ended, have no
// federate, or wait for something other than a federate.
#pragma once

#include "runtime/stall/stall_report.h"

namespace tutti::runtime {

std::string describe_ranks(const StallFacts& facts);
// Whether that has a stall which has not been reported yet.
bool ranks_have_news(const StallFacts& facts);

// A line about those who may have been meant to join this federation but cannot, or nothing.
std::string describe_outsiders(const StallFacts& facts, const Federation& federation);
// Whether some rank takes no part in the federation, or its one federate is alone in the job.
bool lacks_members(const Federation& federation, std::size_t rank_count);
// Whether it lacks members, and nothing happens on the ranks that do take part. A federate that
// waits for callbacks is then likely to be waiting for one that will never come.
bool is_deserted(const StallFacts& facts, const Federation& federation);

}  // namespace tutti::runtime
