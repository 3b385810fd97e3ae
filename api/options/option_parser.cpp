#include "lp2x/option_parser.h"

#include <array>
#include <filesystem>
#include <fmt/format.h>
#include <sstream>
#include <utility>

#include "api/options/command_syntax.h"
#include "api/options/groups.h"
#include "formats/io/scanner.h"
#include "libtranslate/base/invariant.h"
#include "libtranslate/base/named.h"

namespace lp2x {
namespace {

constexpr size_t kHelpWidth = 100;
constexpr size_t kHelpIndent = 32;

std::string helpOn(const Option& option) {
  std::string line =
      option.letter == '\0' ? "  --" + option.name : fmt::format("  -{}, --{}", option.letter, option.name);
  if (!option.valueName.empty()) line += option.implicitValue ? "[=" + option.valueName + "]" : " " + option.valueName;
  std::string text;
  if (line.size() >= kHelpIndent) text = std::exchange(line, "") + '\n';
  line.resize(kHelpIndent, ' ');
  std::istringstream words(option.help);
  for (std::string word; words >> word; line += ' ' + word) {
    if (line.size() + word.size() >= kHelpWidth) text += std::exchange(line, std::string(kHelpIndent, ' ')) + '\n';
  }
  return text + line + '\n';
}

/// A number among the files is the number of answer sets, as in clingo, unless a file has that name.
bool isCountAndNoFile(const std::string& word) {
  std::error_code ignored;
  return !word.empty() && std::all_of(word.begin(), word.end(), core::isDigit) &&
         (!std::filesystem::exists(word, ignored) || std::filesystem::is_directory(word, ignored));
}

bool switchesOn(const std::string& flag, const std::string& value) {
  if (core::Span<std::string_view>({"1", "yes", "on", "true"}).contains(core::lowerCase(value))) return true;
  if (core::Span<std::string_view>({"0", "no", "off", "false"}).contains(core::lowerCase(value))) return false;
  core::fail(Failure::Usage, "--{} takes no value but yes or no", flag);
}

template <class Rows>
const auto* rowNamed(const Rows& rows, std::string_view name) {
  const auto row = std::find_if(rows.begin(), rows.end(), [&](const auto& each) { return each.name == name; });
  return row == rows.end() ? nullptr : &*row;
}

}  // namespace

OptionParser::OptionParser(const std::vector<Topic>& topics) : takesClingo_(core::Span(topics).contains(Solving)) {
  constexpr std::array<std::pair<Topic, OptionGroup (*)()>, 12> kGroups{{{Reading, core::inputOptions},
                                                                         {Translating, core::translationOptions},
                                                                         {Writing, core::outputOptions},
                                                                         {Solving, core::queryOptions},
                                                                         {Solving, core::solverOptions},
                                                                         {Explaining, core::explainingOptions},
                                                                         {Explaining, core::solverOptions},
                                                                         {Verifying, core::verifyingOptions},
                                                                         {Assuming, core::assumptionOptions},
                                                                         {Counting, core::countingOptions},
                                                                         {Printing, core::printingOptions},
                                                                         {Tuning, core::tuningOptions}}};
  for (const auto& [topic, group] : kGroups) {
    if (core::Span(topics).contains(topic)) add(group());
  }
}

void OptionParser::add(OptionGroup group) { groups_.push_back(std::move(group)); }
void OptionParser::set(const std::string& name, const std::optional<std::string>& value) {
  if (!parse({"--" + name + (value ? "=" + *value : "")}).empty())
    core::fail(Failure::Usage, "unrecognised option '--{}'; see --help", name);
}

std::vector<Option> OptionParser::ownOptions() const {
  std::vector<Option> own;
  for (const OptionGroup& group : groups_) own.insert(own.end(), group.options.begin(), group.options.end());
  for (const core::Span<core::ClingoOption> others : {core::optionsOfClingo(), core::optionsOfTheories()}) {
    for (const core::ClingoOption& other : others)
      core::eraseIf(own, [&](const Option& option) { return option.name == other.name; });
  }
  return own;
}

std::vector<std::string> OptionParser::parse(const std::vector<std::string>& words) {
  std::vector<std::string> operands;
  for (const auto& [name, value] : core::splitCommandLine(words, groups_, takesClingo_)) {
    const std::string text = value.value_or("");
    if (name.empty() && takesClingo_ && isCountAndNoFile(text)) {
      take("models", value);
    } else if (name.empty() || name == "file") {
      operands.push_back(text);
    } else {
      take(name, value);
    }
  }
  return operands;
}

void OptionParser::take(std::string name, std::optional<std::string> value) {
  const core::ClingoOption* ofTheory = rowNamed(core::optionsOfTheories(), name);
  const core::ClingoOption* clingos = ofTheory != nullptr ? ofTheory : rowNamed(core::optionsOfClingo(), name);
  const bool isSwitchedOff = clingos != nullptr && clingos->takes == core::ClingoOption::Nothing && value &&
                             !switchesOn(name, std::exchange(value, std::nullopt).value_or(""));
  if (isSwitchedOff) name.insert(0, "no-");
  for (const OptionGroup& group : groups_) {
    if (const Option* own = rowNamed(group.options, name)) return takeOwn(*own, std::move(value));
  }
  LP2X_ASSERT(clingos != nullptr);
  if (clingos->treatment == core::ClingoOption::Tuning) {
    const ClaspOption option{name, value};
    ofTheory != nullptr ? idleOptions_.push_back(option.text()) : claspOptions_.push_back(option);
  } else if (!isSwitchedOff) {
    if (clingos->treatment == core::ClingoOption::Refused)
      core::fail(Failure::Usage, "--{} cannot work here: {}", name, clingos->refusal);
    core::fail(Failure::Usage, "unrecognised option '--{}'; see --help", name);
  }
}

void OptionParser::takeOwn(const Option& option, std::optional<std::string> value) {
  const bool isFlag = option.valueName.empty();
  if (isFlag && value) core::fail(Failure::Usage, "--{} takes no value", option.name);
  if (!value) value = option.implicitValue;
  if (!isFlag && value.value_or("").empty()) core::fail(Failure::Usage, "--{} needs a value", option.name);
  std::vector<std::string>& values = given_[option.name];
  if (!values.empty() && !option.repeats)
    core::fail(Failure::Usage, "--{} cannot be given more than once", option.name);
  values.push_back(value.value_or(""));
}

std::optional<std::string> OptionParser::valueOf(const std::string& name) const {
  const auto values = given_.find(name);
  return values == given_.end() ? std::nullopt : std::optional(values->second.back());
}

Settings OptionParser::appliedTo(Settings settings) const {
  if (given_.count("opt-mode") > 0) settings.translation.dropObjective = false;
  for (const OptionGroup& group : groups_) {
    for (const Option& option : group.options) {
      const auto values = given_.find(option.name);
      if (values == given_.end() || option.apply == nullptr) continue;
      for (const std::string& value : values->second) option.apply(settings, value);
    }
  }
  SolverSettings& solver = settings.solver;
  for (const ClaspOption& option : claspOptions_) core::applyClaspOption(option, solver);
  solver.idleOptions.insert(solver.idleOptions.end(), idleOptions_.begin(), idleOptions_.end());
  if (takesClingo_) core::settleSolving(settings);
  return settings;
}

/// The options that are special to a command come first.
std::string OptionParser::help() const {
  std::string special;
  std::string common;
  for (const OptionGroup& group : groups_) {
    std::string& text =
        core::Span<std::string_view>({"Input", "Translation", "Experiments", "Help"}).contains(group.caption) ? common
                                                                                                              : special;
    text += '\n' + group.caption + ":\n";
    for (const Option& option : group.options) text += helpOn(option);
  }
  return special + common;
}

std::string OptionParser::helpOnClingo() {
  constexpr std::array<std::string_view, 3> kTreatments{"followed", "tuning", "refused: "};
  constexpr std::array<std::string_view, 3> kValues{"", "=VALUE", "[=VALUE]"};
  std::string text;
  for (const core::Span<core::ClingoOption> options : {core::optionsOfClingo(), core::optionsOfTheories()}) {
    for (const core::ClingoOption& option : options) {
      const std::string letter = option.letter == '\0' ? "" : fmt::format(",-{}", option.letter);
      text += fmt::format("  --{:<28}{}{}\n", fmt::format("{}{}{}", option.name, kValues[option.takes], letter),
                          kTreatments[option.treatment], option.refusal);
    }
  }
  return text;
}

}  // namespace lp2x
