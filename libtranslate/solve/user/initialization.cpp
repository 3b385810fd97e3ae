#include "libtranslate/solve/user/initialization.h"

#include "libtranslate/base/sums.h"
#include "libtranslate/program/named_atoms.h"
#include "libtranslate/program/theory_options.h"
#include "libtranslate/solve/sat/native_searcher.h"
#include "libtranslate/solve/stability/lazy_instance.h"
#include "libtranslate/solve/user/assignment_view.h"

namespace lp2x::core {
namespace {

/// Unit propagation on a translation of the program, which follows what the propagators add from then on.
class RootAssignment {
 public:
  RootAssignment(const ProgramBuilder& builder, const InputSettings& theoryOptions, const FlatLists<Lit>& clauses)
      : problem_(programWithFreeExternals(builder, theoryOptions)),
        lazy_(problem_, options(), silent_, {}),
        formula_(lazy_.instance->formula),
        searcher_(formula_, loops_, limits_, 0, [] { return false; }),
        site_(searcher_.hookSite()),
        view_(site_.cdcl, false) {
    const Table<Atom, Lit> images = formula_.observed.imagesOfAtoms();
    for (const Atom atom : upTo<Atom>(builder.unfinished().atomCount())) view_.add(images[atom]);
    for (const Span<Lit> clause : clauses) addClause(clause);
  }

  void addAtom() { view_.add(formula_.addVariable()); }

  void addClause(Span<Lit> clause) {
    std::vector<Lit> lits;
    for (const Lit lit : clause) lits.push_back(imageOf(lit));
    formula_.addClause(lits);
  }

  void define(Lit reaches, std::vector<WeightedLit> terms, Weight bound) {
    for (WeightedLit& term : terms) term.lit = imageOf(term.lit);
    const Sum sum = formula_.addSum(terms);
    formula_.addLinear(imageOf(reaches), sum, Relation::AtLeast, bound);
    formula_.addLinear(~imageOf(reaches), sum, Relation::AtMost, bound - 1);
  }

  const AssignmentView& settled() {
    searcher_.loaded();
    site_.cdcl.settle();
    return view_;
  }

 private:
  static Options options() {
    Options options;
    options.confirmsVerdicts = options.dropObjective = true;
    return options;
  }

  static Program programWithFreeExternals(const ProgramBuilder& builder, const InputSettings& theoryOptions) {
    Program program = builder.programOfStep();
    program.assumptions.clear();
    applyTheoryOptions(theoryOptions, program);
    return program;
  }

  Lit imageOf(Lit lit) const { return view_.imageOf(solverLiteralOf(lit)); }

  Report silent_;
  const Problem problem_;
  LazyInstance lazy_;
  Formula& formula_;
  const LoopsOfSteps loops_{};
  const std::vector<CostLimit> limits_{};
  NativeSearcher searcher_;
  const HookSite site_;
  AssignmentView view_;
};

class Initialization final : public lp2x::PropagateInit {
 public:
  Initialization(UserPropagators& propagators, ProgramBuilder& program, const InputSettings& theoryOptions)
      : propagators_(propagators), program_(program), theoryOptions_(theoryOptions) {}

  void run() {
    for (UserPropagator& member : propagators_.members) {
      current_ = &member;
      // The numbers after those of the last atoms stood for variables of the last search.
      member.watches.keepFirstAtoms(propagators_.atomCount);
      member.heardAtRoot.keepFirstAtoms(propagators_.atomCount);
      member.callbacks->init(*this);
    }
  }

  SolverLiteral solverLiteral(Literal literal) override {
    return solverLiteralOf(literal == 0 ? kTrue : litOfInput(program_, literal));
  }

  SolverLiteral addLiteral() override {
    const Atom atom = addAtom();
    program_.rules().addChoice(atom, {});
    return solverLiteralOf(pos(atom));
  }

  bool addClause(const std::vector<SolverLiteral>& clause) override {
    std::vector<Lit> lits;
    for (const SolverLiteral literal : clause) lits.push_back(litOf(literal));
    require(lits);
    return isConsistent();
  }

  bool addWeightConstraint(SolverLiteral literal, const std::vector<WeightedLiteral>& sum, int32_t bound,
                           Implication direction, bool isEquation) override {
    const Lit lit = litOf(literal);
    std::vector<WeightedLit> terms;
    for (const auto [term, weight] : sum) terms.push_back({litOf(term), weight});
    const Weight needed = bound - normalizeSum(terms);
    const auto tie = [&](Lit tied, Lit isReached) {
      if (direction != Implication::ToSum) require({tied, ~isReached});
      if (direction != Implication::FromSum) require({~tied, isReached});
    };
    tie(lit, reaches(terms, needed));
    if (isEquation) tie(~lit, reaches(terms, needed + 1));
    return isConsistent();
  }

  bool propagate() override { return !assignment().hasConflict(); }

  void addMinimize(SolverLiteral literal, int32_t weight, int32_t priority) override {
    program_.minimize(priority, {{litOf(literal), weight}});
  }

  void addWatch(SolverLiteral literal) override { current_->watches.set(litOf(literal), true); }
  void removeWatch(SolverLiteral literal) override { current_->watches.set(litOf(literal), false); }
  CheckMode& checkMode() override { return current_->checkMode; }
  UndoMode& undoMode() override { return current_->undoMode; }

  const lp2x::Assignment& assignment() override {
    if (!root_) root_ = std::make_unique<RootAssignment>(program_, theoryOptions_, propagators_.lastingClauses);
    return root_->settled();
  }

 private:
  Lit litOf(SolverLiteral literal) const { return litOfSolverLiteral(literal, program_.unfinished().atomCount()); }
  bool isConsistent() { return !hasEmptyClause_ && (!root_ || propagate()); }

  Atom addAtom() {
    if (root_) root_->addAtom();
    return program_.addHelper();
  }

  void require(std::vector<Lit> clause) {
    if (root_) root_->addClause(clause);
    hasEmptyClause_ =
        hasEmptyClause_ || std::all_of(clause.begin(), clause.end(), [](Lit lit) { return lit == kFalse; });
    for (Lit& lit : clause) lit = ~lit;
    program_.rules().addConstraint(clause);
  }

  /// Returns a literal that holds exactly if the normalized sum is at least the bound.
  Lit reaches(const std::vector<WeightedLit>& terms, Weight bound) {
    if (bound <= 0 || bound > totalWeight(terms)) return kTrue.flippedIf(bound > 0);
    if (bound > std::numeric_limits<int32_t>::max())
      fail(Failure::Input, "a propagator has added a weight constraint whose bound, {}, is beyond 32 bits", bound);
    const Atom atom = addAtom();
    program_.rules().addWeighted(HeadKind::Disjunction, {atom}, bound, terms);
    if (root_) root_->define(pos(atom), terms, bound);
    return pos(atom);
  }

  UserPropagators& propagators_;
  ProgramBuilder& program_;
  const InputSettings& theoryOptions_;
  UserPropagator* current_ = nullptr;
  std::unique_ptr<RootAssignment> root_;
  bool hasEmptyClause_ = false;
};

}  // namespace

void initialize(UserPropagators& propagators, ProgramBuilder& program, const InputSettings& theoryOptions) {
  program.endStep();
  // The atoms that an `init` has added stay even if it throws, and so do the watches on them.
  const std::unique_ptr<UserPropagators, std::function<void(UserPropagators*)>> count(
      &propagators, [&](UserPropagators* all) { all->atomCount = program.unfinished().atomCount(); });
  Initialization(propagators, program, theoryOptions).run();
  ++propagators.initCount;
  propagators.awaitsSolve = true;
}

}  // namespace lp2x::core
