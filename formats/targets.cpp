#include "formats/targets.h"

#include "libtranslate/formula/equivalences.h"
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
constexpr Capabilities kOpb{Kind::Sat, Arcs::Bits, {kMaxInt / 2}, Objectives::One, kExactInLong, kExactInLong};

constexpr Capabilities smt(Arcs arcs, NativeLinears linears, Integers integers) {
  return {Kind::Smt, arcs, linears, Objectives::ByPriority, 0, 0, Translation::Acyc, integers};
}

constexpr Capabilities kSmt = smt(Arcs::Differences, {}, Integers::Any);
constexpr Capabilities kSmtBv = smt(Arcs::Differences, {}, Integers::Bounded);
constexpr Capabilities kSmtPb = smt(Arcs::DifferencesOnRequest, {kMaxInt / 2}, Integers::Any);
constexpr Capabilities kMilp{Kind::Milp,     Arcs::BigM,     {kExactInLong},    Objectives::One,
                             kExactInDouble, kExactInDouble, Translation::Acyc, Integers::Bounded};

constexpr std::array<Target, 13> kTargets{{
    {"aspif", "a ground program for clasp and clingo", kRules, writeAspif, nullptr},
    {"smodels", "a ground program in the smodels format", kRules, writeSmodels, nullptr},
    {"text", "a readable program that gringo accepts", kRules, writeText, nullptr},
    {"graph-cnf", "SAT modulo acyclicity, for clasp --parse-ext", kGraphCnf, nullptr, writeGraphCnf},
    {"cnf", "DIMACS, for any SAT solver or model counter", kCnf, nullptr, writeCnf},
    {"wcnf", "weighted MaxSAT", kWcnf, nullptr, writeWcnf},
    {"qdimacs", "a quantified Boolean formula, which can hold head cycles", kQbf, nullptr, writeQdimacs},
    {"opb", "pseudo-Boolean constraints", kOpb, nullptr, writeOpb},
    {"smt", "SMT-LIB difference logic (QF_IDL), or QF_LIA for sums of integers", kSmt, nullptr, writeSmt},
    {"smt-bv", "SMT-LIB bit vectors (QF_BV)", kSmtBv, nullptr, writeSmtBv},
    {"smt-pb", "SMT-LIB with z3's cardinality and pseudo-Boolean constraints", kSmtPb, nullptr, writeSmtPb},
    {"lp", "a MILP in CPLEX LP format", kMilp, nullptr, writeLp},
    {"mps", "a MILP in free MPS format", kMilp, nullptr, writeMps},
}};

void translateToProgram(Problem problem, const Target& target, const Options& options, const Style& style, Output& out,
                        Report& report) {
  auto* program = std::get_if<Program>(&problem);
  if (program == nullptr) {
    fail(Failure::Input, "a graph formula cannot be written as {}, which holds rules; choose a format such as cnf",
         target.name);
  }
  if (program->theory.isAmended) {
    fail(Failure::Usage, "{} cannot hold --min-int, --max-int or --minimize-variable; give them to the solver",
         target.name);
  }
  prepare(*program, options, report);
  applyTranslations(*program, options, target.capabilities.translation, report);
  target.writeProgram(*program, style, out, report);
}

void translateToFormula(Problem problem, const Target& target, const Options& options, const Style& style, Output& out,
                        Report& report) {
  Compiled compiled = compile(std::move(problem), target.capabilities, options, Preserved::Terms, report);
  // The variables of a graph formula keep their numbers.
  std::vector<uint32_t> numbers(compiled.formula.observed.tracked.size());
  std::iota(numbers.begin(), numbers.end(), 1);
  writeLowered(compiled, numbers, target, style, out, report);
}

}  // namespace

Span<Target> targets() { return {kTargets.data(), kTargets.size()}; }

const Target* lookUpTarget(std::string_view name) {
  const auto* target =
      std::find_if(kTargets.begin(), kTargets.end(), [&](const Target& each) { return each.name == name; });
  return target == kTargets.end() ? nullptr : target;
}

const Target& findTarget(std::string_view name) { return findNamed(kTargets, name, "format"); }

void translate(Problem problem, const Target& target, const Options& options, const Style& style, Output& out,
               Report& report) {
  checkOptions(target.capabilities, options);
  (target.capabilities.kind == Kind::Rules ? translateToProgram : translateToFormula)(std::move(problem), target,
                                                                                      options, style, out, report);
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
