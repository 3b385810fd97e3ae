#pragma once

#include <boost/program_options/options_description.hpp>
#include <map>
#include <string>
#include <vector>

#include "libtranslate/base/report.h"
#include "libtranslate/lower/options.h"
#include "libtranslate/problem/problem.h"
#include "libtranslate/program/theory_options.h"
#include "tools/solvers/call.h"
#include "tools/system/console.h"
#include "tools/system/input.h"

namespace lp2x::core {

namespace po = boost::program_options;

using Words = std::vector<std::string>;

/// The command line of one command.
class Arguments {
 public:
  Arguments(std::string usage, std::string examples);

  /// Starts a group of options.
  po::options_description_easy_init group(const std::string& caption);

  /// Makes `option` by itself, such as "--project", stand for that option with this value.
  void setImplicitValue(const std::string& option, const std::string& value) {
    implicitValues_[option] = {option.substr(2), value};
  }
  /// Lets a number among the files stand for a value of this option, unless a file has that name.
  void takeNumberAs(const std::string& option) { numberOption_ = option; }
  /// Makes the command take all of clingo's options. Those that only tune the search go to `solver`.
  void takeTuningAs(SolverRequest& solver) { tuning_ = &solver; }

  /// -c, -W, --grounder and the options for integers, for the commands that read a program.
  void addGroundingOptions();
  /// The options that `translate` and `solve` share.
  void addTranslationOptions();

  /// False if help or the version was asked for, and has been printed.
  bool parse(const Words& words, size_t mostFiles = SIZE_MAX);

  /// The positional arguments, or "-" if there are none.
  const Words& files() const { return files_; }
  /// For the commands with a file and an optional second one, which is then standard input.
  Words twoFiles() const;
  const Options& options() const { return options_; }
  bool statistics() const { return statistics_; }
  GroundingOptions& grounding() { return grounding_; }
  Problem load(const Words& files, Console& console) const;
  /// Applies the options for integers.
  Problem amended(Problem problem) const;

 private:
  void printHelp(const po::options_description& all, const std::string& level) const;

  std::string usage_;
  std::string examples_;
  std::vector<std::unique_ptr<po::options_description>> groups_;
  std::map<std::string, std::pair<std::string, std::string>> implicitValues_;
  std::string numberOption_;
  SolverRequest* tuning_ = nullptr;
  Words files_;
  GroundingOptions grounding_;
  TheoryOptions theory_;
  Options options_;
  bool statistics_ = false;
};

/// An option whose text goes to `use`.
po::value_semantic* textOption(const std::string& name, const std::function<void(const std::string&)>& use);
po::value_semantic* textOption(const std::string& name, std::string& text);
po::value_semantic* repeatedOption(const std::string& name, Words& texts);
po::value_semantic* flag(bool& set);

void printVersion();
uint64_t parseCount(const std::string& text, std::string_view option);

// The commands. Each returns the exit status.
int runTranslate(const Words& words);
int runSolve(const Words& words);
int runDecode(const Words& words);
int runCount(const Words& words);
int runCheck(const Words& words);
int runInspect(const Words& words);
int runSolvers(const Words& words);

}  // namespace lp2x::core
