// OptionParser turns a command line, or options by name, into Settings. It takes every spelling that clingo takes, and
// the command and the Python package both use it.
#pragma once

#include "lp2x/error.h"
#include "lp2x/settings.h"

namespace lp2x {

struct Option {
  std::string name;
  char letter = '\0';
  std::string valueName{};  ///< empty for a flag
  std::string help{};
  /// Applies the option to the settings. It is null for an option that the caller reads with `valueOf`.
  void (*apply)(Settings&, const std::string& value) = nullptr;
  /// If this is set, the value is optional. It must then be attached with "=", so that a file may follow the option.
  std::optional<std::string> implicitValue{};
  bool repeats = false;
};

struct OptionGroup {
  std::string caption;
  std::vector<Option> options;
};

class OptionParser {
 public:
  /// The topics select the groups of options. Solving includes all of clingo's options for tuning.
  enum Topic { Reading, Translating, Writing, Solving, Counting, Printing, Tuning, Assuming, Explaining, Verifying };

  explicit OptionParser(const std::vector<Topic>& topics);
  /// Adds options of the caller's own.
  void add(OptionGroup group);

  /// Sets an option as --NAME or --NAME=VALUE would.
  void set(const std::string& name, const std::optional<std::string>& value = std::nullopt);
  /// Takes a command line, and returns the words that are no options.
  std::vector<std::string> parse(const std::vector<std::string>& words);

  /// Returns nothing if the option was not given, and an empty text for a flag that was.
  std::optional<std::string> valueOf(const std::string& name) const;
  /// Returns the settings. Refuses values that are wrong or that contradict each other.
  Settings settings() const { return appliedTo({}); }
  /// Does as `settings`, but takes the given settings wherever no option was set.
  Settings appliedTo(Settings settings) const;

  /// Returns the options that neither clingo nor its theory systems have.
  std::vector<Option> ownOptions() const;

  std::string help() const;
  /// Returns a line for each option of clingo, clingo-dl and clingcon, with what lp2x makes of it.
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
