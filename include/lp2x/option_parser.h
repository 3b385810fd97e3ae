#pragma once

#include "lp2x/error.h"
#include "lp2x/settings.h"

namespace lp2x {

struct Option {
  std::string name;
  char letter = '\0';
  std::string valueName{};  ///< empty for a flag
  std::string help{};
  /// Null for one that the caller reads with `valueOf`.
  void (*apply)(Settings&, const std::string& value) = nullptr;
  /// With this, a value is optional, and is only ever attached, so that a file may follow the option.
  std::optional<std::string> implicitValue{};
  bool repeats = false;
};

struct OptionGroup {
  std::string caption;
  std::vector<Option> options;
};

/// Makes Settings of options by their names, in any of the spellings that clingo takes.
class OptionParser {
 public:
  /// With Solving, it takes all of clingo's options for tuning too.
  enum Topic { Reading, Translating, Writing, Solving, Counting, Printing, Tuning, Assuming, Explaining };

  explicit OptionParser(const std::vector<Topic>& topics);
  /// Further options of the caller's.
  void add(OptionGroup group);

  /// Takes --NAME or --NAME=VALUE.
  void set(const std::string& name, const std::optional<std::string>& value = std::nullopt);
  /// Takes a command line, and returns the words that are no options.
  std::vector<std::string> parse(const std::vector<std::string>& words);

  /// Nothing if the option was not given, and an empty text for a flag that was.
  std::optional<std::string> valueOf(const std::string& name) const;
  /// Refuses values that are wrong or that contradict each other.
  Settings settings() const { return appliedTo({}); }
  /// The same, with these settings where no option was given.
  Settings appliedTo(Settings settings) const;

  std::string help() const;
  /// A line for each option of clingo, clingo-dl and clingcon, with what lp2x makes of it.
  static std::string helpOnClingo();

 private:
  void take(std::string name, std::optional<std::string> value);
  void takeOwn(const Option& option, std::optional<std::string> value);

  std::vector<OptionGroup> groups_;
  std::map<std::string, std::vector<std::string>> given_;
  bool takesClingo_ = false;
  std::vector<ClaspOption> claspOptions_;
  std::vector<std::string> idleOptions_;
};

}  // namespace lp2x
