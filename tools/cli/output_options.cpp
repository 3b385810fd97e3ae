#include "tools/cli/output_options.h"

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

std::string oneOf(std::initializer_list<std::string_view> names, std::string_view name, std::string_view option) {
  std::vector<Named<bool>> rows;
  for (const std::string_view each : names) rows.push_back({each, true});
  return std::string(findNamed(rows, name, option).name);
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

}  // namespace

OutputOptions::OutputOptions(Arguments& arguments) {
  auto add = arguments.group("Output");
  add("quiet,q", textOption("[=M[,C]]", quiet_),
      "print all (0), the last (1) or none (2, or no value) of the answers, and of their costs");
  arguments.setImplicitValue("--quiet", "2");
  add("verbose,V",
      textOption("[=N]",
                 [this](const std::string& text) {
                   layout_.isTerse = text != "umax" && text != "-1" && parseCount(text, "-V") == 0;
                 }),
      "with 0, print only the answers and the result");
  arguments.setImplicitValue("--verbose", "1");
  add("outf", textOption("N", format_), "print text (0), the format of the competitions (1), JSON (2) or nothing (3)");
  add("json", flag(json_), "the same as --outf=2");
  add("out-ifs", textOption("CHARACTER", [this](const std::string& text) { layout_.separator = parseSeparator(text); }),
      "put this between the terms, such as \\n");
  add("out-atomf", textOption("FORMAT", [this](const std::string& text) { applyTermFormat(text, layout_); }),
      "print each term in place of the %s in this");
  add("out-hide-aux", flag(layout_.hidesAuxiliaries), "print no term that starts with an underscore");
  add("mode",
      textOption("MODE",
                 [this](const std::string& name) {
                   mode_ = oneOf({"clingo", "clasp", "gringo"}, name, "--mode");
                 }),
      "with gringo, print the ground program and solve nothing");
  add("output,o",
      textOption("FORMAT",
                 [this](const std::string& name) {
                   output_ = oneOf({"intermediate", "text", "reify", "smodels"}, name, "--output");
                 }),
      "the same, as intermediate, text, reify or smodels");
  add("text", flag(text_), "the same as --output=text");
  add("pre",
      textOption("[=FORMAT]",
                 [this](const std::string& name) {
                   pre_ = oneOf({"aspif", "smodels"}, name, "--pre");
                 }),
      "print the simplified program, as aspif or smodels, and solve nothing");
  arguments.setImplicitValue("--pre", "aspif");
}

std::optional<std::string> OutputOptions::grounderFormat() const {
  if (text_ && !output_.empty()) fail(Failure::Usage, "give either --text or --output");
  if (!text_ && output_.empty()) return mode_ == "gringo" ? std::optional("--output=intermediate") : std::nullopt;
  if (!mode_.empty() && mode_ != "gringo") fail(Failure::Usage, "--text and --output go with no --mode but gringo");
  return "--output=" + (text_ ? "text" : output_);
}

AnswerLayout OutputOptions::layoutFor(const SearchOptions& search, const Words& inputs) const {
  AnswerLayout layout = layout_;
  if (json_ && !format_.empty() && format_ != "2") fail(Failure::Usage, "give either --json or --outf");
  layout.format = parseLevel(json_ ? "2" : format_.empty() ? "0" : format_, AnswerFormat::None, "--outf");
  // A third level is for the calls of a multi-shot program.
  const std::vector<std::string_view> levels = splitAtCommas(!quiet_.empty() ? std::string_view(quiet_)
                                                             : layout.format == AnswerFormat::Competition ? "1"
                                                                                                          : "0");
  for (const std::string_view level : levels) parseLevel(level, Shown::None, "--quiet");
  if (levels.size() > 3) fail(Failure::Usage, "--quiet takes at most three levels");
  layout.terms = parseLevel(levels[0], Shown::None, "--quiet");
  layout.costs = levels.size() > 1 ? parseLevel(levels[1], Shown::None, "--quiet") : layout.terms;
  layout.goal = search.goal;
  layout.showsOptimum = search.optimization != Optimization::None;
  layout.inputs = inputs;
  layout.tellsOfRun = true;
  return layout;
}

}  // namespace lp2x::core
