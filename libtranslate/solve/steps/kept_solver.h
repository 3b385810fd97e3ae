#pragma once

#include "libtranslate/solve/search/attempt.h"

namespace lp2x::core {

/// An engine for many questions, with a literal for each atom of its program.
class KeptSolver {
 public:
  /// The input is a program. The report must outlive this.
  KeptSolver(const Inquiry& inquiry, const Backend& backend, Report& report, const Stop& stop);

  Engine& engine() const { return *started_.engine; }
  Formula& formula() const { return started_.instance->formula; }
  const Instance& instance() const { return *started_.instance; }
  const Table<Atom, Lit>& images() const { return images_; }
  std::vector<Lit> imagesOf(Span<Lit> lits) const;
  bool hasProcess() const { return started_.hasProcess; }
  /// False if its process belongs to another thread.
  bool servesThisThread() const;

  /// False if the engine cannot take it.
  bool add(const Module& module, Report& report) { return started_.addModule(module, images_, report); }
  /// Has the formula observe what the program does, which has only atoms that this knows.
  void observe(const Observed& observed, bool withObjectives) const;
  Model inputModel(const Model& model, const Program& program) const;
  /// About how many literals the formula has.
  double size() const;

 private:
  Started started_;
  Table<Atom, Lit> images_;
  uint64_t thread_;
};

}  // namespace lp2x::core
