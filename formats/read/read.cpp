#include "formats/read/read.h"

#include "libtranslate/problem/stage.h"
#include "libtranslate/problem/validation.h"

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

/// Such a keyword with a word after it is no ASP, and so is a line of several numbers.
bool startsDimacs(const Opening& opening, std::string_view start) {
  const std::string_view line = opening.line;
  if (line.empty()) return opening.afterComment && !after(start.substr(0, 3), "c").empty() && !contains(start, ".");
  for (const std::string_view keyword : {"p", "h", "digraph", "symbol", "amo", "bv", "pb", "decision", "priority"}) {
    const std::string_view rest = after(line, keyword);
    const size_t first = startsWith(rest, "-") && rest.back() == '0' ? 1 : 0;
    if (rest.size() > first && std::isalnum(static_cast<unsigned char>(rest[first])) != 0) return true;
  }
  const bool isClause = line.find_first_not_of("0123456789- \t") == std::string_view::npos && line.size() > 2 &&
                        line.back() == '0' && isBlank(line[line.size() - 2]);
  // A rule of smodels has neither a comment before it, nor a minus, nor a graph after it.
  return (isClause && (opening.afterComment || contains(line, "-") || contains(start, "\ndigraph "))) ||
         (opening.afterComment && line == "solve");
}

}  // namespace

InputFormat detectFormat(Scanner& in) {
  constexpr size_t kFurthestLook = size_t{16} << 20U;
  Opening opening;
  std::string_view text;
  bool ended = false;
  for (size_t look = 4096; !opening.complete && !ended && look <= kFurthestLook; look *= 16) {
    text = in.text().bytes.peek(look);
    opening = openingOf(text);
    ended = text.size() < look;
  }
  const std::string_view line = opening.line;
  if (startsDimacs(opening, text)) return InputFormat::Dimacs;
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
  if (in.nextLine()) in.error("a second step begins here; only lp2x solve and --step take several, and only in aspif");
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

Draft readDraft(Scanner& in, Report& report) {
  if (detectFormat(in) == InputFormat::Dimacs) {
    Formula formula = readDimacs(in, report, {});
    endStage(report, "read", formula);
    return formula;
  }
  ProgramBuilder builder(in.name());
  readProgram(in, builder);
  reportSizes(report, "read", builder.unfinished());
  return builder;
}

Problem finish(Draft draft, const Report& report) {
  if (auto* formula = std::get_if<Formula>(&draft)) return std::move(*formula);
  Program program = std::get<ProgramBuilder>(std::move(draft)).finish();
  if (report.validates()) validate(program);
  return program;
}

}  // namespace lp2x::core
