// An SMT solver that keeps what it has been told, and what it has learnt. A question's own constraints are in a scope.
#include "formats/write/smt.h"
#include "solvers/session.h"

namespace lp2x::core {
namespace {

constexpr std::string_view kEndMark = "lp2x-end";

std::vector<std::string> commandLine(const SolverCall& call) {
  std::vector<std::string> line{call.executable};
  line.insert(line.end(), call.spec.arguments.begin(), call.spec.arguments.end());
  line.insert(line.end(), call.request.arguments.begin(), call.request.arguments.end());
  return line;
}

class SmtSession : public Session {
 public:
  SmtSession(const Formula& formula, const Levels& levels, const SolverCall& call)
      : Session(formula, levels, call),
        solver_(commandLine(call), {errorPath_, "", true, call.request.stop}),
        commands_(solver_.input()),
        writer_(smtDialectOf(call.target->name), Style{}, commands_) {}

 private:
  SolverResult exchange(const Question& question, const OnModel& onModel) override {
    if (sent_) {
      writer_.add(formula_, *sent_);
    } else {
      writer_.open(formula_, levels_);
    }
    sent_ = formula_.extent();
    const bool isScoped = question.extra.hasConstraints();
    if (isScoped) commands_ << "(push 1)\n";
    writer_.add(question.extra, {formula_.atomCount});
    commands_ << "(check-sat)\n";

    std::string response = nextResponse();
    if (response == "sat") {
      commands_ << "(get-model)\n(echo \"" << kEndMark << "\")\n";
      for (std::string line = nextResponse(); !contains(line, kEndMark); line = nextResponse()) response += '\n' + line;
    }
    if (isScoped) commands_ << "(pop 1)\n";
    Scanner in(bytesOf(response), outputName());
    return readSolverOutput(in, unconstrained(question.extra.atomCount), onModel);
  }

  std::string nextResponse() {
    commands_.flush();
    // A scanner looks at the first bytes as soon as it is made.
    if (!responses_) responses_.emplace(logged(solver_.output()), outputName());
    do {
      if (!responses_->nextLine()) failWith(solver_.wait());
    } while (isSmtNoise(responses_->rest()));
    return std::string(trimmed(responses_->rest()));
  }

  Process solver_;
  Output commands_;
  SmtWriter writer_;
  std::optional<Scanner> responses_;
  std::optional<Extent> sent_;
};

}  // namespace

std::unique_ptr<Session> openSmtSession(const Formula& formula, const Levels& levels, const SolverCall& call) {
  return std::make_unique<SmtSession>(formula, levels, call);
}

}  // namespace lp2x::core
