#include "api/options/groups.h"
#include "api/options/values.h"
#include "formats/io/scanner.h"

namespace lp2x::core {
namespace {

template <class Level>
Level parseLevel(std::string_view text, Level highest, std::string_view option) {
  if (text.size() != 1 || text[0] < '0' || text[0] > '0' + static_cast<int>(highest)) {
    fail(Failure::Usage, "{} takes a level from 0 to {}, not '{}'", option, static_cast<int>(highest), text);
  }
  return static_cast<Level>(text[0] - '0');
}

char parseSeparator(const std::string& text) {
  constexpr std::array<Named<char>, 4> kEscapes{{{"\\t", '\t'}, {"\\n", '\n'}, {"\\v", '\v'}, {"\\\\", '\\'}}};
  return text.size() == 1 ? text[0] : findNamed(kEscapes, text, "escape for the one character of --out-ifs").value;
}

/// clasp's %d is for variables without names, which lp2x never prints.
void applyTermFormat(std::string_view format, AnswerLayout& layout) {
  std::vector<std::string> parts(1);
  for (size_t at = 0; at < format.size(); ++at) {
    const std::string_view next = format.substr(at, 2);
    if (next == "%d" && parts.size() == 1 && format[0] == '-') return;
    next == "%s" || next == "%0" ? void(parts.emplace_back()) : parts.back().push_back(format[at]);
    if (format[at] == '%' && next != "%s" && next != "%0" && next != "%%") parts.resize(3);
    at += format[at] == '%' ? 1 : 0;
  }
  if (parts.size() != 2 || contains(format, "\n"))
    fail(Failure::Usage, "--out-atomf takes one line with one %s, not '{}'", format);
  layout.termPrefix = parts[0];
  layout.termSuffix = parts[1];
}

void setFormat(Settings& to, Text text) {
  const AnswerFormat format = parseLevel(text, AnswerFormat::None, "--outf");
  if (to.layout.format == AnswerFormat::Json && format != AnswerFormat::Json)
    fail(Failure::Usage, "give either --json or --outf");
  to.layout.format = format;
  if (format == AnswerFormat::Competition) to.layout.terms = to.layout.costs = Shown::Last;
}

/// A third level is for the calls of a multi-shot program.
void setQuiet(Settings& to, Text text) {
  std::vector<Shown> levels;
  for (const std::string_view level : splitAtCommas(text)) levels.push_back(parseLevel(level, Shown::None, "--quiet"));
  if (levels.size() > 3) fail(Failure::Usage, "--quiet takes at most three levels");
  to.layout.terms = levels[0];
  to.layout.costs = levels[levels.size() > 1 ? 1 : 0];
}

void setText(Settings& to, Text /*text*/) {
  if (!std::exchange(to.output.groundFormat, "text").empty()) fail(Failure::Usage, "give either --text or --output");
}

void setMode(Settings& to, Text text) {
  const bool onlyGrounds = parseName(text, {"clingo", "clasp", "gringo"}, "--mode") == "gringo";
  std::string& format = to.output.groundFormat;
  if (!onlyGrounds && !format.empty()) fail(Failure::Usage, "--text and --output go with no --mode but gringo");
  if (onlyGrounds && format.empty()) format = "intermediate";
}

void askForSimplified(Settings& to, Text text) {
  to.output.format = parseName(text, {"aspif", "smodels"}, "--pre");
  if (!to.translation.translations) to.translation.translations = {Translation::None};
}

}  // namespace

OptionGroup printingOptions() {
  std::vector<Option> options{
      {"json", kNoLetter, "", "the same as --outf=2",
       [](Settings& to, Text /*text*/) { to.layout.format = AnswerFormat::Json; }},
      {"outf", kNoLetter, "N", "print text (0), the format of the competitions (1), JSON (2) or nothing (3)",
       setFormat},
      {"quiet", 'q', "M[,C]", "print all (0), the last (1) or none (2, or no value) of the answers, and of their costs",
       setQuiet, "2"},
      {"verbose", 'V', "N", "with 0, print only the answers and the result",
       [](Settings& to, Text text) {
         to.layout.isTerse = text != "umax" && text != "-1" && parseCount(text, "-V") == 0;
       },
       "1"},
      {"out-ifs", kNoLetter, "CHARACTER", "put this between the terms, such as \\n",
       [](Settings& to, Text text) { to.layout.separator = parseSeparator(text); }},
      {"out-atomf", kNoLetter, "FORMAT", "print each term in place of the %s in this",
       [](Settings& to, Text text) { applyTermFormat(text, to.layout); }},
      {"out-hide-aux", kNoLetter, "", "print no term that starts with an underscore",
       [](Settings& to, Text /*text*/) { to.layout.hidesAuxiliaries = true; }},
      {"decimals", kNoLetter, "N", "print reals rounded to N places, or 6, and not as fractions",
       [](Settings& to, Text text) {
         constexpr uint64_t kMostPlaces = 1000;
         if (parseCount(text, "--decimals") > kMostPlaces)
           fail(Failure::Usage, "--decimals takes at most {} places", kMostPlaces);
         to.layout.decimals = static_cast<uint32_t>(parseCount(text, "--decimals"));
       },
       "6"},
      {"output", 'o', "FORMAT", "print the ground program as intermediate, text, reify or smodels, and solve nothing",
       [](Settings& to, Text text) {
         to.output.groundFormat = parseName(text, {"intermediate", "text", "reify", "smodels"}, "--output");
       }},
      {"text", kNoLetter, "", "the same as --output=text", setText},
      {"mode", kNoLetter, "MODE", "with gringo, the same as --output=intermediate", setMode},
      {"pre", kNoLetter, "FORMAT", "print the simplified program, as aspif or smodels, and solve nothing",
       askForSimplified, "aspif"},
  };
  return {"Output", std::move(options)};
}

}  // namespace lp2x::core
