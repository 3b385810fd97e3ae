#pragma once

#include <functional>

#include "formats/decode/translation.h"

namespace lp2x::core {

enum class SolverStatus {
  Unknown,
  Unsatisfiable,
  Satisfiable,
  /// Optimal up to a relative gap that the output does not state, by default 1e-4.
  NearlyOptimal,
  Optimal,
};

/// Tells the dialect from the content, and passes on each model as soon as it is complete and has been checked against
/// the translation. Output that is malformed or does not belong to the translation is an error.
SolverStatus readSolverOutput(Scanner& in, const StoredTranslation& translation,
                              const std::function<void(const Model&)>& onModel);

/// What the readers of the dialects fill.
class ModelSink {
 public:
  ModelSink(Scanner& in, const StoredTranslation& translation, const std::function<void(const Model&)>& onModel);

  const StoredTranslation& translation() const { return translation_; }
  bool hasValues() const { return hasValues_; }
  uint64_t modelCount() const { return modelCount_; }

  void set(int64_t variable, bool value);
  /// Ignores levels and flows.
  void setNamed(std::string_view name, bool value);
  /// Ends a model. Some dialects leave out false variables; for the others, `complete` asks for all that matter.
  void finish(bool complete, std::optional<double> objectiveValue = std::nullopt);
  [[noreturn]] void reject(std::string_view reason) const;

 private:
  Scanner& in_;
  const StoredTranslation& translation_;
  const std::function<void(const Model&)>& onModel_;
  Model model_;
  Table<Atom, bool> given_;
  bool hasValues_ = false;
  uint64_t modelCount_ = 0;
};

// Each dialect starts at the current line.
SolverStatus readSatOutput(Scanner& in, ModelSink& sink);
SolverStatus readSmtOutput(Scanner& in, ModelSink& sink);
/// Nothing if the line starts none of the MILP solution files.
std::optional<SolverStatus> readMilpSolution(Scanner& in, ModelSink& sink);

}  // namespace lp2x::core
