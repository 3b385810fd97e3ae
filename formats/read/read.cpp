#include "formats/read/read.h"

#include "libtranslate/problem/stage.h"

namespace lp2x::core {
namespace {

/// The first line that is neither blank nor could be a DIMACS comment, and whether such a comment came before.
struct Opening {
  std::string_view line;
  bool afterComment = false;
  bool complete = false;
};

Opening openingOf(std::string_view text) {
  Opening opening;
  while (!text.empty()) {
    const size_t length = std::min(text.find('\n'), text.size());
    const std::string_view line = trimmed(text.substr(0, length));
    if (!line.empty() && line[0] != 'c') return {line, opening.afterComment, length < text.size()};
    opening.afterComment = opening.afterComment || !line.empty();
    text.remove_prefix(std::min(length + 1, text.size()));
  }
  return opening;
}

/// What follows `keyword` and at least one blank, or nothing.
std::string_view after(std::string_view line, std::string_view keyword) {
  const bool matches = startsWith(line, keyword) && line.size() > keyword.size() && isBlank(line[keyword.size()]);
  return matches ? trimmed(line.substr(keyword.size())) : std::string_view();
}

}  // namespace

InputFormat detectFormat(Scanner& in) {
  constexpr size_t kFurthestLook = size_t{16} << 20U;
  Opening opening;
  bool ended = false;
  for (size_t look = 256; !opening.complete && !ended && look <= kFurthestLook; look *= 16) {
    const std::string_view text = in.text().bytes.peek(look);
    opening = openingOf(text);
    ended = text.size() < look;
  }
  const std::string_view line = opening.line;
  const std::string_view kind = after(line, "p");
  if (startsWith(kind, "cnf") || startsWith(kind, "wcnf")) return InputFormat::Dimacs;
  if (opening.afterComment) return InputFormat::Source;
  if (line.empty() && ended) return InputFormat::Empty;

  const std::string_view version = after(line, "asp");
  if (!version.empty() && isDigit(version[0])) return InputFormat::Aspif;
  const bool numeric = std::all_of(line.begin(), line.end(), [](char c) { return isDigit(c) || isBlank(c); });
  // Source may well start with the lower bound of a choice on a line of its own.
  const bool loneBound = line != "0" && !line.empty() && std::all_of(line.begin(), line.end(), isDigit);
  return numeric && !loneBound ? InputFormat::Smodels : InputFormat::Source;
}

void refuseSecondStep(Scanner& in) {
  if (in.nextLine())
    in.error("a second step begins here; multi-shot programs are not supported, so ground all in one step");
}

void readProgram(Scanner& in, ProgramBuilder& builder, ReadOptions options) {
  switch (detectFormat(in)) {
    case InputFormat::Aspif:
      return readAspif(in, builder);
    case InputFormat::Smodels:
      return readSmodels(in, builder, options);
    case InputFormat::Empty:
      in.error("the input is empty");
    default:
      in.error("expected a ground program in aspif or smodels format, as gringo writes it");
  }
}

Problem readProblem(Scanner& in, Report& report) {
  if (detectFormat(in) == InputFormat::Dimacs) {
    Formula formula = readDimacs(in, report, {});
    endStage(report, "read", formula);
    return formula;
  }
  ProgramBuilder builder(in.name());
  readProgram(in, builder);
  Program program = std::move(builder).finish();
  endStage(report, "read", program);
  return program;
}

}  // namespace lp2x::core
