// gnf and graph-cnf against brute force.
#include <gtest/gtest.h>

#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

constexpr int kNodes = 5;

struct Statement {
  std::string keyword;
  int graph;
  int from;
  int to;
  int variable;
};

struct GraphFormula {
  int variables = 0;
  bool monosat = true;
  std::vector<Lits> clauses;
  std::vector<Statement> edges;
  std::vector<Statement> properties;

  std::string text() const {
    std::string text = fmt::format("p cnf {} {}\n", variables, clauses.size());
    text += monosat ? "digraph int 1 1 0\ndigraph 5 9 1\n" : "c graph 5\n";
    for (const auto& [keyword, graph, from, to, variable] : edges) {
      text += monosat ? fmt::format("edge {} {} {} {}\n", graph, from, to, variable)
                      : fmt::format("c arc {} {} {}\n", variable, from, to);
    }
    text += monosat ? "" : "c endgraph\nc acyc\n";
    for (const auto& [keyword, graph, from, to, variable] : properties) {
      text += fmt::format("{} {} {} {}\n", keyword, graph, keyword == "acyclic" ? "" : fmt::format("{} {}", from, to),
                          variable);
    }
    for (const Lits& clause : clauses) {
      for (const int lit : clause) text += std::to_string(lit) + " ";
      text += "0\n";
    }
    return text;
  }

  static bool holds(unsigned model, int lit) { return ((model >> std::abs(lit)) & 1U) == (lit > 0 ? 1U : 0U); }

  bool hasProperty(unsigned model, const Statement& property) const {
    std::vector<std::pair<int, int>> arcs;
    for (const Statement& edge : edges) {
      if (edge.graph == property.graph && holds(model, edge.variable)) arcs.emplace_back(edge.from, edge.to);
    }
    const Paths paths = pathsOf(kNodes, arcs);
    const auto reaches = [&](int from, int to) { return from == to || paths[from][to]; };
    if (property.keyword == "acyclic") return !hasCycle(paths);
    for (int node = 0; node < kNodes && property.keyword == "eventually_reach"; ++node) {
      if (reaches(property.from, node) && !reaches(node, property.to)) return false;
    }
    return reaches(property.from, property.to);
  }

  Answers models() const {
    Answers models;
    for (unsigned model = 0; model < (2U << variables); model += 2) {
      bool good = monosat || hasProperty(model, {"acyclic", 0, 0, 0, 0});
      for (const Lits& clause : clauses) {
        good = good && std::any_of(clause.begin(), clause.end(), [&](int lit) { return holds(model, lit); });
      }
      for (const Statement& property : properties) {
        good = good && hasProperty(model, property) == holds(model, property.variable);
      }
      if (!good) continue;
      TestAnswer answer;
      for (int variable = 1; variable <= variables; ++variable) {
        if (holds(model, variable)) answer.terms.insert(std::to_string(variable));
      }
      models.insert(answer);
    }
    return models;
  }
};

GraphFormula randomGraphFormula(Dice& dice, int mostEdgeVariables) {
  GraphFormula formula;
  formula.monosat = dice.chance(85);
  formula.variables = dice.between(1, mostEdgeVariables);
  const int lastNode = dice.between(1, kNodes - 1);
  const auto statement = [&](const std::string& keyword, int variable) {
    return Statement{keyword, formula.monosat && dice.chance(10) ? 1 : 0, dice.between(0, lastNode),
                     dice.between(0, lastNode), variable};
  };
  for (int count = dice.between(0, 10); count > 0; --count) {
    formula.edges.push_back(statement("edge", dice.lit(formula.variables, formula.monosat ? 0 : 20)));
  }
  for (int count = formula.monosat ? dice.between(1, 3) : 0; count > 0; --count) {
    formula.properties.push_back(
        statement(dice.among<std::string>({"acyclic", "reach", "eventually_reach"}), ++formula.variables));
    if (dice.chance(50)) formula.clauses.push_back({dice.chance(50) ? formula.variables : -formula.variables});
  }
  for (int count = dice.between(0, 3); count > 0; --count) {
    formula.clauses.push_back({dice.lit(formula.variables, 50), dice.lit(formula.variables, 50)});
  }
  return formula;
}

TEST(RandomGraphFormulas, SolveFindsExactlyTheModels) {
  forEachSeed(1500, [](uint32_t seed) {
    Dice dice(seed);
    const GraphFormula formula = randomGraphFormula(dice, 7);
    const Options options = randomOptions(dice, findTarget("cnf").capabilities);
    EXPECT_EQ(difference(allAnswers(formula.text(), options), formula.models()), "")
        << formula.text() << describe(options);
  });
}

TEST(RandomGraphFormulas, ReachEveryBackEnd) {
  forEachSeed(60, [](uint32_t seed) {
    Dice dice(seed);
    const GraphFormula formula = randomGraphFormula(dice, 3);
    const auto [format, solver] = dice.among<std::pair<std::string, std::string>>({{"cnf", "cadical"},
                                                                                   {"graph-cnf", "clasp"},
                                                                                   {"opb", "clasp"},
                                                                                   {"smt", "z3"},
                                                                                   {"smt-bv", "cvc5"},
                                                                                   {"lp", "glpk"},
                                                                                   {"mps", "cbc"}});
    const Options options = randomOptions(dice, findTarget(format).capabilities);
    EXPECT_EQ(difference(modelsOfTranslation(formula.text(), format, solver, options), formula.models()), "")
        << format << formula.text() << describe(options);
  });
}

TEST(RandomGraphFormulas, KeepTheirNumberOfModelsOneToOne) {
  forEachSeed(400, [](uint32_t seed) {
    Dice dice(seed);
    const GraphFormula formula = randomGraphFormula(dice, 7);
    const std::string translation =
        translated(formula.text(), dice.chance(70) ? "cnf" : "opb", randomOneToOneOptions(dice));
    EXPECT_EQ(countByClasp(translation), formula.models().size()) << formula.text();
  });
}

TEST(RandomGraphFormulas, KeepTheirVariableNumbersInCnf) {
  forEachSeed(100, [](uint32_t seed) {
    Dice dice(seed);
    const GraphFormula formula = randomGraphFormula(dice, 5);
    std::string cnf = translated(formula.text(), "cnf", randomOptions(dice, findTarget("cnf").capabilities));
    cnf.insert(cnf.find('\n') + 1, fmt::format("c output range 1 {}\n", formula.variables));
    Query all;
    all.modelLimit = 0;
    all.projection = Projection::Auto;
    EXPECT_EQ(difference(solve(cnf, kBuiltIn, {}, all).answers, formula.models()), "") << formula.text();
  });
}

}  // namespace
}  // namespace lp2x::test
