#include "formats/decode/solver_output.h"

#include <cmath>

#include "libtranslate/base/sums.h"
#include "libtranslate/check/checker.h"

namespace lp2x::core {

ModelSink::ModelSink(Scanner& in, const StoredTranslation& translation,
                     const std::function<void(const Model&)>& onModel)
    : in_(in),
      translation_(translation),
      onModel_(onModel),
      model_(translation.formula.atomCount),
      given_(model_.size()) {}

void ModelSink::reject(std::string_view reason) const {
  in_.error("this output does not belong to the translation: {}", reason);
}

void ModelSink::set(int64_t variable, bool value) {
  if (variable < 1 || variable >= model_.size()) reject(fmt::format("there is no variable {}", variable));
  const Lit lit = litOfNumber(value ? variable : -variable);
  if (given_[lit.atom()] && !model_.holds(lit)) reject(fmt::format("variable {} is both true and false", variable));
  model_.set(lit);
  given_[lit.atom()] = hasValues_ = true;
}

void ModelSink::setNamed(std::string_view name, bool value) {
  const std::optional<ColumnName> column = parseColumnName(name);
  if (!column) reject(fmt::format("there is no variable '{}'", excerpt(name)));
  if (column->kind == ColumnName::Variable) set(column->number, value);
}

void ModelSink::finish(bool complete, std::optional<double> objectiveValue) {
  const Formula& formula = translation_.formula;
  for (const Lit lit : complete ? formula.clauses.items() : Span<Lit>()) {
    if (!given_[lit.atom()]) reject(fmt::format("variable {} has no value", index(lit.atom())));
  }
  if (const Flaw flaw = checkFormula(formula, model_)) reject(*flaw);
  if (objectiveValue && formula.observed.objectives.size() == 1) {
    const auto cost = static_cast<double>(formula.observed.objectives[0].costIn(model_));
    // Solvers print few digits, and their variables are only nearly whole.
    constexpr double kTolerance = 1e-4;
    const auto scale = static_cast<double>(totalWeight(formula.observed.objectives[0].terms));
    if (std::abs(cost - *objectiveValue) > 0.5 + kTolerance * (scale + std::abs(cost))) {
      reject(fmt::format("its objective value is {}, but the model costs {}", *objectiveValue, cost));
    }
  }
  ++modelCount_;
  hasValues_ = false;
  given_ = Table<Atom, bool>(model_.size());
  onModel_(std::exchange(model_, Model(model_.size())));
}

SolverStatus readSolverOutput(Scanner& in, const StoredTranslation& translation,
                              const std::function<void(const Model&)>& onModel) {
  ModelSink sink(in, translation, onModel);
  if (!in.nextLine()) in.error("the solver output is empty");
  std::optional<SolverStatus> status;
  if (translation.format == "lp" || translation.format == "mps") {
    status = readMilpSolution(in, sink);
    if (!status) {
      in.error("expected a solution file of HiGHS, CBC, GLPK, CPLEX or Gurobi, but found '{}'", excerpt(in.rest()));
    }
  } else {
    status = startsWith(translation.format, "smt") ? readSmtOutput(in, sink) : readSatOutput(in, sink);
  }
  if (sink.modelCount() > 0 && status == SolverStatus::Unsatisfiable) {
    in.error("the solver reports both a model and that there is none");
  }
  if (sink.modelCount() > 0) return std::max(*status, SolverStatus::Satisfiable);
  if (status >= SolverStatus::Satisfiable) in.error("the solver reports a model but does not print it");
  return *status;
}

}  // namespace lp2x::core
