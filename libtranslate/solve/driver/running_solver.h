// A RunningSolver is an engine on the translation of a problem, together with the way from its models back to that
// problem.
#pragma once

#include "libtranslate/solve/search/backend.h"
#include "libtranslate/solve/user/propagation.h"

namespace lp2x::core {

class RunningSolver {
 public:
  /// With Preserved::EveryAtom, the input is a program and the solver is "kept": it has a literal for each atom, so
  /// that it can take assumptions, clauses and further steps. Any other solver serves one question, and its input must
  /// outlive it. The report must outlive either kind.
  RunningSolver(const Problem& input, Options options, Preserved preserved, const Backend& backend, Report& report,
                const Stop& stop);

  Engine& engine() const { return *started_.engine; }
  Formula& formula() const { return started_.instance->formula; }
  bool isKept() const { return images_.size() > 0; }
  bool hasProcess() const { return started_.hasProcess; }

  /// Returns the values that a model of the formula gives the atoms and variables of the input.
  Model inputModel(const Model& model, const Problem& input) const;
  /// Returns the literals of the formula that stand for an answer set of the input.
  std::vector<Lit> litsOf(const Model& original) const;

  // The remaining functions are only for a kept solver.

  const Table<Atom, Lit>& images() const { return images_; }
  std::vector<Lit> imagesOf(Span<Lit> lits) const;
  /// False if the solver's process belongs to another thread.
  bool servesThisThread() const;
  /// Returns false if the engine cannot take the module.
  bool add(const Module& module, Report& report) { return started_.addModule(module, images_, report); }
  /// Makes the formula observe what the program does. The solver must know all atoms of that program.
  void observe(const Observed& observed, bool withObjectives) const;
  /// Returns about how many literals the formula has.
  double size() const;
  /// Lets the user's propagators take part in the searches until their next `init`. This may replace the engine.
  Propagation& propagateWith(UserPropagators& propagators, Tracer* tracer);

 private:
  Started started_;
  Table<Atom, Lit> images_;
  uint64_t thread_;
  std::unique_ptr<Propagation> propagation_;
};

}  // namespace lp2x::core
