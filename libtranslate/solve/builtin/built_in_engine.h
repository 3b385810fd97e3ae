// BuiltInEngine assembles the parts of lp2x's own solver into an Engine: the two searchers, the tests of stability,
// enumeration, and the strategies of optimization.
#pragma once

#include "libtranslate/solve/builtin/enumeration.h"
#include "libtranslate/solve/builtin/symmetry_breaking.h"
#include "libtranslate/solve/optimize/minimization.h"
#include "libtranslate/solve/search/backend.h"
#include "libtranslate/solve/stability/lazy_instance.h"

namespace lp2x::core {

class BuiltInEngine : public Engine {
 public:
  BuiltInEngine(LazyInstance& lazy, const Problem& input, const SatOptions& satOptions, const Options& options);
  /// The formula may have been lowered for any target.
  BuiltInEngine(Formula& formula, const SatOptions& options);

  /// Lets some other search work for as many visits as each turn on a hard question has taken.
  void setBetweenTurns(std::function<void(SatSolver&, uint64_t visits)> work) { betweenTurns_ = std::move(work); }
  void replaceBranchAndCut(StartStrategy start) { otherBranchAndCut_ = std::move(start); }
  /// Implements Started::addModule.
  bool addModule(const Module& module, const Options& options, Table<Atom, Lit>& images, Report& report);

  Verdict solve(Model& model, Span<Lit> assumptions) override;
  std::vector<Lit> coreOf(Span<Lit> assumptions) const override;
  void follow(Span<Heuristic> heuristics, const Table<Atom, Lit>& images) override;
  bool followsHeuristics() const override { return solver_.followsHeuristics(); }
  std::optional<HookSite> openToHook() override;
  bool takeHint(Span<Lit> lits) override;
  uint32_t commonAtomCount() const override { return commonAtomCount_; }
  void setPort(ExchangePort* port) override { solver_.setPort(port); }
  void startQuestion() override;
  bool isStopped() const override { return solver_.interrupted(); }
  Verdict solveWithSome(Scope& scope, Span<Lit> lits, Model& model) override;
  Verdict solveAnother(Scope& scope, const std::function<Span<Lit>()>& different, Model& model) override;
  std::optional<GuidingPath> guidingPath() const override;
  std::optional<uint32_t> chooseBranch(Span<Lit> assumptions, Span<Lit> candidates) override;
  bool minimize(Incumbent& incumbent) override;
  std::optional<SearchStatistics> statistics() const override;

 private:
  Verdict tryLargeModel(Span<Lit> assumptions);
  Verdict tryTwoOrders(Span<Lit> assumptions);
  Verdict solveInTurns(Span<Lit> assumptions, const std::function<bool()>& isSettled);

  std::optional<LinearRelaxations> relaxations_;  ///< unset after a further module, until they are needed
  SatSolver solver_;
  const Program* input_ = nullptr;  ///< is set while the formula stands for just this program
  std::optional<SymmetryBreaking> symmetry_;
  std::function<void(SatSolver&, uint64_t)> betweenTurns_;
  StartStrategy otherBranchAndCut_;
  uint32_t commonAtomCount_ = 0;
  uint64_t cores_ = 0;
  bool mayTryOrders_ = false;
  std::vector<Lit> choices_;
  std::vector<Lit> wanted_;  ///< the literals that the last `solveWithSome` asked for
  std::optional<Enumeration> enumeration_;
  bool recordsModels_ = false;  ///< models are listed with a clause against each, instead of by backtracking
};

/// Returns `count` built-in solvers, each set up differently unless they split the search among them. They stop when
/// their Backend is told to.
std::vector<Member> builtInMembers(const SatOptions& options, uint32_t count, bool splits = false);

/// True if a short search, the same in every run, proves that these are the optimal costs of the formula.
bool isQuicklyProvenOptimal(const Formula& formula, const std::vector<Weight>& costs);
/// Makes a short search, the same in every run, for any model.
Verdict solveQuickly(Formula formula);

}  // namespace lp2x::core
