#include "solvers/module_session.h"

#include <fmt/format.h>

namespace lp2x::core {
namespace {

constexpr std::array<Named<SolverStatus>, 4> kEndings{{{"stopped", SolverStatus::Unknown},
                                                       {"infeasible", SolverStatus::Unsatisfiable},
                                                       {"within-gap", SolverStatus::NearlyOptimal},
                                                       {"optimal", SolverStatus::Optimal}}};

}  // namespace

ModuleSession::ModuleSession(const Formula& formula, const Levels& levels, const SolverCall& call,
                             std::string_view server)
    : Session(formula, levels, call), host_(ModuleHost::acquire(call, server)) {
  errorPath_ = host_->errorPath();
  // The path is in hexadecimal, since it may hold any byte.
  host_->requests() << fmt::format("{:02x}\n",
                                   fmt::join(std::vector<uint8_t>(inputPath_.begin(), inputPath_.end()), ""));
}

ModuleSession::~ModuleSession() {
  if (!isIdle_) return;
  try {
    ModuleHost::release(std::move(host_));
  } catch (const Error&) {
    // A host that cannot be written to has been ended, and the next session starts another.
    host_.reset();
  }
}

SolverResult ModuleSession::exchange(const Question& question, const OnModel& onModel) {
  isIdle_ = false;
  send(question, host_->requests());
  (host_->requests() << '\n').flush();
  SolverResult result;
  for (Scanner& in = host_->replies(); in.nextLine();) {
    const std::string_view kind = in.word();
    if (kind == "model") {
      result.status = SolverStatus::Satisfiable;
      result.value = parseReal(in.word());
      onModel(readModel(in));
    } else if (kind == "bound") {
      result.bound = parseReal(in.word());
      if (result.bound) noteBound(question, *result.bound);
    } else if (kind == "done") {
      const SolverStatus ending = findNamed(kEndings, in.word(), "ending").value;
      if (ending != SolverStatus::Unknown) result.status = ending;
      isIdle_ = !isStopped();
      return result;
    } else if (kind == "missing") {
      call_.failForMissingModule();
    } else if (kind == "outdated") {
      fail(Failure::MissingProgram, "lp2x needs {0} {1} or later; upgrade it with: {2} -m pip install --upgrade {0}",
           call_.spec.packageName(), in.word(), call_.executable);
    } else if (kind == "refused") {
      fail(Failure::Usage, "{} refuses --solver-arg {}", call_.spec.name, excerpt(trimmed(in.rest()), 300));
    }
  }
  if (!isStopped()) failWith(host_->wait());
  return result;
}

Model ModuleSession::readModel(Scanner& in) const {
  Model model(formula_.atomCount);
  while (!in.atLineEnd()) {
    const std::optional<ColumnName> column = parseColumnName(in.word());
    if (!column) in.error("expected the name of a column");
    const Weight value = in.integer("a value", -kUnbounded, kUnbounded);
    if (column->kind == ColumnName::Integer &&
        column->number < formula_.ranges.size() + formula_.observed.reals.variables.size())
      model.setValue(Number{column->number}, value);
    // The file may have one more variable, which is always true.
    if (column->kind == ColumnName::Variable && column->number < model.size()) model.set(pos(Atom{column->number}));
  }
  return model;
}

}  // namespace lp2x::core
