#include "api/options/groups.h"
#include "api/options/values.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/encode/acyclicity/acyclicity.h"
#include "libtranslate/pipeline/pipeline.h"

namespace lp2x::core {
namespace {

void addTuning(Settings& to, Text text) {
  for (const std::string_view pair : splitAtCommas(text)) {
    const size_t equals = pair.find('=');
    if (equals == std::string_view::npos) fail(Failure::Usage, "--tune takes NAME=VALUE, not '{}'", pair);
    const std::string name(pair.substr(0, equals));
    Tuning trial;
    setTuningValue(trial, name, to.tuning[name] = parseNumber(pair.substr(equals + 1), name));
  }
}

void applyOptModeToOutput(Settings& to, Text text) {
  Settings asked;
  applyOptMode(text, asked);
  if (asked.query.optimization == Optimization::AllOptimal)
    fail(Failure::Usage, "no format can ask for all optimal answer sets; use lp2x solve --opt-mode=optN");
  const bool ignores = asked.translation.dropObjective;
  to.translation.dropObjective =
      to.translation.dropObjective || ignores || asked.query.optimization == Optimization::None;
  if (!ignores) to.output.costBound = asked.query.costBound;
}

}  // namespace

OptionGroup translationOptions() {
  std::vector<Option> options{
      {"tr", kNoLetter, "LIST", "translations in order: none, el, acyc, acyc+, or a list such as el,acyc+",
       [](Settings& to, Text text) { to.translation.translations = parseTranslations(text); }},
      {"no-scc", kNoLetter, "", "translate all atoms, not only those on loops",
       [](Settings& to, Text /*text*/) { to.translation.componentAware = false; }},
      {"no-simplify", kNoLetter, "", "simplify neither the program nor the formula",
       [](Settings& to, Text /*text*/) { to.translation.simplify = false; }},
      {"acyclicity", kNoLetter, "ENCODING",
       "auto, ve, closure, tree or binary; also levels (smt, smt-bv, smt-pb, lp, mps, opb), flow (lp, mps), graph "
       "(graph-cnf, opb) and lazy (the built-in solver)",
       [](Settings& to, Text text) {
         to.translation.acyclicity = findNamed(kAcyclicityNames, text, "acyclicity encoding").value;
       }},
      {"order", kNoLetter, "ORDER",
       "of vertex elimination: product (in-degree times out-degree, the default), min-degree or min-fill",
       [](Settings& to, Text text) { to.translation.order = findNamed(kEliminationOrders, text, "order").value; }},
      {"reachability", kNoLetter, "ENCODING", "for graph formulas: auto, ve, acyclicity or explicit",
       [](Settings& to, Text text) {
         to.translation.reachability = findNamed(kReachabilityEncodings, text, "reachability encoding").value;
       }},
      {"weights", kNoLetter, "ENCODING", "for weight bodies: auto, counter, bdd, radix or adder",
       [](Settings& to, Text text) {
         to.translation.weights = findNamed(kSumEncodings, text, "weight encoding").value;
       }},
      {"size-limit", kNoLetter, "CLAUSES", "refuse a chosen encoding that would be larger (50000000)",
       [](Settings& to, Text text) { to.translation.sizeLimit = parseCount(text, "--size-limit"); }},
      {"drop-objective", kNoLetter, "", "ignore minimize statements",
       [](Settings& to, Text /*text*/) { to.translation.dropObjective = true; }},
      {"stats", 's', "N", "print sizes and times of the stages to standard error, and after a search its statistics",
       [](Settings& to, Text text) {
         to.layout.showsStatistics = text != "no" && parseCount(splitAtCommas(text)[0], "--stats") > 0;
       },
       "1"},
  };
  return {"Translation", std::move(options)};
}

OptionGroup outputOptions() {
  std::vector<Option> options{
      {"to", kNoLetter, "FORMAT", "the format to write; by default the one that the extension of -o stands for",
       [](Settings& to, Text text) { to.output.format = text; }},
      {"output", 'o', "FILE", "write this file instead of standard output",
       [](Settings& to, Text text) { to.output.path = text; }},
      {"one-to-one", kNoLetter, "", "write exactly one model for each answer set, for model counters",
       [](Settings& to, Text /*text*/) { to.output.oneToOne = true; }},
      {"break-symmetries", kNoLetter, "",
       "remove answer sets that are symmetric to others; one stays if there is any, and so does an optimal one",
       [](Settings& to, Text /*text*/) { to.output.breaksSymmetries = true; }},
      {"indicators", kNoLetter, "",
       "write lp or mps with indicator constraints in place of large big Ms, for CPLEX, Gurobi and SCIP",
       [](Settings& to, Text /*text*/) { to.output.indicators = true; }},
      {"readable", kNoLetter, "",
       "name the variables after the atoms, and the rows after the rules (lp, mps, fzn and the SMT formats)",
       [](Settings& to, Text /*text*/) { to.output.isReadable = to.input.keepsProvenance = true; }},
      {"opt-mode", kNoLetter, "MODE[,BOUND...]",
       "opt keeps the objective, and enum or ignore drop it; with BOUND, only the answer sets stay that cost at most "
       "that",
       applyOptModeToOutput},
      startOption("beside the lp or mps file, write a start for the solver from the last answer in FILE"),
      startTermsOption(),
      {"solver", kNoLetter, "NAME", "the solver that the start is for: highs (the default), cbc, scip, cplex or gurobi",
       [](Settings& to, Text text) {
         if (!to.query.start)
           fail(Failure::Usage, "translate takes --solver only with --start; lp2x solve runs a solver");
         to.output.startSolver = text;
       }},
      {"old-wcnf", kNoLetter, "", "write wcnf with a 'p wcnf' header instead of 'h' lines",
       [](Settings& to, Text /*text*/) { to.output.oldWcnf = true; }},
      {"opb-2024", kNoLetter, "", "write opb with the header of the 2024 competition, which clasp cannot read",
       [](Settings& to, Text /*text*/) { to.output.opb2024 = true; }},
  };
  return {"Output", std::move(options)};
}

OptionGroup tuningOptions() {
  std::vector<Option> options{
      repeated({"tune", kNoLetter, "NAME=VALUE[,...]", "set values that lp2x tuning lists", addTuning}),
  };
  return {"Experiments", std::move(options)};
}

}  // namespace lp2x::core
