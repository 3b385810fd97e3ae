#include "tools/cli/arguments.h"

#include <boost/program_options.hpp>
#include <filesystem>
#include <sstream>

#include "libtranslate/pipeline/pipeline.h"
#include "tools/system/files.h"

namespace lp2x::core {
namespace {

constexpr unsigned kHelpWidth = 100;

po::value_semantic* negativeFlag(bool& cleared) {
  return po::bool_switch()->notifier([&cleared](bool given) { cleared = !given; });
}

po::value_semantic* integerOption(std::string_view option, std::optional<Weight>& number) {
  return textOption("N", [option, &number](const std::string& text) {
    number = parseInteger(text);
    if (!number || *number < kMinInt || *number > kMaxInt)
      fail(Failure::Usage, "{} takes an integer of 32 bits, not '{}'", option, text);
  });
}

bool isCountAndNoFile(const std::string& word) {
  std::error_code ignored;
  return !word.empty() && std::all_of(word.begin(), word.end(), isDigit) &&
         (!std::filesystem::exists(word, ignored) || std::filesystem::is_directory(word, ignored));
}

void checkWarning(std::string_view name) {
  constexpr std::array<Named<bool>, 8> kWarnings{{{"none", false},
                                                  {"all", false},
                                                  {"atom-undefined", true},
                                                  {"file-included", true},
                                                  {"operation-undefined", true},
                                                  {"variable-unbounded", true},
                                                  {"global-variable", true},
                                                  {"other", true}}};
  const bool isNegated = startsWith(name, "no-");
  if (!findNamed(kWarnings, name.substr(isNegated ? 3 : 0), "warning").value && isNegated)
    fail(Failure::Usage, "-W takes all or none without no-");
}

}  // namespace

po::value_semantic* textOption(const std::string& name, const std::function<void(const std::string&)>& use) {
  return po::value<std::string>()->value_name(name)->notifier(use);
}

po::value_semantic* textOption(const std::string& name, std::string& text) {
  return po::value(&text)->value_name(name);
}
po::value_semantic* repeatedOption(const std::string& name, Words& texts) {
  return po::value(&texts)->value_name(name);
}
po::value_semantic* flag(bool& set) { return po::bool_switch(&set); }

uint64_t parseCount(const std::string& text, std::string_view option) {
  const std::optional<int64_t> count = parseInteger(text);
  if (!count || *count < 0) fail(Failure::Usage, "{} takes a whole number from 0, not '{}'", option, text);
  return static_cast<uint64_t>(*count);
}

Arguments::Arguments(std::string usage, std::string examples)
    : usage_(std::move(usage)), examples_(std::move(examples)) {}

po::options_description_easy_init Arguments::group(const std::string& caption) {
  return groups_.emplace_back(std::make_unique<po::options_description>(caption, kHelpWidth))->add_options();
}

void Arguments::addGroundingOptions() {
  auto add = group("Input");
  add("const,c", repeatedOption("NAME=VALUE", grounding_.constants), "pass a constant on to the grounder");
  add("warn,W", po::value(&grounding_.warnings)->value_name("WARNING")->notifier([](const Words& names) {
    std::for_each(names.begin(), names.end(), checkWarning);
  }),
      "for the grounder: none, all, or one such as no-atom-undefined");
  add("grounder", textOption("NAME", grounding_.grounder),
      "gringo, clingo, or a Python interpreter with the module clingo, by name or path; by default the first of them");
  add("min-int", integerOption("--min-int", theory_.minInt), "the least value of every integer variable");
  add("max-int", integerOption("--max-int", theory_.maxInt), "the greatest value of every integer variable");
  add("minimize-variable", textOption("NAME[,BOUND]", theory_.minimizedVariable),
      "minimize this integer variable, as clingo-dl does, from at most BOUND");
}

void Arguments::addTranslationOptions() {
  addGroundingOptions();
  auto add = group("Translation");
  add("tr", textOption("LIST", [&](const std::string& list) { options_.translations = parseTranslations(list); }),
      "translations in order: none, el, acyc, acyc+, or a list such as el,acyc+");
  add("no-scc", negativeFlag(options_.componentAware), "translate all atoms, not only those on loops");
  add("no-simplify", negativeFlag(options_.simplify), "simplify neither the program nor the formula");
  add("acyclicity", textOption("ENCODING", options_.acyclicity),
      "auto, ve, closure, tree or binary; also levels (smt, smt-bv, smt-pb, lp, mps, opb), flow (lp, mps), graph "
      "(graph-cnf, opb) and lazy (the built-in solver)");
  add("order",
      textOption("ORDER",
                 [&](const std::string& name) { options_.order = findNamed(kEliminationOrders, name, "order").value; }),
      "of vertex elimination: product (in-degree times out-degree, the default), min-degree or min-fill");
  add("reachability",
      textOption("ENCODING",
                 [&](const std::string& name) {
                   options_.reachability = findNamed(kReachabilityEncodings, name, "reachability encoding").value;
                 }),
      "for graph formulas: auto, ve, acyclicity or explicit");
  add("weights", textOption("ENCODING", [&](const std::string& name) { options_.weights = findWeightEncoding(name); }),
      "for weight bodies: auto, counter, bdd, radix or adder");
  add("size-limit",
      textOption("CLAUSES", [&](const std::string& text) { options_.sizeLimit = parseCount(text, "--size-limit"); }),
      "refuse a chosen encoding that would be larger (50000000)");
  add("drop-objective", flag(options_.dropObjective), "ignore minimize statements");
  add("stats,s", textOption("[=N]", [&](const std::string& text) { statistics_ = parseCount(text, "--stats") > 0; }),
      "print sizes and times of the stages to standard error");
  setImplicitValue("--stats", "1");
  setShortForm("-s", "--stats");
}

bool Arguments::parse(const Words& words, size_t mostFiles) {
  group("Help")("help,h", "print this text");
  po::options_description all(kHelpWidth);
  for (const auto& options : groups_) all.add(*options);
  try {
    // Abbreviations are off, so that a new option cannot break an old command line.
    const int style = po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
    // An optional value is only ever attached with "=", so that a file may follow the option.
    const auto withImplicitValue = [&](const std::string& word) {
      const auto known = implicitValues_.find(word);
      return known == implicitValues_.end() ? std::pair<std::string, std::string>() : known->second;
    };
    po::parsed_options parsed =
        po::command_line_parser(words).options(all).style(style).extra_parser(withImplicitValue).run();
    for (po::option& option : parsed.options) {
      if (numberOption_.empty() || option.position_key < 0 || !isCountAndNoFile(option.value[0])) continue;
      option.string_key = numberOption_;
      option.position_key = -1;
    }
    files_ = po::collect_unrecognized(parsed.options, po::include_positional);
    po::variables_map values;
    po::store(parsed, values);
    if (values.count("help") != 0) {
      std::ostringstream help;
      help << "Usage: " << usage_ << '\n' << all << "\nExamples:\n" << examples_;
      (standardOutput() << help.str()).flush();
      return false;
    }
    po::notify(values);
  } catch (const po::unknown_option& error) {
    if (explainUnknown_) explainUnknown_(error.get_option_name());
    fail(Failure::Usage, "{}; see --help", error.what());
  } catch (const po::error& error) {
    fail(Failure::Usage, "{}; see --help", error.what());
  }
  if (files_.size() > mostFiles) fail(Failure::Usage, "too many files; see --help");
  if (files_.empty()) files_.emplace_back("-");
  return true;
}

Words Arguments::twoFiles() const {
  Words files = files_;
  files.resize(2, "-");
  if (files[0] == "-" && files[1] == "-") {
    fail(Failure::Usage, "name a file; only one of the two can be standard input");
  }
  return files;
}

Problem Arguments::load(const Words& files, Report& report) const {
  return amended(loadProblem(files, grounding_, report));
}

Problem Arguments::amended(Problem problem) const {
  if (auto* program = std::get_if<Program>(&problem)) applyTheoryOptions(theory_, *program);
  return problem;
}

}  // namespace lp2x::core
