// The native side of lp2x.Control.
#include <algorithm>
#include <atomic>
#include <chrono>
#include <thread>

#include "python/values.h"

namespace lp2x {
namespace {

const std::vector<OptionParser::Topic> kTopics{OptionParser::Reading, OptionParser::Translating, OptionParser::Solving,
                                               OptionParser::Printing, OptionParser::Tuning};

/// Lets Python's signal handlers run now and then, in the thread that has made this.
class SignalWatch {
 public:
  bool hasRaised() {
    if (!hasRaised_ && std::this_thread::get_id() == thread_ && Clock::now() >= nextLook_) {
      nextLook_ = Clock::now() + kInterval;
      const nb::gil_scoped_acquire gil;
      if (PyErr_CheckSignals() != 0) error_ = std::make_exception_ptr(nb::python_error());
      hasRaised_ = error_ != nullptr;
    }
    return hasRaised_;
  }

  void rethrow() const {
    if (error_) std::rethrow_exception(error_);
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds kInterval{50};

  const std::thread::id thread_ = std::this_thread::get_id();
  Clock::time_point nextLook_ = Clock::now() + kInterval;
  std::exception_ptr error_;
  std::atomic<bool> hasRaised_ = false;
};

/// The solver of one Control. A call runs in its caller's thread, since a small one takes less than a change of
/// threads.
class ControlSolver {
 public:
  explicit ControlSolver(const Bytes& arguments) : solver_(Program(), {}, callbacksInto(messages)) {
    OptionParser parser(kTopics);
    const Texts operands = parser.parse(textsOf(arguments));
    if (!operands.empty()) throw Error(Failure::Usage, "'" + operands[0] + "' is no option; give files to load");
    given_ = parser.settings();
    // The Control finds the shown symbols from the atoms.
    given_.query.listsAtoms = true;
    given_.query.listsTerms = false;
    solver_.program() = Program(given_.input);
    solver_.program().followClingo();
    solver_.callbacks().shouldStop = [this] { return isInterrupted_.load(); };
  }

  const std::string& solverName() const { return given_.solver.name; }

  void preferPython(const nb::bytes& python) {
    if (given_.solver.path.empty() && given_.solver.python.empty()) given_.solver.python = textOf(python);
  }

  void configure(const Keywords& keywords) {
    Settings settings = parserWith(keywords, kTopics).appliedTo(given_);
    checkForSolving(settings);
    solver_.settings() = std::move(settings);
  }

  Bytes clingoArguments() const { return listOf(argumentsForClingo(given_)); }
  nb::bytes rewrite(const nb::bytes& source) { return toBytes(rewriter_.rewrite(textOf(source))); }
  std::string takeDefinition() { return rewriter_.takeDefinition(); }
  /// The program that the next step goes to.
  Program& program() {
    solver_.program().passOverOtherTheories(rewriter_.redefinedAtoms());
    return solver_.program();
  }

  void addClause(const std::vector<Literal>& literals) { solver_.addClause(literals); }
  void setInterrupted(bool isInterrupted) { isInterrupted_ = isInterrupted; }

  nb::tuple solve(std::vector<Literal> assumptions, const nb::callable& onAnswer) {
    assumptions.insert(assumptions.end(), given_.query.assumptions.begin(), given_.query.assumptions.end());
    solver_.settings().query.assumptions = std::move(assumptions);
    const Outcome outcome = withoutGil([&] {
      return solver_.solve([&](const Answer& answer) {
        const nb::gil_scoped_acquire gil;
        return handOver(answer, onAnswer);
      });
    });
    const SearchStatistics search = outcome.statistics.search.value_or(SearchStatistics());
    return nb::make_tuple(outcome.models, outcome.optimalModels, outcome.exhausted, outcome.optimumProven,
                          outcome.lowerBounds, search.choices, search.conflicts, search.restarts, limitOf(outcome));
  }

  std::vector<Literal> findCore() {
    const std::optional<Core> found = withoutGil([&] { return solver_.findCore(); });
    return found ? found->literals : solver_.settings().query.assumptions;
  }

  nb::list messages;

 private:
  template <class Work>
  std::invoke_result_t<Work> withoutGil(Work work) {
    SignalWatch signals;
    solver_.callbacks().isCancelled = [&] { return signals.hasRaised(); };
    auto result = [&] {
      const nb::gil_scoped_release released;
      return work();
    }();
    signals.rethrow();
    return result;
  }

  static bool handOver(const Answer& answer, const nb::callable& onAnswer) {
    std::string terms;
    if (answer.consequences) {
      for (const std::string_view term : answer.terms) terms.append(terms.empty() ? "" : "\n").append(term);
    }
    std::string values;
    for (const std::string& term : termsOfValues(answer)) values.append(values.empty() ? "" : "\n").append(term);
    const nb::bytes atoms(answer.atoms.data(), answer.atoms.size() * sizeof(int32_t));
    const std::optional<uint64_t> open = answer.consequences ? std::optional(answer.consequences->open) : std::nullopt;
    return nb::cast<bool>(onAnswer(atoms, answer.costs, answer.isProvenBest, open, toBytes(terms), toBytes(values)));
  }

  Settings given_;
  Solver solver_;
  TheoryRewriter rewriter_;
  std::atomic<bool> isInterrupted_ = false;
};

}  // namespace

void defineControl(nb::module_& module) {
  module.def("redefined_theory_atoms", [](const nb::bytes& source) {
    TheoryRewriter rewriter;
    rewriter.rewrite(textOf(source));
    return rewriter.redefinedAtoms();
  });
  nb::class_<ControlSolver>(module, "ControlSolver")
      .def(nb::init<const Bytes&>())
      .def_ro("messages", &ControlSolver::messages)
      .def_prop_ro("name", &ControlSolver::solverName)
      .def("prefer_python", &ControlSolver::preferPython)
      .def("configure", &ControlSolver::configure)
      .def("arguments_for_clingo", &ControlSolver::clingoArguments)
      .def("rewrite", &ControlSolver::rewrite)
      .def("take_theory_definition", &ControlSolver::takeDefinition)
      .def_prop_ro("program", &ControlSolver::program)
      .def("solve", &ControlSolver::solve)
      .def("add_clause", &ControlSolver::addClause)
      .def("core", &ControlSolver::findCore)
      .def("set_interrupted", &ControlSolver::setInterrupted);
}

}  // namespace lp2x
