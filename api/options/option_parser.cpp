#include "lp2x/option_parser.h"

#include <array>
#include <fmt/format.h>
#include <sstream>
#include <utility>

#include "api/options/groups.h"
#include "api/options/option_reader.h"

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

}  // namespace

OptionParser::OptionParser(const std::vector<Topic>& topics) : takesClingo_(core::Span(topics).contains(Solving)) {
  constexpr std::array<std::pair<Topic, OptionGroup (*)()>, 11> kGroups{{{Reading, core::inputOptions},
                                                                         {Translating, core::translationOptions},
                                                                         {Writing, core::outputOptions},
                                                                         {Solving, core::queryOptions},
                                                                         {Solving, core::solverOptions},
                                                                         {Explaining, core::explainingOptions},
                                                                         {Explaining, core::solverOptions},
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
  Reader(*this).readLong(name, value);
}
std::vector<std::string> OptionParser::parse(const std::vector<std::string>& words) {
  return Reader(*this, words).readAll();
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
  solver.claspOptions.insert(solver.claspOptions.end(), claspOptions_.begin(), claspOptions_.end());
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
