#include "libtranslate/passes/well_founded.h"

namespace lp2x::core {
namespace {

/// Each search for unfounded sets reads the whole program, and a chain of them can be as long as the program.
constexpr int kUnfoundedRounds = 3;

class Propagation {
 public:
  explicit Propagation(const Program& program)
      : program_(program), values_(program.atomCount()), liveRules_(program.atomCount()) {
    for (const Atom atom : values_.ids()) values_[atom] = pos(atom);
    for (const uint32_t position : upTo(program.rules.size())) load(position);
    uses_ = FlatLists<Use>::grouped(2 * size_t{program.atomCount()}, [&](auto emit) {
      for (const uint32_t state : upTo(states_.size())) {
        const Body body = program.rules[states_[state].rule].body;
        for (const uint32_t i : upTo(body.lits.size())) emit(body.lits[i], Use{state, narrow(body.weight(i))});
      }
    });
    for (const Atom atom : program.atoms()) {
      if (liveRules_[atom] == 0) assign(neg(atom));
    }
  }

  Table<Atom, Lit> run() && {
    propagate();
    for (int round = 0; round < kUnfoundedRounds && falsifyUnfounded(); ++round) propagate();
    return std::move(values_);
  }

 private:
  struct Use {
    uint32_t state;
    int32_t weight;
  };

  struct State {
    Weight slack;     ///< the weight that may still be lost; negative once the rule is dead
    int32_t missing;  ///< the weight that must still come true
    uint32_t rule;
    Atom head;
    bool choice;
  };

  /// Bounds have 32 bits, and `normalize` caps weights at the bound.
  static int32_t narrow(Weight weight) { return static_cast<int32_t>(weight); }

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
    ++liveRules_[rule.head[0]];
    if (body.bound() == 0 && !rule.isChoice()) return assign(pos(rule.head[0]));
    states_.push_back({slack, narrow(body.bound()), position, rule.head[0], rule.isChoice()});
  }

  void propagate() {
    while (!pending_.empty()) {
      const Lit lit = pending_.back();
      pending_.pop_back();
      for (const Use use : uses_[lit]) {
        State& state = states_[use.state];
        if (gain(state.missing, use.weight) && !state.choice) assign(pos(state.head));
      }
      for (const Use use : uses_[~lit]) {
        State& state = states_[use.state];
        if (state.slack >= 0 && (state.slack -= use.weight) < 0 && --liveRules_[state.head] == 0) {
          assign(neg(state.head));
        }
      }
    }
  }

  /// Whether this weight is the one that completes the body.
  static bool gain(int32_t& missing, int32_t weight) { return missing > 0 && (missing -= weight) <= 0; }

  /// Derives what can be derived if all open negative literals hold; the other open atoms are false.
  bool falsifyUnfounded() {
    std::vector<int32_t> missing(states_.size());
    for (const uint32_t state : upTo(states_.size())) missing[state] = states_[state].missing;
    Table<Atom, bool> derivable(program_.atomCount());
    std::vector<Lit> open;
    const auto derive = [&](Atom atom) {
      if (derivable[atom] || values_[atom].constant()) return;
      derivable[atom] = true;
      open.push_back(pos(atom));
    };
    for (const State& state : states_) {
      if (state.missing <= 0) derive(state.head);
    }
    for (const Atom atom : program_.atoms()) {
      if (!values_[atom].constant()) open.push_back(neg(atom));
    }
    for (size_t next = 0; next < open.size(); ++next) {
      for (const Use use : uses_[open[next]]) {
        if (gain(missing[use.state], use.weight)) derive(states_[use.state].head);
      }
    }
    for (const Atom atom : program_.atoms()) {
      if (!derivable[atom]) assign(neg(atom));
    }
    return !pending_.empty();
  }

  const Program& program_;
  Table<Atom, Lit> values_;
  Table<Atom, uint32_t> liveRules_;
  std::vector<State> states_;
  FlatLists<Use> uses_;
  std::vector<Lit> pending_;
};

}  // namespace

Table<Atom, Lit> wellFoundedValues(const Program& program) { return Propagation(program).run(); }

}  // namespace lp2x::core
