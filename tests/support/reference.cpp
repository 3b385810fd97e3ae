#include "tests/support/reference.h"

#include <algorithm>
#include <sstream>
#include <utility>

namespace lp2x::test {
namespace {

/// Bit i stands for atom i.
using Set = __uint128_t;

bool holds(Set set, int lit) { return ((set >> std::abs(lit)) & 1U) == (lit > 0 ? 1U : 0U); }

bool holdsAll(Set set, const Lits& lits) {
  return std::all_of(lits.begin(), lits.end(), [&](int lit) { return holds(set, lit); });
}

/// Whether `subset` satisfies the reduct of the rule with respect to `model`.
bool satisfiesReduct(const TestRule& rule, Set model, Set subset) {
  int64_t sum = 0;
  for (size_t i = 0; i < rule.body.size(); ++i) {
    if (holds(rule.body[i] > 0 ? subset : model, rule.body[i])) sum += rule.weighted ? rule.weights[i] : 1;
  }
  if (sum < (rule.weighted ? rule.bound : static_cast<int>(rule.body.size()))) return true;
  if (rule.choice) {
    return std::all_of(rule.head.begin(), rule.head.end(),
                       [&](int atom) { return holds(subset, atom) || !holds(model, atom); });
  }
  return std::any_of(rule.head.begin(), rule.head.end(), [&](int atom) { return holds(subset, atom); });
}

std::vector<TestRule> rulesWithExternals(const TestProgram& program) {
  std::map<int, int> values;
  for (const auto& [atom, value] : program.externals) {
    if (values.count(atom) == 0 || values[atom] != 3) values[atom] = value;
  }
  for (const TestRule& rule : program.rules) {
    for (const int atom : rule.head) values.erase(atom);
  }
  std::vector<TestRule> rules = program.rules;
  for (const auto& [atom, value] : values) {
    if (value <= 1) rules.push_back({value == 0, {atom}, {}, false, {}, 0});
  }
  return rules;
}

bool isStable(const std::vector<TestRule>& rules, Set model) {
  const auto isModelOfReduct = [&](Set subset) {
    return std::all_of(rules.begin(), rules.end(),
                       [&](const TestRule& rule) { return satisfiesReduct(rule, model, subset); });
  };
  if (!isModelOfReduct(model)) return false;
  for (Set subset = model; subset != 0;) {
    subset = (subset - 1) & model;
    if (isModelOfReduct(subset)) return false;
  }
  return true;
}

bool isAcyclic(const TestProgram& program, Set model) {
  std::vector<std::pair<int, int>> arcs;
  int size = 0;
  for (const TestEdge& edge : program.edges) {
    size = std::max({size, edge.from + 1, edge.to + 1});
    if (holdsAll(model, edge.condition)) arcs.emplace_back(edge.from, edge.to);
  }
  return !hasCycle(pathsOf(size, arcs));
}

TestAnswer answerOf(const TestProgram& program, Set model) {
  TestAnswer answer;
  for (const auto& [term, condition] : program.shows) {
    if (holdsAll(model, condition)) answer.terms.insert(term);
  }
  std::map<int, int64_t, std::greater<>> costs;
  for (const TestCost& cost : program.costs) costs[cost.priority] += holds(model, cost.lit) ? cost.weight : 0;
  for (const auto& [priority, cost] : costs) answer.costs.push_back(cost);
  return answer;
}

std::string counted(const Lits& lits) {
  std::string text = std::to_string(lits.size());
  for (const int lit : lits) text += " " + std::to_string(lit);
  return text;
}

}  // namespace

Paths pathsOf(int size, const std::vector<std::pair<int, int>>& arcs) {
  Paths paths(size, std::vector<bool>(size));
  for (const auto& [from, to] : arcs) paths[from][to] = true;
  for (int via = 0; via < size; ++via) {
    for (auto& row : paths) {
      for (int to = 0; to < size; ++to) row[to] = row[to] || (row[via] && paths[via][to]);
    }
  }
  return paths;
}

bool hasCycle(const Paths& paths) {
  for (size_t node = 0; node < paths.size(); ++node) {
    if (paths[node][node]) return true;
  }
  return false;
}

std::string TestProgram::aspif() const {
  std::ostringstream out;
  out << "asp 1 0 0\n";
  for (const TestRule& rule : rules) {
    out << "1 " << rule.choice << ' ' << counted(rule.head);
    if (rule.weighted) {
      out << " 1 " << rule.bound << ' ' << rule.body.size();
      for (size_t i = 0; i < rule.body.size(); ++i) out << ' ' << rule.body[i] << ' ' << rule.weights[i];
    } else {
      out << " 0 " << counted(rule.body);
    }
    out << '\n';
  }
  for (const TestCost& cost : costs) out << "2 " << cost.priority << " 1 " << cost.lit << ' ' << cost.weight << '\n';
  for (const auto& [term, condition] : shows) {
    out << "4 " << term.size() << ' ' << term << ' ' << counted(condition) << '\n';
  }
  for (const auto& [atom, value] : externals) out << "5 " << atom << ' ' << value << '\n';
  if (!assumptions.empty()) out << "6 " << counted(assumptions) << '\n';
  for (const TestEdge& edge : edges) {
    out << "8 " << edge.from << ' ' << edge.to << ' ' << counted(edge.condition) << '\n';
  }
  out << "0\n";
  return out.str();
}

bool TestProgram::hasHeadCycle() const {
  std::vector<std::pair<int, int>> arcs;
  for (const TestRule& rule : rules) {
    for (const int head : rule.head) {
      for (const int lit : rule.body) {
        if (lit > 0) arcs.emplace_back(head, lit);
      }
    }
  }
  const Paths paths = pathsOf(atoms + 1, arcs);
  return std::any_of(rules.begin(), rules.end(), [&](const TestRule& rule) {
    return !rule.choice && std::any_of(rule.head.begin(), rule.head.end(), [&](int a) {
      return std::any_of(rule.head.begin(), rule.head.end(),
                         [&](int b) { return a != b && paths[a][b] && paths[b][a]; });
    });
  });
}

Answers bruteForce(const TestProgram& program) {
  const std::vector<TestRule> rules = rulesWithExternals(program);
  Answers answers;
  for (Set model = 0; model < (2U << program.atoms); model += 2) {
    if (holdsAll(model, program.assumptions) && isStable(rules, model) && isAcyclic(program, model)) {
      answers.insert(answerOf(program, model));
    }
  }
  return answers;
}

Answers guessAndDerive(const TestProgram& program) {
  Answers answers;
  for (Set guess = 0; guess < (2U << kLayerSize); guess += 2) {
    Set model = 0;
    for (const TestRule& rule : program.rules) model |= rule.choice ? guess & Set{1} << rule.head[0] : 0;
    if (model != guess) continue;
    for (int last = kLayerSize; last < program.atoms + kLayerSize; last += kLayerSize) {
      for (Set before = ~model; std::exchange(before, model) != model;) {
        for (const TestRule& rule : program.rules) {
          if (rule.choice || rule.head.empty() || rule.head[0] > last) continue;
          if (!satisfiesReduct(rule, model, model)) model |= Set{1} << rule.head[0];
        }
      }
    }
    const auto isSatisfied = [&](const TestRule& rule) { return satisfiesReduct(rule, model, model); };
    if (std::all_of(program.rules.begin(), program.rules.end(), isSatisfied)) answers.insert(answerOf(program, model));
  }
  return answers;
}

Answers optimalOf(const Answers& answers) {
  Answers optimal;
  for (const TestAnswer& answer : answers) {
    if (answer.costs == answers.begin()->costs) optimal.insert(answer);
  }
  return optimal;
}

Answers distinct(const Answers& answers) {
  const std::set<TestAnswer> unique(answers.begin(), answers.end());
  return {unique.begin(), unique.end()};
}

Answers withoutCosts(const Answers& answers) {
  Answers result;
  for (const TestAnswer& answer : answers) result.insert({answer.terms, {}});
  return result;
}

std::string describe(const Answers& answers) {
  std::string text;
  for (const TestAnswer& answer : answers) {
    text += "{";
    for (const std::string& term : answer.terms) text += " " + term;
    for (const int64_t cost : answer.costs) text += " @" + std::to_string(cost);
    text += " }";
  }
  return text;
}

}  // namespace lp2x::test
