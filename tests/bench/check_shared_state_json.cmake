# Checks the file "out": three repeats of 50 updates under pull-ro, pull-future and adaptive, with
# lookaheads 0 and 100 at ratio 0.5; then local, and memory with a slow reader.
cmake_minimum_required(VERSION 3.22)
include(${CMAKE_CURRENT_LIST_DIR}/expect.cmake)

expect(shared-state GET benchmark)
expect(step GET settings advance)
expect(14 LENGTH tables)

set(row tables 0 rows 0)
expect(low-lookahead-0-time GET tables 0 name)
expect(3 LENGTH ${row} pull_future_samples)
expect(BOOLEAN TYPE ${row} on_target)
expect(NUMBER TYPE ${row} adaptive_over_best)

# pull-ro asks at every read, whatever the timing.
expect(low-lookahead-0-requests GET tables 1 name)
expect(100.0 GET tables 1 rows 0 pull_ro)
expect(low-table-1 GET tables 10 name)
expect(1 LENGTH tables 10 rows)
expect(ON GET tables 10 rows 0 agrees)

expect(local GET tables 11 name)
expect(pull-ro GET tables 11 rows 1 policy)
expect(NULL TYPE tables 11 rows 1 first_ns)
expect(3 LENGTH tables 11 rows 2 first_samples_ns)

expect(memory GET tables 12 name)
expect(100 GET tables 12 rows 1 requests)
expect(BOOLEAN TYPE tables 12 rows 1 flat)
expect(6 LENGTH tables 13 rows)
foreach(index RANGE 5)
  string(JSON megabytes GET "${report}" tables 13 rows ${index} mb_at_100)
  if(NOT megabytes GREATER 1)
    message(FATAL_ERROR "a rank cannot run in ${megabytes} MB")
  endif()
endforeach()
