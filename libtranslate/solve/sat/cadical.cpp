#include "libtranslate/solve/sat/cadical.h"

#include <array>

#include "libtranslate/base/tuning.h"
#include "libtranslate/solve/sat/options.h"

namespace lp2x::core {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;

/// The order encoding is long chains of implications. Inprocessing and local search spend their time on those in vain,
/// and scores find the few decisions that matter where a queue does not. Values start low.
constexpr std::array<std::pair<const char*, int>, 5> kOptionsForIntegers{
    {{"inprocessing", 0}, {"walk", 0}, {"lucky", 0}, {"stabilizeonly", 1}, {"phase", 0}}};
constexpr int kRestartPeriodForIntegers = 128;

/// CaDiCaL has no constants, so its variable 1 is our atom 0.
int toCadical(Lit lit) { return signedNumber(Lit(lit.code() + 2)); }

}  // namespace

std::string cadicalVersion() { return CaDiCaL::Solver::version(); }

bool isMostlyIntegers(const Formula& formula) {
  size_t count = 0;
  for (const Value& value : formula.observed.values) count += value.expression.terms.size();
  return 2 * count > formula.atomCount;
}

Cadical::Cadical(const Formula& formula, const std::vector<std::string>& arguments, uint32_t seed,
                 std::function<bool()> shouldStop, FILE* proof)
    : shouldStop_(std::move(shouldStop)) {
  constexpr uint32_t kSeeds = 2'000'000'000;
  solver_.set("quiet", 1);
  solver_.set("seed", static_cast<int>(seed % kSeeds));
  // From version 3 it would add variables of its own, with the numbers that we use next.
  solver_.set("factor", 0);
  if (formula.hasNumbers() || isMostlyIntegers(formula)) {
    for (const auto& [name, value] : kOptionsForIntegers) solver_.set(name, value);
    // From version 2.2 the period has an option of its own, and the old one is a Boolean.
    solver_.set(CaDiCaL::Solver::is_valid_option("reluctantint") ? "reluctantint" : "reluctant",
                kRestartPeriodForIntegers);
  } else if (!formula.observed.objectives.empty()) {
    // Most calls of an optimization end without a model, and the stable mode is the one for finding models.
    solver_.set("stabilize", 0);
  }
  for (const std::string& argument : arguments) {
    const bool known =
        solver_.set_long_option(argument.c_str()) || (argument.size() > 2 && solver_.configure(argument.c_str() + 2));
    if (!known) fail(Failure::Usage, "CaDiCaL has no option '{}'", argument);
  }
  if (proof != nullptr) solver_.trace_proof(proof, "proof");
  solver_.connect_terminator(this);
  solver_.connect_learner(this);
  addClause({kTrue});
}

void Cadical::declareVariables(uint32_t atomCount) {
#if defined(CADICAL_MAJOR) && CADICAL_MAJOR >= 3
  solver_.resize(static_cast<int>(atomCount));
#else
  solver_.reserve(static_cast<int>(atomCount));
#endif
}

void Cadical::addClause(Span<Lit> lits) {
  for (const Lit lit : lits) solver_.add(toCadical(lit));
  solver_.add(0);
}

void Cadical::prefer(Lit lit) { solver_.phase(toCadical(lit)); }

Verdict Cadical::solve(Span<Lit> assumptions, uint64_t mostConflicts) {
  for (const Lit lit : assumptions) solver_.assume(toCadical(lit));
  solver_.limit("conflicts",
                mostConflicts < uint64_t{std::numeric_limits<int>::max()} ? static_cast<int>(mostConflicts) : -1);
  const int status = solver_.solve();
  return status == kSatisfiable     ? Verdict::Satisfiable
         : status == kUnsatisfiable ? Verdict::Unsatisfiable
                                    : Verdict::Unknown;
}

uint64_t Cadical::visitsPerConflict() const {
  return tuning().cadicalConflictCost + static_cast<uint64_t>(solver_.active()) / tuning().cadicalVariablesPerVisit +
         static_cast<uint64_t>(solver_.irredundant()) / tuning().cadicalClausesPerVisit;
}

bool Cadical::learning(int size) {
  ++conflicts_;
  return onClause_ && size <= tuning().cadicalSharedSize;
}

void Cadical::learn(int lit) {
  if (lit != 0) return learnt_.push_back(Lit(litOfNumber(lit).code() - 2));
  onClause_(learnt_);
  learnt_.clear();
}

bool Cadical::holds(Lit lit) { return (solver_.val(toCadical(pos(lit.atom()))) > 0) != lit.negative(); }
bool Cadical::failed(Lit assumption) { return solver_.failed(toCadical(assumption)); }

}  // namespace lp2x::core
