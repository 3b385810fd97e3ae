// The questions to CP-SAT and to RC2. Their scripts in modules/ describe them.
#include "libtranslate/base/invariant.h"
#include "solvers/cp_model.h"
#include "solvers/json_list.h"
#include "solvers/module_session.h"

namespace lp2x::core {
namespace {

/// These solvers minimize by themselves, so a question has no constraints but its assumptions.
Span<Lit> assumptionsOf(const Question& question) {
  const Formula& extra = question.extra;
  LP2X_ASSERT(extra.linears.empty() && extra.inequalities.empty());
  for (const Span<Lit> clause : extra.clauses) {
    if (clause.empty()) return {&kFalse, 1};
    LP2X_ASSERT(clause.size() == 1);
  }
  return extra.clauses.items();
}

class CpSatSession : public ModuleSession {
 public:
  CpSatSession(const Formula& formula, const Levels& levels, const SolverCall& call)
      : ModuleSession(formula, levels, call, "serve_exact.py"), writer_(formula) {}

 private:
  void send(const Question& question, Output& out) override {
    writer_.writeGained(out << '{');
    writer_.writeLits(assumptionsOf(question), out << R"(,"assumptions":)");
    writer_.writeLits(question.hints, out << R"(,"hints":)");
    if (question.objective) {
      const Weight constant = writer_.writeSum(*question.objective, out << R"(,"objective":[)");
      out << ',' << constant << ']';
    }
    out << R"(,"workers":)" << call_.request.threads << R"(,"seed":)" << call_.request.seed % kMaxInt << '}';
  }

  CpModelWriter writer_;
};

class MaxSatSession : public ModuleSession {
 public:
  MaxSatSession(const Formula& formula, const Levels& levels, const SolverCall& call)
      : ModuleSession(formula, levels, call, "serve_exact.py") {}

 private:
  void send(const Question& question, Output& out) override {
    LP2X_ASSERT(formula_.linears.empty());
    const auto writeLits = [](Span<Lit> lits, Output& list) {
      writeList(lits, list, [](Lit lit, Output& item) { item << signedNumber(lit); });
    };
    writeList(IdRange<uint32_t>(std::exchange(sentClauses_, formula_.clauses.size()), formula_.clauses.size()),
              out << R"({"clauses":)",
              [&](uint32_t clause, Output& item) { writeLits(formula_.clauses[clause], item); });
    writeList(question.extra.clauses, out << R"(,"assumed":)", writeLits);
    if (question.objective) {
      writeList(question.objective->terms, out << R"(,"objective":)", [](WeightedLit term, Output& item) {
        item << '[' << signedNumber(term.lit) << ',' << term.weight << ']';
      });
    }
    out << R"(,"variables":)" << formula_.variableCount() << '}';
  }

  uint32_t sentClauses_ = 0;
};

}  // namespace

std::unique_ptr<Session> openExactModuleSession(const Formula& formula, const Levels& levels, const SolverCall& call) {
  if (call.target->capabilities.kind == Capabilities::Kind::Cp)
    return std::make_unique<CpSatSession>(formula, levels, call);
  return std::make_unique<MaxSatSession>(formula, levels, call);
}

}  // namespace lp2x::core
