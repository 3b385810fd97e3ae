// The native side of lp2x.Control: one Solver, with the hooks that propagators and `clingo_main` need.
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

  /// Ends the solver and keeps the program, which models may still ask about.
  void rest() { solver_ = Solver(std::move(solver_.program()), solver_.settings(), solver_.callbacks()); }
  void addClause(const std::vector<Literal>& literals) { solver_.addClause(literals); }
  void setInterrupted(bool isInterrupted) { isInterrupted_ = isInterrupted; }

  void addPropagator(std::vector<std::string> functions) {
    solver_.program().addPropagator(propagators_.add(std::move(functions)));
  }

  void initPropagators(const nb::callable& onPropagator) {
    withoutGil(onPropagator, [&] {
      solver_.initPropagators();
      return true;
    });
  }

  int32_t ask(std::string_view request, const std::vector<int32_t>& arguments) const {
    return propagators_.ask(request, arguments);
  }

  void leaveTheoryToObject(const Keywords& keywords) {
    rewriter_.noteOwnTheory({});
    given_.input = parserWith(keywords, kTopics).appliedTo(given_).input;
    solver_.program().setTheoryOptions(given_.input);
  }

  /// From here on, the calls are printed as the options say. Returns the time limit, which the caller then applies to
  /// the whole run.
  double startPrinting(const Bytes& files, nb::callable write) {
    given_.layout.inputs = textsOf(files);
    given_.query.listsTerms = solver_.settings().query.listsTerms = given_.layout.terms != Shown::None;
    given_.layout.tellsOfRun = true;
    printer_.emplace(given_.layout, [write = std::move(write)](std::string_view text) { write(toBytes(text)); });
    solver_.settings().timeLimit = 0;
    return std::exchange(given_.timeLimit, 0);
  }

  bool printsTerms() const {
    return printer_ && given_.layout.terms != Shown::None && given_.layout.format < AnswerFormat::Json;
  }

  /// Prints the answer that is being handed over, with further terms, or with a text in place of all its terms.
  void printAnswer(const Bytes& extension, const std::optional<nb::bytes>& text) {
    if (!printer_ || answer_ == nullptr) return;
    const Texts terms = textsOf(text ? Bytes{*text} : extension);
    Answer answer = *answer_;
    if (text) {
      answer.terms.clear();
      answer.values.clear();
      answer.fractions.clear();
      answer.valueStyle = ValueStyle::Difference;
    }
    answer.terms.insert(answer.terms.end(), terms.begin(), terms.end());
    printer_->print(answer);
  }

  /// Prints the summary, and returns the exit status.
  int finishPrinting(int ending) {
    return printer_.value().finish(ending == 0 ? last_ : std::nullopt, static_cast<Ending>(ending));
  }

  nb::tuple solve(std::vector<Literal> assumptions, const nb::callable& onAnswer,
                  const std::optional<nb::callable>& onBound, const nb::callable& onPropagator) {
    assumptions.insert(assumptions.end(), given_.query.assumptions.begin(), given_.query.assumptions.end());
    solver_.settings().query.assumptions = std::move(assumptions);
    solver_.callbacks().onBound = [&](uint32_t rank, int64_t bound) {
      if (!onBound) return;
      const nb::gil_scoped_acquire gil;
      (*onBound)(rank, bound);
    };
    if (printer_) {
      last_.reset();
      printer_->startSolving();
      printer_->startCall();
    }
    const Outcome& outcome = last_.emplace(withoutGil(onPropagator, [&] {
      return solver_.solve([&](const Answer& answer) {
        const std::string packed = packedAnswer(answer);
        const nb::gil_scoped_acquire gil;
        answer_ = &answer;
        return nb::cast<bool>(onAnswer(toBytes(packed)));
      });
    }));
    if (printer_) printer_->endCall(outcome);
    const SearchStatistics search = outcome.statistics.search.value_or(SearchStatistics());
    return nb::make_tuple(outcome.models, outcome.optimalModels, outcome.exhausted, outcome.optimumProven,
                          outcome.lowerBounds, search.choices, search.conflicts, search.restarts, limitOf(outcome));
  }

  std::vector<Literal> findCore(const nb::callable& onPropagator) {
    const std::optional<Core> found = withoutGil(onPropagator, [&] { return solver_.findCore(); });
    return found ? found->literals : solver_.settings().query.assumptions;
  }

  nb::list messages;

 private:
  /// The listener of the propagators comes with each call. Kept here, it would hold the Control alive for good.
  template <class Work>
  std::invoke_result_t<Work> withoutGil(const nb::callable& onPropagator, Work work) {
    onPropagator_ = &onPropagator;
    answer_ = nullptr;
    SignalWatch signals;
    solver_.callbacks().isCancelled = [&] { return signals.hasRaised(); };
    auto result = [&] {
      const nb::gil_scoped_release released;
      return work();
    }();
    signals.rethrow();
    return result;
  }

  int32_t callPropagator(uint32_t number, std::string_view function, const std::vector<int32_t>& arguments) const {
    const nb::gil_scoped_acquire gil;
    return nb::cast<int32_t>((*onPropagator_)(number, function, arguments));
  }

  Settings given_;
  ForeignPropagators propagators_{[this](auto... call) { return callPropagator(call...); }};
  const nb::callable* onPropagator_ = nullptr;
  std::optional<Printer> printer_;
  const Answer* answer_ = nullptr;
  std::optional<Outcome> last_;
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
  module.def("own_options", [] {
    nb::list rows;
    for (const Option& option : OptionParser(kTopics).ownOptions())
      rows.append(nb::make_tuple(option.name, option.valueName, option.help));
    return rows;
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
      .def("leave_theory_to_object", &ControlSolver::leaveTheoryToObject)
      .def("add_propagator", &ControlSolver::addPropagator)
      .def("init_propagators", &ControlSolver::initPropagators)
      .def("ask", &ControlSolver::ask)
      .def("start_printing", &ControlSolver::startPrinting)
      .def_prop_ro("prints_terms", &ControlSolver::printsTerms)
      .def("print_answer", &ControlSolver::printAnswer, nb::arg(), nb::arg().none())
      .def("finish_printing", &ControlSolver::finishPrinting)
      .def("solve", &ControlSolver::solve, nb::arg(), nb::arg(), nb::arg().none(), nb::arg())
      .def("rest", &ControlSolver::rest)
      .def("add_clause", &ControlSolver::addClause)
      .def("core", &ControlSolver::findCore)
      .def("set_interrupted", &ControlSolver::setInterrupted);
}

}  // namespace lp2x
