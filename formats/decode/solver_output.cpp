#include "formats/decode/solver_output.h"

#include <cmath>

#include "libtranslate/base/sums.h"
#include "libtranslate/check/checker.h"
#include "libtranslate/milp/networks.h"
#include "libtranslate/milp/precision.h"
#include "libtranslate/strengthen/maxima.h"

namespace lp2x::core {

ModelSink::ModelSink(Scanner& in, const StoredTranslation& translation, const OnModel& onModel)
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

ColumnName ModelSink::columnNamed(std::string_view name) const {
  const std::optional<ColumnName> column = translation_.columnNamed(name);
  if (!column) reject(fmt::format("there is no variable '{}'", excerpt(name)));
  return *column;
}

void ModelSink::setNamed(std::string_view name, bool value) {
  if (const ColumnName column = columnNamed(name); column.kind == ColumnName::Variable) set(column.number, value);
}

void ModelSink::setInteger(uint32_t variable, Weight value) {
  // Among reals it is only a first guess at the exact value.
  if (variable < translation_.formula.observed.reals.variables.size()) return model_.setValue(Number{variable}, value);
  if (variable >= translation_.formula.ranges.size()) reject(fmt::format("there is no integer {}", variable));
  if (!Range{}.contains(Wide{2} * value)) reject(fmt::format("the value {} is too large", value));
  model_.setValue(Number{variable}, value);
  hasValues_ = true;
}

void ModelSink::setMaximum(ColumnName column, Weight value) {
  if (column.from >= std::numeric_limits<int32_t>::digits || value < 0 || value >> column.from != 0)
    reject(fmt::format("a maximum has the value {}", value));
  for (const uint32_t bit : upTo(column.from)) set(int64_t{column.number} + bit, (value >> bit) % 2 != 0);
}

void ModelSink::shiftIntegers(Weight zero) {
  for (const Number variable : translation_.formula.ranges.ids()) {
    setInteger(index(variable), saturated(Wide{model_.value(variable)} - zero));
  }
}

void ModelSink::finish(bool complete, std::optional<double> objectiveValue) {
  const Formula& formula = translation_.formula;
  for (const Lit lit : complete ? formula.clauses.items() : Span<Lit>()) {
    if (!given_[lit.atom()]) reject(fmt::format("variable {} has no value", index(lit.atom())));
  }
  const bool isRounded = !fractional_.empty();
  if (isRounded) roundNetworkColumns(formula, std::exchange(fractional_, {}), model_);
  if (const Flaw flaw = checkFormula(formula, model_)) {
    if (translation_.heaviestWeight <= kHarmlessWeight) reject(*flaw);
    in_.error(
        "{}; either the solver needs an integrality tolerance of {:.0e}, or this output does not belong to the "
        "translation",
        *flaw, toleranceFor(translation_.heaviestWeight));
  }
  if (objectiveValue) checkObjectiveValue(*objectiveValue, isRounded);
  settleMaxima(formula, model_);
  ++modelCount_;
  onModel_(takeModel());
}

void ModelSink::finishIfModel() {
  if (hasValues_ && !checkFormula(translation_.formula, model_)) return finish(false);
  takeModel();
}

void ModelSink::checkObjectiveValue(double value, bool mayBeLess) const {
  const std::vector<Objective>& objectives = translation_.formula.observed.objectives;
  if (objectives.size() != 1) return;
  const auto cost = static_cast<double>(objectives[0].costIn(model_));
  // Solvers print few digits, and their variables are only nearly whole.
  constexpr double kTolerance = 1e-4;
  const auto scale = static_cast<double>(totalWeight(objectives[0].terms));
  if ((mayBeLess ? cost - value : std::abs(cost - value)) > 0.5 + kTolerance * (scale + std::abs(cost))) {
    reject(fmt::format("its objective value is {}, but the model costs {}", value, cost));
  }
}

Model ModelSink::takeModel() {
  hasValues_ = false;
  given_ = Table<Atom, bool>(model_.size());
  return std::exchange(model_, Model(model_.size()));
}

SolverResult readSolverOutput(Scanner& in, const StoredTranslation& translation, const OnModel& onModel) {
  ModelSink sink(in, translation, onModel);
  if (!in.nextLine()) in.error("the solver output is empty");
  SolverResult result;
  const Capabilities& target = translation.target->capabilities;
  if (target.kind == Capabilities::Kind::Cp) {
    result.status = readFznOutput(in, sink);
  } else if (target.isSmt() || target.isQbf()) {
    result.status = (target.isSmt() ? readSmtOutput : readQbfOutput)(in, sink);
  } else if (!target.isMilp()) {
    result = readSatOutput(in, sink);
  } else if (const std::optional<SolverResult> solution = readMilpSolution(in, sink)) {
    result = *solution;
  } else {
    in.error("expected a solution file of HiGHS, CBC, GLPK, CPLEX, Gurobi or SCIP, but found '{}'", excerpt(in.rest()));
  }
  if (sink.modelCount() == 0) {
    if (result.status >= SolverStatus::Satisfiable) in.error("the solver reports a model but does not print it");
    return result;
  }
  if (result.status == SolverStatus::Unsatisfiable) in.error("the solver reports both a model and that there is none");
  result.status = std::max(result.status, SolverStatus::Satisfiable);
  return result;
}

}  // namespace lp2x::core
