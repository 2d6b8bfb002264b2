#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "report/report.h"

namespace bench {
namespace {

using Line = std::vector<std::string>;

struct Formatter {
  const std::string& format;

  std::string operator()(std::nullptr_t) const { return "-"; }
  std::string operator()(bool value) const { return value ? "yes" : "NO"; }
  std::string operator()(const std::vector<double>& values) const {
    return fmt::format(fmt::runtime(format), fmt::join(values, " "));
  }
  std::string operator()(const auto& value) const {
    return fmt::format(fmt::runtime(format), value);
  }
};

Line headings(const Row& row) {
  Line line;
  for (const Cell& cell : row) {
    if (!cell.heading.empty()) line.push_back(cell.heading);
  }
  return line;
}

Line values(const Row& row) {
  Line line;
  for (const Cell& cell : row) {
    if (!cell.heading.empty()) line.push_back(std::visit(Formatter{cell.format}, cell.value));
  }
  return line;
}

std::string aligned(const std::vector<Row>& rows) {
  if (rows.empty()) return "";
  std::vector<Line> lines = {headings(rows.front())};
  for (const Row& row : rows) lines.push_back(values(row));
  std::vector<std::size_t> widths(lines.front().size());
  for (const Line& line : lines) {
    for (std::size_t i = 0; i < widths.size(); ++i) {
      widths[i] = std::max(widths[i], line.at(i).size());
    }
  }
  std::string text;
  for (const Line& line : lines) {
    for (std::size_t i = 0; i < widths.size(); ++i) {
      text += fmt::format("  {:>{}}", line[i], widths[i]);
    }
    text += '\n';
  }
  return text;
}

}  // namespace

std::string to_text(const Report& report) {
  std::string text = "Settings\n" + aligned({report.settings});
  for (const Table& table : report.tables) text += "\n" + table.title + "\n" + aligned(table.rows);
  if (!report.notes.empty()) text += '\n';
  for (const std::string& note : report.notes) text += note + "\n";
  return text;
}

}  // namespace bench
