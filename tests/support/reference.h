// Small programs and their answer sets by the definition. This shares no code with lp2x.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace lp2x::test {

using Lits = std::vector<int>;

struct TestRule {
  bool choice = false;
  Lits head;
  Lits body;
  bool weighted = false;
  std::vector<int> weights;
  int bound = 0;
};

struct TestEdge {
  int from;
  int to;
  Lits condition;
};

struct TestCost {
  int priority;
  int lit;
  int weight;
};

struct TestProgram {
  int atoms = 0;
  std::vector<TestRule> rules;
  std::vector<TestEdge> edges;
  std::vector<TestCost> costs;
  std::vector<std::pair<int, int>> externals;  ///< atom and aspif value
  Lits assumptions;
  std::vector<std::pair<std::string, Lits>> shows;

  std::string aspif() const;
  bool hasHeadCycle() const;
};

struct TestAnswer {
  std::set<std::string> terms;
  std::vector<int64_t> costs;

  bool operator<(const TestAnswer& other) const { return std::tie(costs, terms) < std::tie(other.costs, other.terms); }
  bool operator==(const TestAnswer& other) const { return costs == other.costs && terms == other.terms; }
};

using Answers = std::multiset<TestAnswer>;

/// One entry for each stable model, lowest costs first.
Answers bruteForce(const TestProgram& program);

/// The same for a stratified program. Its atoms come in layers of this size. Those of the first are chosen freely, and
/// a rule for a later one has negative literals only from earlier layers, and positive ones also from its own.
constexpr int kLayerSize = 8;
Answers guessAndDerive(const TestProgram& program);

Answers optimalOf(const Answers& answers);
Answers distinct(const Answers& answers);
Answers withoutCosts(const Answers& answers);
std::string describe(const Answers& answers);

/// For nodes 0 to size - 1, whether a path of at least one arc leads from one to the other.
using Paths = std::vector<std::vector<bool>>;
Paths pathsOf(int size, const std::vector<std::pair<int, int>>& arcs);
bool hasCycle(const Paths& paths);

}  // namespace lp2x::test
