// What `tutti doctor` finds out about the MPI job that it runs in.
#ifndef TUTTI_JOB_SURVEY_H
#define TUTTI_JOB_SURVEY_H

#include <RTI/SpecificConfig.h>

#include <cstddef>
#include <string>
#include <vector>

namespace tutti {

struct JobSurvey {
  struct Rank {
    std::string host;
    std::vector<int> cores;       // the hardware threads that it may run on
    int team = 1;                 // the most threads that match its regions
    bool oversubscribed = false;  // its host has more ranks than they have cores
    bool has_infiniband = false;  // or another kind of RDMA device
    bool limits_locked_memory = false;
  };

  // What a put needs before it arrives.
  enum class Puts { no_window, need_flush, need_target_in_mpi, one_sided };

  // From rank 0 to another.
  struct Link {
    int rank = 0;
    double latency_seconds = 0;  // half the median round trip of a small message
    bool over_tcp = false;
    Puts puts = Puts::no_window;
  };

  std::string library;
  std::string thread_level;  // as "MPI_THREAD_SERIALIZED"
  bool has_helper_thread = false;
  bool uses_puts = false;
  std::string refusal;      // why connect would fail, if the launch is at fault
  std::vector<Rank> ranks;  // empty except on rank 0, like the links
  std::vector<Link> links;  // to a rank of the same host, and to one of another, if there are such
};

// Ranks of one host that outnumber the cores that they have between them.
struct SharedCores {
  std::string host;
  std::size_t ranks;
  double cores;
  bool by_quota;  // a control group's, and not by their binding
};

// More findings, which only rank 0 gets. JobSurvey cannot grow, since programs are built with it.
struct JobExamination : JobSurvey {
  struct Setting {
    std::string name;
    std::string value;
    std::string source;      // "default", "the environment", or a file and line
    std::vector<int> ranks;  // those that have this value from this source
  };

  std::vector<Setting> settings;
  std::vector<std::string> warnings;      // about settings that have no effect
  std::vector<SharedCores> shared_cores;  // the most crowded group of each host that has one
  // Empty unless this Open MPI keeps UCX to one thread. It then names that, and what follows.
  std::string ucx_note;
  bool ucx_is_unsafe = false;              // so that some rank must go without its helper thread
  bool windows_assume_one_thread = false;  // likewise UCX's, so that Tutti makes no puts
};

// Collective over the whole job, and takes about a second. It starts and ends MPI unless the
// program has started it, so it is not for a process that leaves MPI to Tutti's connect. Throws
// std::runtime_error for a bad setting.
RTI_EXPORT JobSurvey survey_job();
// The same, with more findings.
RTI_EXPORT JobExamination examine_job();

}  // namespace tutti

#endif
