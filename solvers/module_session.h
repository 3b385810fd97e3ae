// A ModuleSession runs a solver that is a Python module, in one process for all questions. modules/channel.py describes
// the replies. The solver reports every model and bound as it comes, so at a time limit or Ctrl-C it can simply be
// ended.
#pragma once

#include "solvers/session.h"

namespace lp2x::core {

class ModuleSession : public Session {
 protected:
  /// `server` is the script in modules/ that reads the questions.
  ModuleSession(const Formula& formula, const Levels& levels, const SolverCall& call, std::string_view server);

  /// Writes what the formula has gained and the question, as one line of JSON without its end.
  virtual void send(const Question& question, Output& out) = 0;

 private:
  std::vector<std::string> install(std::string_view server);
  SolverResult exchange(const Question& question, const OnModel& onModel) override;
  Model readModel(Scanner& in) const;

  Process worker_;
  Output requests_;
  std::optional<Scanner> replies_;
};

}  // namespace lp2x::core
