#include "supervisor.h"

#include <fmt/format.h>
#include <poll.h>

#include <climits>
#include <cstring>
#include <filesystem>

#include "common/console.h"
#include "labeller.h"
#include "launcher_notices.h"
#include "outlet.h"
#include "roll.h"
#include "signal_routes.h"

namespace cli::launch {
namespace {

using namespace std::chrono_literals;

// For the launcher to end the job by itself after a rank has failed, and then when told to.
constexpr auto time_to_notice = 3s;
constexpr auto time_to_end = 5s;
// `timeout`, for one, signals both a process and its group. That is no second request.
constexpr auto echo_time = 500ms;
// For the reader of our output, once the job is to stop.
constexpr auto time_to_read = 2s;
constexpr int tick_milliseconds = 100;

// As under nohup. It is noted before any library starts, because UCX takes the signal for itself.
bool ignores_hangups = false;
[[gnu::used, gnu::section(".preinit_array")]] void (*const note_hangups)() = [] {
  struct sigaction hangup {};
  sigaction(SIGHUP, nullptr, &hangup);
  ignores_hangups = hangup.sa_handler == SIG_IGN;
};

sigset_t supervisor_signals() {
  if (ignores_hangups) std::signal(SIGHUP, SIG_IGN);
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal : {SIGINT, SIGTERM, SIGUSR1, SIGUSR2, SIGPIPE}) sigaddset(&signals, signal);
  if (!ignores_hangups) sigaddset(&signals, SIGHUP);
  return signals;
}

class Supervisor {
 public:
  explicit Supervisor(const Plan& plan)
      : plan_(plan),
        roll_(plan),
        labeller_(plan, [this](int stream, std::string_view text) { outlet_.add(stream, text); }) {}

  int run(const std::vector<std::string>& command) {
    start(command);
    while (!launcher_ending_) step();
    // All that it wrote is in the pipe, which something that it started may be holding open.
    while (read_launcher()) continue;
    show_from_launcher(notices_.rest() + unread_);
    labeller_.finish();
    while (outlet_.next_stream() >= 0) step();

    const Verdict verdict = this->verdict(std::filesystem::path(command.front()).filename());
    say(verdict.message);
    while (outlet_.next_stream() >= 0) step();
    return verdict.status;
  }

 private:
  void start(const std::vector<std::string>& command) {
    for (const char* stale : {"OMPI_COMM_WORLD_RANK", "PMI_RANK", "SLURM_LABELIO"}) unsetenv(stale);
    Pipe output = make_pipe();
    Pipe input = isatty(STDIN_FILENO) != 0 ? make_pipe() : Pipe();
    Child launcher;
    launcher.command = command;
    launcher.folder = plan_.folder;
    launcher.output = launcher.errors = output.writer.number();
    // In a group of its own it hears of Ctrl-C only from us, but cannot read the terminal.
    launcher.has_own_group = true;
    if (input.reader.is_open()) launcher.input = input.reader.number();
    launcher_ = spawn(launcher);
    from_launcher_ = std::move(output.reader);
    to_launcher_ = std::move(input.writer);
  }

  void step() {
    const bool takes_typing = to_launcher_.is_open() && tcgetpgrp(STDIN_FILENO) == getpgrp() &&
                              is_ready(to_launcher_.number(), POLLOUT);
    const bool reads = !outlet_.is_full() && !launcher_ending_;
    std::array<pollfd, 4> watched{{{takes_typing ? STDIN_FILENO : -1, POLLIN, 0},
                                   {reads ? from_launcher_.number() : -1, POLLIN, 0},
                                   {outlet_.next_stream(), POLLOUT, 0},
                                   {signals_.descriptor(), POLLIN, 0}}};
    if (poll(watched.data(), watched.size(), tick_milliseconds) == 0) labeller_.show_prompts();
    if (watched[0].revents != 0) pass_typing();
    if (reads) read_launcher();
    while (const int signal = signals_.next()) take_signal(signal);
    write_output();
    if (!launcher_ending_) launcher_ending_ = ending_of(launcher_);
    if (launcher_ending_) return;
    if (roll_.all_have_started()) {
      for (const int signal : std::exchange(waiting_signals_, {})) {
        say(pass_signal(signal, roll_.running(), launcher_));
      }
    }
    keep_deadlines();
  }

  void pass_typing() {
    std::array<char, PIPE_BUF> block{};
    const ssize_t size = read(STDIN_FILENO, block.data(), block.size());
    if (size <= 0 || !write_all(to_launcher_.number(), std::string_view(block.data(), size))) {
      to_launcher_.close();
    }
  }

  // Returns whether there was anything.
  bool read_launcher() {
    const std::string block = from_launcher_.read_some();
    unread_ += block;
    std::string_view rest = unread_;
    for (std::size_t end = rest.find('\n'); end != std::string_view::npos; end = rest.find('\n')) {
      take_line(rest.substr(0, end));
      rest.remove_prefix(end + 1);
    }
    unread_.erase(0, unread_.size() - rest.size());
    return !block.empty();
  }

  void take_line(std::string_view line) {
    std::string_view before = line;
    const std::optional<Frame> frame = take_frame(before);
    if (!frame || frame->rank < 0 || frame->rank >= plan_.rank_count()) {
      show_from_launcher(roll_.any_has_started() ? fmt::format("{}\n", line) : notices_.pass(line));
      return;
    }
    show_from_launcher(notices_.rest().append(before));
    if (const auto* printed = std::get_if<RankPrinted>(&frame->news)) {
      labeller_.add(frame->rank, printed->stream, printed->text);
      roll_.note(frame->rank, *printed);
    } else if (const auto* start = std::get_if<RankStarted>(&frame->news)) {
      roll_.note(frame->rank, *start);
    } else {
      roll_.note(frame->rank, std::get<RankEnded>(frame->news));
    }
  }

  // Once the job is stopped from outside, the launcher only complains of how its ranks end.
  void show_from_launcher(std::string_view text) {
    if (stop_signal_ != 0 || write_error_ != 0) return;
    labeller_.add(Labeller::no_rank, STDERR_FILENO, text);
  }

  void take_signal(int signal) {
    if (signal == SIGUSR1 || signal == SIGUSR2) waiting_signals_.push_back(signal);
    if (!asks_to_stop(signal)) return;
    if (stop_signal_ != 0) {
      if (Clock::now() > stop_time_ + echo_time) end_job();
      return;
    }
    stop_signal_ = signal;
    stop_time_ = Clock::now();
    if (roll_.all_have_started()) {
      waiting_signals_.push_back(signal);
    } else {
      end_job();
    }
  }

  void write_output() {
    const int error = outlet_.flush();
    // A terminal that has hung up takes nothing, and the ranks have been told.
    if (error != 0 && write_error_ == 0 && stop_signal_ == 0) {
      write_error_ = error;
      end_job();
    }
    if (stop_signal_ != 0 && outlet_.time_stuck() > time_to_read) outlet_.give_up_stream();
  }

  void end_job() {
    if (launcher_ending_ || is_ending_) return;
    kill(launcher_, SIGTERM);
    is_ending_ = true;
    waiting_since_ = Clock::now();
  }

  void keep_deadlines() {
    const Clock::time_point now = Clock::now();
    // A launcher that waits for us to read its output is not late.
    if (outlet_.is_full() || !(is_ending_ || roll_.has_failure())) waiting_since_ = now;
    if (!is_ending_ && now > waiting_since_ + time_to_notice) end_job();
    if (is_ending_ && now > waiting_since_ + time_to_end) kill(launcher_, SIGKILL);
  }

  Verdict verdict(const std::string& launcher) const {
    if (write_error_ == EPIPE) return {128 + SIGPIPE, ""};  // as other commands do before `head`
    if (write_error_ != 0) {
      return {apps::failure,
              fmt::format("cannot write the job's output: {}", std::strerror(write_error_))};
    }
    Verdict verdict = roll_.verdict(launcher, launcher_ending_.value_or(Ending()), stop_signal_);
    const std::string refusal = notices_.explanation(launcher, plan_.rank_count());
    if (!refusal.empty() && !roll_.any_has_started()) verdict.message = refusal;
    return verdict;
  }

  void say(const std::string& message) {
    if (message.empty()) return;
    labeller_.add(Labeller::no_rank, STDERR_FILENO, fmt::format("tutti: {}\n", message));
  }

  const Plan& plan_;
  Roll roll_;
  Outlet outlet_;
  Labeller labeller_;
  LauncherNotices notices_;
  SignalQueue signals_{supervisor_signals()};

  pid_t launcher_ = 0;
  std::optional<Ending> launcher_ending_;
  Descriptor from_launcher_;
  Descriptor to_launcher_;  // open only to pass on what is typed at a terminal
  std::string unread_;      // the start of a line

  std::vector<int> waiting_signals_;  // until every rank is there to get them
  int stop_signal_ = 0;
  Clock::time_point stop_time_;
  int write_error_ = 0;
  bool is_ending_ = false;  // the launcher has been told to end the job
  Clock::time_point waiting_since_ = Clock::now();
};

}  // namespace

int supervise(const Plan& plan, const std::vector<std::string>& command) {
  reserve_standard_streams();
  return Supervisor(plan).run(command);
}

}  // namespace cli::launch
