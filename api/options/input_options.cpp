#include "api/options/groups.h"
#include "api/options/values.h"
#include "formats/io/scanner.h"

namespace lp2x::core {
namespace {

void addWarning(Settings& to, Text text) {
  const std::string name = lowerCase(text);
  const bool isNegated = startsWith(name, "no-");
  const std::string plain = parseName(name.substr(isNegated ? 3 : 0),
                                      {"none", "all", "atom-undefined", "file-included", "operation-undefined",
                                       "variable-unbounded", "global-variable", "other"},
                                      "warning");
  if (isNegated && (plain == "none" || plain == "all")) fail(Failure::Usage, "-W takes all or none without no-");
  to.input.warnings.push_back(name);
}

/// The name may have commas of its own, as in end(1,2).
void setMinimizedVariable(Settings& to, Text text) {
  const size_t comma = text.rfind(',');
  const std::string_view last = trimmed(std::string_view(text).substr(comma + 1));
  to.input.minimizedVariable = comma != std::string::npos && parseInteger(last)
                                   ? MinimizedVariable{text.substr(0, comma), parseInt32(last, "--minimize-variable")}
                                   : MinimizedVariable{text};
}

}  // namespace

OptionGroup inputOptions() {
  std::vector<Option> options{
      repeated({"const", 'c', "NAME=VALUE", "pass a constant on to the grounder",
                [](Settings& to, Text text) { to.input.constants.push_back(text); }}),
      repeated({"warn", 'W', "WARNING", "for the grounder: none, all, or one such as no-atom-undefined", addWarning}),
      {"grounder", kNoLetter, "NAME",
       "gringo, clingo, or a Python interpreter with the module clingo, by name or path; by default the newest that "
       "can run the program's scripts",
       [](Settings& to, Text text) { to.input.grounder = text; }},
      {"show-preds", kNoLetter, "LIST", "show these signatures, such as p/1,q/2",
       [](Settings& to, Text text) { to.input.shownSignatures = text; }},
      {"preserve-facts", kNoLetter, "ARG", "for the grounder: none, body, symtab or all",
       [](Settings& to, Text text) { to.input.arguments.push_back("--preserve-facts=" + text); }},
      {"keep-facts", kNoLetter, "", "for the grounder: keep the facts in bodies",
       [](Settings& to, Text /*text*/) { to.input.arguments.emplace_back("--keep-facts"); }},
      {"rewrite-minimize", kNoLetter, "", "for the grounder: turn minimize statements into rules",
       [](Settings& to, Text /*text*/) { to.input.arguments.emplace_back("--rewrite-minimize"); }},
      {"output-debug", kNoLetter, "ARG",
       "for the grounder: print the rules to standard error, as text, translate or all",
       [](Settings& to, Text text) { to.input.arguments.push_back("--output-debug=" + text); }},
      {"reify-sccs", kNoLetter, "", "for the grounder: add the SCCs to reified output",
       [](Settings& to, Text /*text*/) { to.input.arguments.emplace_back("--reify-sccs"); }},
      {"reify-steps", kNoLetter, "", "for the grounder: add the steps to reified output",
       [](Settings& to, Text /*text*/) { to.input.arguments.emplace_back("--reify-steps"); }},
      {"step", kNoLetter, "N", "of a program in steps, take the program as it stands after step N, counted from 0",
       [](Settings& to, Text text) {
         to.input.step = static_cast<uint32_t>(std::min<uint64_t>(parseCount(text, "--step"), kMaxInt));
       }},
      {"single-shot", kNoLetter, "", "prepare for one call only, as lp2x does whenever there are no steps"},
      {"enable-python", kNoLetter, "", "run #script (python), as is the default"},
      {"no-enable-python", kNoLetter, "", "refuse #script (python)",
       [](Settings& to, Text /*text*/) { to.input.runsPythonScripts = false; }},
      {"parse-ext", kNoLetter, "", "read edges and heuristics in smodels and DIMACS, as lp2x always does"},
      {"no-parse-ext", kNoLetter, "", "not possible",
       [](Settings& /*to*/, Text /*text*/) {
         fail(Failure::Usage, "--no-parse-ext cannot work here: lp2x never passes over the graph of a file");
       }},
      {"reals", kNoLetter, "", "the variables of &sum, &diff and &dom are rationals, as in clingo-lpx",
       [](Settings& to, Text /*text*/) { to.input.hasReals = true; }},
      {"strict", kNoLetter, "", "the same, as clingo-lpx's word for < and >",
       [](Settings& to, Text /*text*/) { to.input.hasReals = true; }},
      {"rdl", kNoLetter, "", "the same, as clingo-dl's word",
       [](Settings& to, Text /*text*/) { to.input.hasReals = true; }},
      {"objective", kNoLetter, "global[,STEP]", "the same; the optimum is exact, whatever clingo-lpx's step",
       [](Settings& to, Text text) {
         if (parseName(splitAtCommas(text)[0], {"global", "local"}, "--objective") == "local")
           fail(Failure::Usage,
                "--objective=local cannot work here: &minimize and &maximize hold across all answer sets");
         to.input.hasReals = true;
       }},
      {"min-int", kNoLetter, "N", "the least value of every integer variable",
       [](Settings& to, Text text) { to.input.minInt = parseInt32(text, "--min-int"); }},
      {"max-int", kNoLetter, "N", "the greatest value of every integer variable",
       [](Settings& to, Text text) { to.input.maxInt = parseInt32(text, "--max-int"); }},
      {"minimize-variable", kNoLetter, "NAME[,BOUND]",
       "minimize this integer variable, as clingo-dl does, from at most BOUND", setMinimizedVariable},
  };
  return {"Input", std::move(options)};
}

}  // namespace lp2x::core
