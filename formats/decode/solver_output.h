// Readers for the output of SAT, pseudo-Boolean, QBF, SMT, FlatZinc and MILP solvers. Each dialect has a reader of its
// own, and all of them hand their models to one ModelSink, which checks them.
#pragma once

#include <functional>

#include "formats/decode/translation.h"
#include "libtranslate/milp/precision.h"

namespace lp2x::core {

enum class SolverStatus {
  Unknown,
  Unsatisfiable,
  Satisfiable,
  /// The model is optimal up to the gap that the solver was given, which its status does not tell.
  NearlyOptimal,
  Optimal,
};

/// What a solver says besides its models. The numbers are those of its own objective, as it printed them.
struct SolverResult {
  SolverStatus status = SolverStatus::Unknown;
  std::optional<double> value{};  ///< the objective value of the last model
  std::optional<double> bound{};  ///< no model has a lower value
  bool leftGap = false;           ///< the solver says that it stopped at a gap above 0
  Weight resolution = kObjectiveResolution;
  std::string verdict{};               ///< the status of a MILP solver, in its own words
  std::optional<Weight> exactValue{};  ///< the number on the last `o` line of a MaxSAT or pseudo-Boolean solver
};

using OnModel = std::function<void(const Model&)>;

/// Tells the dialect from the content, and passes on each model as soon as it is complete and has been checked against
/// the translation. Output that is malformed or does not belong to the translation is an error.
SolverResult readSolverOutput(Scanner& in, const StoredTranslation& translation, const OnModel& onModel);

/// Collects the values that the reader of a dialect finds, and turns them into checked models.
class ModelSink {
 public:
  ModelSink(Scanner& in, const StoredTranslation& translation, const OnModel& onModel);

  const StoredTranslation& translation() const { return translation_; }
  bool hasValues() const { return hasValues_; }
  uint64_t modelCount() const { return modelCount_; }

  ColumnName columnNamed(std::string_view name) const;
  void set(int64_t variable, bool value);
  /// Sets a variable by the name of its column. Columns that stand for no Boolean variable are ignored.
  void setNamed(std::string_view name, bool value);
  void setInteger(uint32_t variable, Weight value);
  void setMaximum(ColumnName column, Weight value);
  /// Notes that a continuous column has a fractional value, which is rounded when the model ends.
  void noteFraction(Atom variable) { fractional_.push_back(variable); }
  /// Subtracts `zero` from all integers, for a solver whose integers are relative to a variable that stands for 0.
  void shiftIntegers(Weight zero);
  /// Ends a model. Some dialects leave out false variables; for the others, `complete` asks for all that matter.
  void finish(bool complete, std::optional<double> objectiveValue = std::nullopt);
  /// Ends an assignment that the solver does not vouch for, which counts only if it is a model.
  void finishIfModel();
  [[noreturn]] void reject(std::string_view reason) const;

 private:
  void checkObjectiveValue(double value, bool mayBeLess) const;
  Model takeModel();

  Scanner& in_;
  const StoredTranslation& translation_;
  const OnModel& onModel_;
  Model model_;
  Table<Atom, bool> given_;
  std::vector<Atom> fractional_;
  bool hasValues_ = false;
  uint64_t modelCount_ = 0;
};

// Each of these readers starts at the current line.
SolverResult readSatOutput(Scanner& in, ModelSink& sink);
SolverStatus readFznOutput(Scanner& in, ModelSink& sink);
SolverStatus readQbfOutput(Scanner& in, ModelSink& sink);
SolverStatus readSmtOutput(Scanner& in, ModelSink& sink);
/// True if a line of an SMT solver is no verdict, model or error.
bool isSmtNoise(std::string_view line);
/// Returns nothing if the line starts none of the known MILP solution files.
std::optional<SolverResult> readMilpSolution(Scanner& in, ModelSink& sink);
/// Reads `Objective VALUE` and the columns that follow, as HiGHS writes each of its solutions.
SolverResult readHighsColumns(Scanner& in, ModelSink& sink);

}  // namespace lp2x::core
