#include "libtranslate/passes/well_founded.h"

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/program/least_model.h"

namespace lp2x::core {
namespace {

class Propagation {
 public:
  explicit Propagation(const Program& program)
      : program_(program), values_(program.atomCount()), liveRules_(program.atomCount()) {
    for (const Atom atom : values_.ids()) values_[atom] = pos(atom);
    std::vector<uint32_t> ruleOf;
    states_.reserve(program.rules.size());
    ruleOf.reserve(program.rules.size());
    for (const uint32_t position : upTo(program.rules.size())) {
      load(position);
      ruleOf.resize(states_.size(), position);
    }
    uses_ = FlatLists<BodyUse>::grouped(2 * size_t{program.atomCount()}, [&](auto emit) {
      for (const uint32_t state : upTo(states_.size())) {
        const Body body = program.rules[ruleOf[state]].body;
        for (const uint32_t i : upTo(body.lits.size())) emit(body.lits[i], BodyUse{state, narrow(body.weight(i))});
      }
    });
    for (const Atom atom : program.atoms()) {
      if (liveRules_[atom] == 0) assign(neg(atom));
    }
  }

  Table<Atom, Lit> run() && {
    propagate();
    for (int round = 0; round < tuning().unfoundedRounds && falsifyUnfounded(); ++round) propagate();
    return std::move(values_);
  }

 private:
  struct State {
    int32_t slack;  ///< the weight that may still be lost; negative once the rule is dead
    OpenRule open;
  };

  /// A rule with this slack may have more, so it stays alive until `falsifyUnfounded` finds it of no use.
  static constexpr int32_t kAmpleSlack = std::numeric_limits<int32_t>::max();

  static int32_t narrow(Weight weight) {
    LP2X_ASSERT(weight == static_cast<int32_t>(weight));
    return static_cast<int32_t>(weight);
  }

  Lit valueOf(Lit lit) const { return imageOf(values_, lit); }

  /// The first value stands. A conflict stays in the program, as a rule that `simplify` turns into a constraint.
  void assign(Lit lit) {
    if (valueOf(lit).constant()) return;
    values_[lit.atom()] = kTrue.flippedIf(lit.negative());
    pending_.push_back(lit);
  }

  void load(uint32_t position) {
    const Rule rule = program_.rules[position];
    const Body& body = rule.body;
    if (rule.isConstraint()) {
      if (!body.weighted && body.lits.size() == 1 && !body.lits[0].negative()) assign(~body.lits[0]);
      return;
    }
    const Weight slack = body.totalWeight() - body.bound();
    if (slack < 0) return;
    // A disjunction can derive each of its atoms, but need not.
    const bool choice = rule.isChoice() || rule.isDisjunctive();
    for (const Atom atom : rule.head) {
      ++liveRules_[atom];
      if (body.bound() == 0 && !choice) return assign(pos(atom));
      states_.push_back({narrow(std::min<Weight>(slack, kAmpleSlack)), {atom, narrow(body.bound())}});
      isChoice_.push_back(choice);
    }
  }

  void propagate() {
    while (!pending_.empty()) {
      const Lit lit = pending_.back();
      pending_.pop_back();
      for (const BodyUse use : uses_[lit]) {
        State& state = states_[use.rule];
        if (state.open.gain(use.weight) && !isChoice_[use.rule]) assign(pos(state.open.head));
      }
      for (const BodyUse use : uses_[~lit]) {
        State& state = states_[use.rule];
        if (state.slack >= 0 && state.slack != kAmpleSlack && (state.slack -= use.weight) < 0 &&
            --liveRules_[state.open.head] == 0) {
          assign(neg(state.open.head));
        }
      }
    }
  }

  /// Derives what can be derived if all open negative literals hold; the other open atoms are false.
  bool falsifyUnfounded() {
    std::vector<OpenRule> rules;
    rules.reserve(states_.size());
    for (const State& state : states_) rules.push_back(state.open);
    const auto isOpen = [&](Atom atom) { return !values_[atom].constant(); };
    std::vector<Lit> negations;
    for (const Atom atom : program_.atoms()) {
      if (isOpen(atom)) negations.push_back(neg(atom));
    }
    const Table<Atom, bool> derivable = leastModel(std::move(rules), uses_, std::move(negations), isOpen);
    for (const Atom atom : program_.atoms()) {
      if (!derivable[atom]) assign(neg(atom));
    }
    return !pending_.empty();
  }

  const Program& program_;
  Table<Atom, Lit> values_;
  Table<Atom, uint32_t> liveRules_;
  std::vector<State> states_;
  std::vector<bool> isChoice_;
  FlatLists<BodyUse> uses_;
  std::vector<Lit> pending_;
};

}  // namespace

Table<Atom, Lit> wellFoundedValues(const Program& program) { return Propagation(program).run(); }

}  // namespace lp2x::core
