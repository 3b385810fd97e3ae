// A ModuleSession runs a solver that is a Python module, in one ModuleHost for all questions. modules/channel.py
// describes the replies. The solver reports every model and bound as it comes, so at a time limit or Ctrl-C it can
// simply be ended.
#pragma once

#include "solvers/module_host.h"
#include "solvers/session.h"

namespace lp2x::core {

class ModuleSession : public Session {
 public:
  ~ModuleSession() override;

 protected:
  /// `server` is the script in modules/ that reads the questions.
  ModuleSession(const Formula& formula, const Levels& levels, const SolverCall& call, std::string_view server);

  /// Writes what the formula has gained and the question, as one line of JSON without its end.
  virtual void send(const Question& question, Output& out) = 0;

 private:
  SolverResult exchange(const Question& question, const OnModel& onModel) override;
  Model readModel(Scanner& in) const;

  std::unique_ptr<ModuleHost> host_;
  bool isIdle_ = false;  ///< the host has answered every question so far
};

}  // namespace lp2x::core
