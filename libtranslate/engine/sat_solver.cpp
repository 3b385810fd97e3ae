#include "libtranslate/engine/sat_solver.h"

#include <array>
#include <cadical.hpp>

#include "libtranslate/base/invariant.h"

namespace lp2x::core {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;

/// The order encoding is long chains of implications. Inprocessing and local search spend their time on those in vain,
/// and scores find the few decisions that matter where a queue does not. Values start low.
constexpr std::array<std::pair<const char*, int>, 6> kOptionsForIntegers{
    {{"inprocessing", 0}, {"walk", 0}, {"lucky", 0}, {"stabilizeonly", 1}, {"reluctant", 128}, {"phase", 0}}};

bool isMostlyIntegers(const Formula& formula) {
  size_t count = 0;
  for (const Value& value : formula.observed.values) count += value.expression.terms.size();
  return 2 * count > formula.atomCount;
}

/// CaDiCaL has no constants, so its variable 1 is our atom 0.
int toCadical(Lit lit) { return signedNumber(Lit(lit.code() + 2)); }

}  // namespace

class SatSolver::Cadical : public CaDiCaL::Solver, CaDiCaL::Terminator, CaDiCaL::Learner {
 public:
  Cadical(const SatOptions& options, const Formula& formula) : options_(options) {
    set("quiet", 1);
    // From version 3 it would add variables of its own, with the numbers that we use next.
    set("factor", 0);
    if (isMostlyIntegers(formula)) {
      for (const auto& [name, value] : kOptionsForIntegers) set(name, value);
    } else if (!formula.observed.objectives.empty()) {
      // Most calls of an optimization end without a model, and the stable mode is the one for finding models.
      set("stabilize", 0);
    }
    for (const std::string& argument : options.arguments) {
      const bool known = set_long_option(argument.c_str()) || (argument.size() > 2 && configure(argument.c_str() + 2));
      if (!known) fail(Failure::Usage, "CaDiCaL has no option '{}'", argument);
    }
    connect_terminator(this);
    connect_learner(this);
    add(toCadical(kTrue));
    add(0);
  }

  void declareVariables(int count) {
#if defined(CADICAL_MAJOR) && CADICAL_MAJOR >= 3
    resize(count);
#else
    reserve(count);
#endif
  }

  uint64_t conflicts() const { return conflicts_; }

 private:
  bool terminate() override { return options_.shouldStop(); }
  void learn(int /*lit*/) override {}

  bool learning(int /*size*/) override {
    ++conflicts_;
    return false;
  }

  uint64_t conflicts_ = 0;
  const SatOptions& options_;
};

SatSolver::SatSolver(Formula& formula, Refuters checks, SatOptions options)
    : formula_(formula),
      checks_(std::move(checks)),
      options_(std::move(options)),
      cadical_(std::make_unique<Cadical>(options_, formula)) {}

SatSolver::~SatSolver() = default;

void SatSolver::load() {
  if (!formula_.linears.empty()) encodeLinears(formula_, nullptr, {}, 0);
  cadical_->declareVariables(static_cast<int>(formula_.atomCount));
  // The formula only ever grows.
  LP2X_ASSERT(loadedClauses_ <= formula_.clauses.size());
  for (; loadedClauses_ < formula_.clauses.size(); ++loadedClauses_) {
    for (const Lit lit : formula_.clauses[loadedClauses_]) cadical_->add(toCadical(lit));
    cadical_->add(0);
  }
}

bool SatSolver::refute() {
  bool refuted = false;
  for (const auto& check : checks_) refuted = check->refute(model_, formula_) || refuted;
  return refuted;
}

Verdict SatSolver::findCandidate(Span<Lit> assumptions, int conflictLimit) {
  constexpr uint32_t kVariablesPerConflict = 500;
  effortOfCalls_ += 1 + formula_.atomCount / kVariablesPerConflict;
  load();
  for (const Lit lit : assumptions) cadical_->assume(toCadical(lit));
  cadical_->limit("conflicts", conflictLimit);
  const int status = cadical_->solve();
  if (status != kSatisfiable) return status == kUnsatisfiable ? Verdict::Unsatisfiable : Verdict::Unknown;
  model_ = Model(formula_.atomCount);
  for (const Atom variable : formula_.variables()) {
    if (cadical_->val(toCadical(pos(variable))) > 0) model_.set(pos(variable));
  }
  return Verdict::Satisfiable;
}

bool SatSolver::followsSuggestions(Span<Lit> assumptions) {
  constexpr int kConflictsForASuggestion = 10;
  std::vector<Lit> lits(assumptions.begin(), assumptions.end());
  for (const auto& check : checks_) check->suggest(lits);
  if (lits.size() == assumptions.size() || Span(lits).contains(kFalse)) return false;
  return findCandidate(lits, kConflictsForASuggestion) == Verdict::Satisfiable;
}

Verdict SatSolver::solve(Span<Lit> assumptions, int conflictLimit) {
  const uint64_t start = effort();
  for (bool isFirst = true;; isFirst = false) {
    if (interrupted() || (conflictLimit != kNoLimit && effort() > start + conflictLimit)) return Verdict::Unknown;
    if (isFirst || !followsSuggestions(assumptions)) {
      if (const Verdict verdict = findCandidate(assumptions, conflictLimit); verdict != Verdict::Satisfiable)
        return verdict;
    }
    if (!refute()) return Verdict::Satisfiable;
  }
}

void SatSolver::prefer(Lit lit) {
  load();
  cadical_->phase(toCadical(lit));
}

uint64_t SatSolver::effort() const { return effortOfCalls_ + cadical_->conflicts(); }

bool SatSolver::failed(Lit assumption) const { return cadical_->failed(toCadical(assumption)); }

}  // namespace lp2x::core
