// Asks a SAT solver for a smaller model of the reduct. The encoding is made for one model, and shares nothing with that
// of the search: a variable for each atom that may go, and a binary sum for each weight body.
#include <cadical.hpp>

#include "libtranslate/base/invariant.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/check/dpll.h"
#include "libtranslate/check/independent_parts.h"
#include "libtranslate/check/stability.h"

namespace lp2x::core {
namespace {

constexpr int kAlwaysHolds = 1;
constexpr int kUndecided = 0;
constexpr int kSatisfiable = 10;

/// Lowest bit first.
using Bits = std::vector<int>;

class Solver : CaDiCaL::Terminator {
 public:
  explicit Solver(const Stop& stop) : stop_(stop) {
    solver_.set("quiet", 1);
    solver_.set("factor", 0);
    solver_.connect_terminator(this);
  }

  bool satisfies(Span<int> clauses) {
    for (const int lit : clauses) solver_.add(lit);
    const int status = solver_.solve();
    if (status == kUndecided) throw Stopped{};
    return status == kSatisfiable;
  }

  bool holds(int variable) { return solver_.val(variable) > 0; }

 private:
  bool terminate() override { return stop_(); }

  const Stop& stop_;
  CaDiCaL::Solver solver_;
};

class CadicalCircuit {
 public:
  /// Each ends in a 0.
  const std::vector<int>& clauses() const { return clauses_; }
  int variableCount() const { return variableCount_; }
  int newVariable() { return ++variableCount_; }

  void require(Span<int> clause) {
    clauses_.insert(clauses_.end(), clause.begin(), clause.end());
    clauses_.push_back(0);
  }

  /// A literal that holds exactly if the weights of the true literals reach the bound, which is positive.
  int reaches(Span<std::pair<int, Weight>> terms, Weight bound) {
    const Bits sum = sumOf(terms);
    int holds = kAlwaysHolds;
    for (size_t bit = 0; bit < sum.size() || bound != 0; ++bit, bound /= 2) {
      holds = majority(bitOf(sum, bit), bound % 2 != 0 ? -kAlwaysHolds : kAlwaysHolds, holds);
    }
    return holds;
  }

 private:
  static int bitOf(const Bits& bits, size_t bit) { return bit < bits.size() ? bits[bit] : -kAlwaysHolds; }

  Bits sumOf(Span<std::pair<int, Weight>> terms) {
    Bits sum;
    if (terms.size() == 1) {
      for (Weight rest = terms[0].second; rest != 0; rest /= 2)
        sum.push_back(rest % 2 != 0 ? terms[0].first : -kAlwaysHolds);
      return sum;
    }
    const Bits left = sumOf(terms.first(terms.size() / 2));
    const Bits right = sumOf(terms.after(terms.size() / 2));
    int carry = -kAlwaysHolds;
    for (const uint32_t bit : upTo(std::max(left.size(), right.size()))) {
      sum.push_back(differs(differs(bitOf(left, bit), bitOf(right, bit)), carry));
      carry = majority(bitOf(left, bit), bitOf(right, bit), carry);
    }
    sum.push_back(carry);
    return sum;
  }

  int differs(int a, int b) {
    const int out = newVariable();
    for (const int sign : {1, -1}) {
      require({sign * a, sign * b, -out});
      require({sign * a, -sign * b, out});
    }
    return out;
  }

  int majority(int a, int b, int c) {
    const int out = newVariable();
    for (const int sign : {1, -1}) {
      for (const auto& [x, y] : {std::pair(a, b), std::pair(a, c), std::pair(b, c)}) {
        require({-sign * x, -sign * y, sign * out});
      }
    }
    return out;
  }

  std::vector<int> clauses_{kAlwaysHolds, 0};
  int variableCount_ = kAlwaysHolds;
};

/// The subsets of a model that lack only some of the given atoms.
class Subsets {
 public:
  /// `stays` has a constant for each atom, as the model has it, before and after this lives.
  Subsets(const Model& model, Span<Atom> atoms, Table<Atom, int>& stays) : model_(model), atoms_(atoms), stays_(stays) {
    std::vector<int> someGoes;
    for (const Atom atom : atoms) someGoes.push_back(-(stays_[atom] = circuit_.newVariable()));
    circuit_.require(someGoes);
  }

  Subsets(const Subsets&) = delete;
  Subsets& operator=(const Subsets&) = delete;

  ~Subsets() {
    for (const Atom atom : atoms_) stays_[atom] = kAlwaysHolds;
  }

  void satisfy(const Rule& rule) {
    std::vector<int> head;
    for (const Atom atom : rule.head) {
      if (stays_[atom] == kAlwaysHolds && !rule.isChoice()) return;
      if (std::abs(stays_[atom]) != kAlwaysHolds) head.push_back(stays_[atom]);
    }
    // Without a true head atom, the rule has no body that holds, or is a choice.
    if (head.empty()) return;
    std::optional<std::vector<int>> clause = waysToFail(rule.body);
    if (!clause) return;
    if (!rule.isChoice()) {
      clause->insert(clause->end(), head.begin(), head.end());
      return circuit_.require(*clause);
    }
    for (const int chosen : head) {
      clause->push_back(chosen);
      circuit_.require(*clause);
      clause->pop_back();
    }
  }

  const std::vector<int>& clauses() const { return circuit_.clauses(); }

  std::optional<Model> find(const Stop& stop) const {
    if (isRefutedByDpll(clauses(), circuit_.variableCount(), tuning().dpllEffort)) return std::nullopt;
    Solver solver(stop);
    if (!solver.satisfies(clauses())) return std::nullopt;
    Model subset = model_;
    for (const Atom atom : atoms_) subset.set(pos(atom).flippedIf(!solver.holds(stays_[atom])));
    return subset;
  }

 private:
  /// Literals of which one holds exactly if the body fails in the reduct. Nothing if it always does.
  std::optional<std::vector<int>> waysToFail(const Body& body) {
    std::vector<std::pair<int, Weight>> open;
    Weight missing = body.bound();
    Weight possible = 0;
    for (const uint32_t i : upTo(body.lits.size())) {
      const Lit lit = body.lits[i];
      if (!model_.holds(lit) || body.weight(i) == 0) continue;
      if (lit.negative() || stays_[lit.atom()] == kAlwaysHolds) {
        missing -= body.weight(i);
      } else {
        open.emplace_back(stays_[lit.atom()], body.weight(i));
        possible += body.weight(i);
      }
    }
    if (possible < missing) return std::nullopt;
    if (missing <= 0) return std::vector<int>();
    LP2X_ASSERT(!open.empty());
    if (possible > missing) return std::vector{-circuit_.reaches(open, missing)};
    std::vector<int> ways;
    for (const auto& term : open) ways.push_back(-term.first);
    return ways;
  }

  const Model& model_;
  const Span<Atom> atoms_;
  Table<Atom, int>& stays_;
  CadicalCircuit circuit_;
};

}  // namespace

std::optional<Model> MinimalityChecker::smallerModel(const Rules& rules, const Model& model,
                                                     const Table<Atom, bool>& kept) {
  const IndependentParts parts = independentParts(rules, model, kept);
  Table<Atom, int> stays(model.size());
  for (const Atom atom : stays.ids()) stays[atom] = model.holds(pos(atom)) ? kAlwaysHolds : -kAlwaysHolds;
  refuted_.resize(parts.atoms.size());
  for (const uint32_t part : upTo(parts.atoms.size())) {
    Subsets subsets(model, parts.atoms[part], stays);
    for (const uint32_t rule : parts.rules[part]) subsets.satisfy(rules[rule]);
    if (subsets.clauses() == refuted_[part]) continue;
    if (std::optional<Model> subset = subsets.find(stop_)) return subset;
    refuted_[part] = subsets.clauses();
  }
  return std::nullopt;
}

}  // namespace lp2x::core
