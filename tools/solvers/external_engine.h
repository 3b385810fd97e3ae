#pragma once

#include <map>

#include "formats/decode/solver_output.h"
#include "libtranslate/search/engine.h"
#include "tools/solvers/solvers.h"
#include "tools/system/console.h"
#include "tools/system/files.h"

namespace lp2x::core {

struct SolverCall {
  SolverSpec spec;
  std::string executable;
  const Target* target;
  std::vector<std::string> userArguments;
  double timeLimit;  ///< counted from the start of `clock`; 0 for none
  Stopwatch clock;
};

/// Writes the whole formula and starts the solver anew for each question.
class ExternalEngine : public Engine {
 public:
  ExternalEngine(const Formula& formula, SolverCall call);

  Verdict solve(Model& model) override;
  bool minimize(Incumbent& incumbent) override;

 private:
  using OnModel = std::function<void(const Model&)>;

  bool canOptimize(const Objective& objective) const;
  bool bisect(Incumbent& incumbent);
  Formula withoutObservations() const;
  SolverStatus ask(Formula question, const OnModel& onModel);
  SolverStatus run(const StoredTranslation& question, const OnModel& onModel);
  std::vector<std::string> commandLine();
  std::string lastErrorLine() const;

  const Formula& formula_;
  const SolverCall call_;
  ScratchDirectory scratch_;
  std::map<std::string, std::string> placeholders_;
  const std::string errorPath_;
};

}  // namespace lp2x::core
