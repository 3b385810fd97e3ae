#include "formats/targets.h"

#include "libtranslate/formula/equivalences.h"
#include "libtranslate/passes/passes.h"
#include "libtranslate/pipeline/one_to_one.h"
#include "libtranslate/pipeline/pipeline.h"

namespace lp2x::core {
namespace {

using Arcs = Capabilities::Arcs;
using Integers = Capabilities::Integers;
using Kind = Capabilities::Kind;
using Objectives = Capabilities::Objectives;

constexpr Weight kExactInDouble = Weight{1} << 53U;
constexpr Weight kExactInLong = Weight{1} << 62U;

constexpr Capabilities kRules{Kind::Rules, Arcs::None, {}, Objectives::None, 0, 0, Translation::StrongAcyc};
constexpr Capabilities kGraphCnf{Kind::Sat, Arcs::Graph, {}, Objectives::One, kMaxInt, kExactInLong};
constexpr Capabilities kCnf{};
constexpr Capabilities kQbf{Kind::Sat,
                            Arcs::None,
                            {},
                            Objectives::None,
                            0,
                            0,
                            Translation::Acyc,
                            Integers::None,
                            Capabilities::HeadCycles::Quantified};
constexpr Capabilities kWcnf{Kind::Sat, Arcs::None, {}, Objectives::One, kExactInLong, kExactInLong};

constexpr Capabilities withRelaxation(Capabilities target) {
  target.hasRelaxation = true;
  return target;
}

constexpr Capabilities kOpb =
    withRelaxation({Kind::Sat, Arcs::Bits, {kMaxInt / 2}, Objectives::One, kExactInLong, kExactInLong});

constexpr Capabilities smt(Arcs arcs, NativeLinears linears, Integers integers) {
  return {Kind::Smt, arcs, linears, Objectives::ByPriority, 0, 0, Translation::Acyc, integers};
}

constexpr Capabilities withReals(Capabilities target) {
  target.takesReals = true;
  return target;
}

constexpr Capabilities kSmt = withReals(smt(Arcs::DifferencesForCores, {}, Integers::Any));
constexpr Capabilities kSmtBv = smt(Arcs::Differences, {}, Integers::Bounded);
constexpr Capabilities kSmtPb = smt(Arcs::DifferencesOnRequest, {kMaxInt / 2}, Integers::Any);
constexpr Capabilities kMilp = withReals({Kind::Milp,
                                          Arcs::BigM,
                                          {kExactInLong},
                                          Objectives::One,
                                          kExactInDouble,
                                          kExactInDouble,
                                          Translation::Acyc,
                                          Integers::Bounded});

constexpr Capabilities kFlatZinc{Kind::Cp,     Arcs::Integers, {kMaxInt / 2},     Objectives::One,
                                 kExactInLong, kExactInLong,   Translation::Acyc, Integers::Bounded};

constexpr std::array<Target, 14> kTargets{{
    {"aspif", "a ground program for clasp and clingo", kRules, writeAspif, nullptr},
    {"smodels", "a ground program in the smodels format", kRules, writeSmodels, nullptr},
    {"text", "a readable program that gringo accepts", kRules, writeText, nullptr},
    {"graph-cnf", "SAT modulo acyclicity, for clasp --parse-ext", kGraphCnf, nullptr, writeGraphCnf},
    {"cnf", "DIMACS, for any SAT solver or model counter", kCnf, nullptr, writeCnf},
    {"wcnf", "weighted MaxSAT", kWcnf, nullptr, writeWcnf},
    {"qdimacs", "a quantified Boolean formula, which can hold head cycles", kQbf, nullptr, writeQdimacs},
    {"opb", "pseudo-Boolean constraints", kOpb, nullptr, writeOpb},
    {"smt", "SMT-LIB, in the logic that fits: QF_BV for plain clauses, QF_IDL, QF_LIA, or one of reals", kSmt, nullptr,
     writeSmt},
    {"smt-bv", "SMT-LIB bit vectors (QF_BV)", kSmtBv, nullptr, writeSmtBv},
    {"smt-pb", "SMT-LIB with z3's cardinality and pseudo-Boolean constraints", kSmtPb, nullptr, writeSmtPb},
    {"lp", "a MILP in CPLEX LP format", kMilp, nullptr, writeLp},
    {"mps", "a MILP in free MPS format", kMilp, nullptr, writeMps},
    {"fzn", "FlatZinc, for Gecode and the other solvers of MiniZinc", kFlatZinc, nullptr, writeFzn},
}};

void translateToProgram(Problem problem, const Target& target, const Options& options, const Style& style, Output& out,
                        Report& report) {
  auto* program = std::get_if<Program>(&problem);
  if (program == nullptr) {
    fail(Failure::Input, "a graph formula cannot be written as {}, which holds rules; choose a format such as cnf",
         target.name);
  }
  refuseReals(program->observed);
  if (program->theory.isAmended) {
    fail(Failure::Usage, "{} cannot hold --min-int, --max-int or --minimize-variable; give them to the solver",
         target.name);
  }
  prepare(*program, options, report);
  applyTranslations(*program, options, target.capabilities.translation, report);
  if (target.name != "smodels") restrictTheory(*program, report);
  target.writeProgram(*program, style, out, report);
}

}  // namespace

Span<Target> targets() { return {kTargets.data(), kTargets.size()}; }

const Target* lookUpTarget(std::string_view name) {
  const auto* target =
      std::find_if(kTargets.begin(), kTargets.end(), [&](const Target& each) { return each.name == name; });
  return target == kTargets.end() ? nullptr : target;
}

const Target& findTarget(std::string_view name) { return findNamed(kTargets, name, "format"); }

void checkTarget(const Target& target, const Options& options) {
  checkOptions(target.capabilities, options);
  if (options.indicators && !target.capabilities.isMilp())
    fail(Failure::Usage, "--indicators goes with --to lp or mps");
  if (options.oneToOne) checkOneToOneOptions(target.capabilities, options);
}

const Target& chooseTarget(std::string_view name, std::string_view path) {
  constexpr std::array<Named<std::string_view>, 3> kOtherExtensions{
      {{"dimacs", "cnf"}, {"sm", "smodels"}, {"smt2", "smt"}}};
  if (!name.empty()) return findTarget(name);
  const size_t dot = path.rfind('.');
  const std::string_view extension = dot == std::string_view::npos ? "" : path.substr(dot + 1);
  if (extension == "lp")
    fail(Failure::Usage, "--to is missing, and .lp may be a MILP (--to lp) or a program (--to text)");
  for (const auto& [other, format] : kOtherExtensions) {
    if (other == extension) return findTarget(format);
  }
  if (lookUpTarget(extension) == nullptr) fail(Failure::Usage, "--to is missing; choose from {}", listNames(kTargets));
  return findTarget(extension);
}

Lowered lowerForFile(Problem problem, const Target& target, const Options& options, Report& report) {
  // The variables of a graph formula keep their numbers.
  std::vector<uint32_t> numbers(std::holds_alternative<Formula>(problem) ? observedOf(problem).tracked.size() : 0);
  Options forFile = options;
  forFile.isForDecode = target.capabilities.isMilp();
  Lowered lowered = options.oneToOne
                        ? compileOneToOne(std::move(problem), target.capabilities, options, report)
                        : compile(std::move(problem), target.capabilities, forFile, Preserved::Terms, report);
  std::iota(numbers.begin(), numbers.end(), 1);
  if (!numbers.empty()) pinTrackedVariables(lowered.formula, numbers);
  finishLowering(lowered, target.capabilities);
  return lowered;
}

void translate(Problem problem, const Target& target, const Options& options, const Style& style, Output& out,
               Report& report) {
  checkTarget(target, options);
  if (target.capabilities.kind == Kind::Rules) {
    translateToProgram(std::move(problem), target, options, style, out, report);
  } else {
    target.writeFormula(lowerForFile(std::move(problem), target, options, report), style, out, report);
  }
  out.flush();
  report.finished("write", {{"bytes", out.size()}});
}

void writeLowered(Lowered& lowered, const std::vector<uint32_t>& numbers, const Target& target, const Style& style,
                  Output& out, Report& report) {
  if (!numbers.empty()) pinTrackedVariables(lowered.formula, numbers);
  finishLowering(lowered, target.capabilities);
  target.writeFormula(lowered, style, out, report);
}

}  // namespace lp2x::core
