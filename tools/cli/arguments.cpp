#include "tools/cli/arguments.h"

#include <boost/program_options.hpp>
#include <filesystem>
#include <sstream>

#include "libtranslate/pipeline/pipeline.h"
#include "tools/cli/clingo_words.h"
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

void checkWarning(std::string& name) {
  name = lowerCase(name);
  constexpr std::array<Named<bool>, 8> kWarnings{{{"none", false},
                                                  {"all", false},
                                                  {"atom-undefined", true},
                                                  {"file-included", true},
                                                  {"operation-undefined", true},
                                                  {"variable-unbounded", true},
                                                  {"global-variable", true},
                                                  {"other", true}}};
  const bool isNegated = startsWith(name, "no-");
  if (!findNamed(kWarnings, std::string_view(name).substr(isNegated ? 3 : 0), "warning").value && isNegated)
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
  add("warn,W", po::value<Words>()->value_name("WARNING")->notifier([this](const Words& names) {
    grounding_.warnings = names;
    std::for_each(grounding_.warnings.begin(), grounding_.warnings.end(), checkWarning);
  }),
      "for the grounder: none, all, or one such as no-atom-undefined");
  add("grounder", textOption("NAME", grounding_.grounder),
      "gringo, clingo, or a Python interpreter with the module clingo, by name or path; by default the newest that can "
      "run the program's scripts");
  const auto passOn = [&](const char* name, bool hasValue, const char* help) {
    const auto keep = [this, name](const std::string& value) {
      grounding_.arguments.push_back(fmt::format("--{}{}", name, value));
    };
    add(name,
        hasValue ? textOption("ARG", [keep](const std::string& value) { keep("=" + value); })
                 : po::bool_switch()->notifier([keep](bool given) { given ? keep("") : void(); }),
        help);
  };
  add("show-preds", textOption("LIST", grounding_.shownSignatures), "show these signatures, such as p/1,q/2");
  passOn("preserve-facts", true, "for the grounder: none, body, symtab or all");
  passOn("keep-facts", false, "for the grounder: keep the facts in bodies");
  passOn("rewrite-minimize", false, "for the grounder: turn minimize statements into rules");
  passOn("output-debug", true, "for the grounder: print the rules to standard error, as text, translate or all");
  passOn("reify-sccs", false, "for the grounder: add the SCCs to reified output");
  passOn("reify-steps", false, "for the grounder: add the steps to reified output");
  add("single-shot", po::bool_switch(), "ground and solve once, as lp2x always does");
  add("enable-python", po::bool_switch(), "run #script (python), as is the default");
  add("no-enable-python", negativeFlag(grounding_.runsPythonScripts), "refuse #script (python)");
  add("parse-ext", po::bool_switch(), "read edges and heuristics in smodels and DIMACS, as lp2x always does");
  add("no-parse-ext", po::bool_switch()->notifier([](bool given) {
    if (given) fail(Failure::Usage, "--no-parse-ext cannot work here: lp2x never passes over the graph of a file");
  }),
      "not possible");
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
  add("stats,s",
      textOption("[=N]",
                 [&](const std::string& text) {
                   statistics_ = text != "no" && parseCount(std::string(splitAtCommas(text)[0]), "--stats") > 0;
                 }),
      "print sizes and times of the stages to standard error");
  setImplicitValue("--stats", "1");
}

void printVersion() { (standardOutput() << "lp2x " LP2X_VERSION "\n").flush(); }

void Arguments::printHelp(const po::options_description& all, const std::string& level) const {
  std::ostringstream help;
  help << "Usage: " << usage_ << '\n' << all << "\nExamples:\n" << examples_;
  if (tuning_ != nullptr && parseCount(level, "--help") > 1) {
    help << "\nThe options of clingo, clingo-dl and clingcon:\n" << describeClingoOptions();
  } else if (tuning_ != nullptr) {
    help << "\nclingo's options for tuning are taken too; --help=2 lists them.\n";
  }
  (standardOutput() << help.str()).flush();
}

bool Arguments::parse(const Words& words, size_t mostFiles) {
  auto add = group("Help");
  add("help,h", po::value<std::string>()->value_name("[=N]"), "print this text");
  add("version,v", "print the version");
  setImplicitValue("--help", "1");
  po::options_description all(kHelpWidth);
  for (const auto& options : groups_) all.add(*options);
  try {
    SpelledOut spelled = spellOut(words, all, tuning_ != nullptr);
    if (tuning_ != nullptr)
      std::tie(tuning_->tuning, tuning_->idleOptions) = std::tie(spelled.tuning, spelled.theoryTuning);
    const int style = po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
    // An optional value is only ever attached with "=", so that a file may follow the option.
    const auto withImplicitValue = [&](const std::string& word) {
      const auto known = implicitValues_.find(word);
      return known == implicitValues_.end() ? std::pair<std::string, std::string>() : known->second;
    };
    po::parsed_options parsed =
        po::command_line_parser(spelled.words).options(all).style(style).extra_parser(withImplicitValue).run();
    for (po::option& option : parsed.options) {
      if (numberOption_.empty() || option.position_key < 0 || !isCountAndNoFile(option.value[0])) continue;
      option.string_key = numberOption_;
      option.position_key = -1;
    }
    files_ = po::collect_unrecognized(parsed.options, po::include_positional);
    po::variables_map values;
    po::store(parsed, values);
    if (values.count("help") != 0 || values.count("version") != 0) {
      values.count("help") != 0 ? printHelp(all, values["help"].as<std::string>()) : printVersion();
      return false;
    }
    po::notify(values);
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

Problem Arguments::load(const Words& files, Console& console) const {
  GroundingOptions grounding = grounding_;
  grounding.onRemark = [&](std::string_view line) { console.relay(line); };
  return amended(loadProblem(inputsAt(files), grounding, console));
}

Problem Arguments::amended(Problem problem) const {
  if (auto* program = std::get_if<Program>(&problem)) applyTheoryOptions(theory_, *program);
  return problem;
}

}  // namespace lp2x::core
