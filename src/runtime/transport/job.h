#pragma once

#include "runtime/transport/cores.h"
#include "runtime/transport/transport.h"

namespace tutti::runtime {

// This rank's part in a job. Making it and destroying it are collective.
class Job {
 public:
  virtual ~Job() = default;

  virtual Transport& transport() = 0;
  virtual const Cores& cores() const = 0;
  // Whether Tutti's own threads may use the transport, one at a time.
  virtual bool allows_threads() const = 0;
  virtual bool all_allow_threads() const { return allows_threads(); }
  // Whether any rank has asked for that.
  virtual bool starts_in_order() const { return false; }

  // Says that this rank is done, the first time, and returns whether all the ranks are.
  virtual bool all_done() = 0;
  // Ends every rank at once.
  virtual void abort(int status) = 0;
};

}  // namespace tutti::runtime
