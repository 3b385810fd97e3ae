// A thin wrapper around CaDiCaL, which takes lp2x's literals and sets CaDiCaL's options to suit a formula.
#pragma once

#include <cadical.hpp>
#include <functional>
#include <string>

#include "libtranslate/base/verdict.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

class Cadical : CaDiCaL::Terminator, CaDiCaL::Learner {
 public:
  /// `arguments` are CaDiCaL's long options. If `proof` is given, it gets all steps as binary DRAT.
  Cadical(const Formula& formula, const std::vector<std::string>& arguments, uint32_t seed,
          std::function<bool()> shouldStop, FILE* proof = nullptr);

  using OnClause = std::function<void(Span<Lit>)>;

  void passShortClausesTo(OnClause onClause) { onClause_ = std::move(onClause); }
  void declareVariables(uint32_t atomCount);
  void addClause(Span<Lit> lits);
  /// Makes every later decision on the literal's variable take the literal.
  void prefer(Lit lit);

  Verdict solve(Span<Lit> assumptions, uint64_t mostConflicts);
  bool holds(Lit lit);
  bool failed(Lit assumption);
  uint64_t conflicts() const { return conflicts_; }
  /// CaDiCaL does not tell its work, so this guesses it from what is left of the formula. The guess is mostly within a
  /// factor of two.
  uint64_t visitsPerConflict() const;

 private:
  bool terminate() override { return shouldStop_(); }
  bool learning(int size) override;
  void learn(int lit) override;

  OnClause onClause_;
  std::vector<Lit> learnt_;
  const std::function<bool()> shouldStop_;
  CaDiCaL::Solver solver_;
  uint64_t conflicts_ = 0;
};

bool isMostlyIntegers(const Formula& formula);

}  // namespace lp2x::core
