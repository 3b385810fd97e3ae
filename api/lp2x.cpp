#include "lp2x/lp2x.h"

#include <atomic>
#include <istream>
#include <ostream>

#include "formats/decode/decode.h"
#include "formats/targets.h"
#include "libtranslate/base/stoppable_report.h"
#include "libtranslate/base/stopwatch.h"
#include "libtranslate/pipeline/pipeline.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/solve/builtin/counting.h"
#include "libtranslate/solve/judge/answer_judge.h"
#include "libtranslate/solve/search/modes.h"

namespace lp2x {
namespace {

core::ByteSource bytesOf(std::istream& in, const std::string& name) {
  if (in.fail()) core::fail(Failure::Io, "cannot read {}", name);
  // The stream's buffer reports the end without an exception, whatever the stream's own settings.
  return [&in](char* buffer, size_t size) {
    return static_cast<size_t>(in.rdbuf()->sgetn(buffer, static_cast<std::streamsize>(size)));
  };
}

core::Options toCore(const Options& options) {
  core::Options result;
  if (!options.translations.empty()) result.translations = core::parseTranslations(options.translations);
  result.componentAware = options.componentAware;
  result.simplify = options.simplify;
  result.acyclicity = options.acyclicity;
  result.order = core::findNamed(core::kEliminationOrders, options.order, "order").value;
  result.weights = core::findWeightEncoding(options.weights);
  result.sizeLimit = options.sizeLimit;
  result.dropObjective = options.dropObjective;
  result.oneToOne = options.oneToOne;
  return result;
}

AnswerSet toPublic(const core::Answer& answer) {
  return {{answer.terms.begin(), answer.terms.end()}, answer.costs, {answer.values.begin(), answer.values.end()}};
}

Result toPublic(const core::Outcome& outcome, std::vector<AnswerSet> answerSets) {
  const Status status = outcome.optimumProven ? Status::Optimal
                        : outcome.models > 0  ? Status::Satisfiable
                        : outcome.exhausted   ? Status::Unsatisfiable
                                              : Status::Unknown;
  return {status, std::move(answerSets), outcome.exhausted, outcome.lowerBounds};
}

/// Once `isOver` is set, it stays so.
core::Stop stopFor(const SearchOptions& options, std::atomic<bool>& isOver) {
  return {[&options, &isOver, clock = core::Stopwatch()] {
    if (!isOver && ((options.timeLimit > 0 && clock.seconds() >= options.timeLimit) ||
                    (options.shouldStop && options.shouldStop())))
      isOver = true;
    return isOver ? core::Urgency::Now : core::Urgency::None;
  }};
}

}  // namespace

struct Program::Statements {
  core::ProgramBuilder builder{"program"};

  core::Lit lit(Literal literal) {
    if (literal == 0 || literal < -core::kMaxInt) core::fail(Failure::Input, "{} is not a literal", literal);
    return builder.lit(literal);
  }

  core::Atom atom(Atom number) {
    if (number < 1) core::fail(Failure::Input, "{} is not an atom", number);
    return lit(number).atom();
  }

  std::vector<core::Atom> atoms(const std::vector<Atom>& numbers) {
    std::vector<core::Atom> result(numbers.size());
    std::transform(numbers.begin(), numbers.end(), result.begin(), [&](Atom number) { return atom(number); });
    return result;
  }

  std::vector<core::Lit> lits(const std::vector<Literal>& literals) {
    std::vector<core::Lit> result(literals.size());
    std::transform(literals.begin(), literals.end(), result.begin(), [&](Literal literal) { return lit(literal); });
    return result;
  }

  std::vector<core::WeightedLit> terms(const std::vector<WeightedLiteral>& literals) {
    std::vector<core::WeightedLit> result(literals.size());
    std::transform(literals.begin(), literals.end(), result.begin(), [&](WeightedLiteral term) {
      return core::WeightedLit{lit(term.literal), term.weight};
    });
    return result;
  }
};

class ProgramAccess {
 public:
  static core::Problem copyOf(const Program& program) {
    return core::ProgramBuilder(program.statements_->builder).finish();
  }

  static Program read(core::ByteSource source, const std::string& name) {
    Program program;
    program.statements_->builder = core::ProgramBuilder(name);
    core::Scanner in(std::move(source), name);
    core::readProgram(in, program.statements_->builder);
    return program;
  }
};

Program::Program() : statements_(std::make_unique<Statements>()) {}
Program::Program(const Program& other) : statements_(std::make_unique<Statements>(*other.statements_)) {}
Program::~Program() = default;

Program& Program::operator=(const Program& other) {
  if (this != &other) statements_ = std::make_unique<Statements>(*other.statements_);
  return *this;
}

Program Program::read(std::istream& in, const std::string& name) {
  return ProgramAccess::read(bytesOf(in, name), name);
}
Program Program::readFile(const std::string& path) { return ProgramAccess::read(core::bytesOfFile(path), path); }

void Program::addRule(Head kind, const std::vector<Atom>& head, const std::vector<Literal>& body) {
  const std::vector<core::Atom> atoms = statements_->atoms(head);
  statements_->builder.rules().add(static_cast<core::HeadKind>(kind), atoms, statements_->lits(body));
}

void Program::addWeightRule(Head kind, const std::vector<Atom>& head, int32_t bound,
                            const std::vector<WeightedLiteral>& body) {
  for (const WeightedLiteral term : body) {
    if (term.weight < 0) core::fail(Failure::Input, "a body cannot have the negative weight {}", term.weight);
  }
  const std::vector<core::Atom> atoms = statements_->atoms(head);
  statements_->builder.rules().addWeighted(static_cast<core::HeadKind>(kind), atoms, bound, statements_->terms(body));
}

void Program::addMinimize(int32_t priority, const std::vector<WeightedLiteral>& costs) {
  statements_->builder.minimize(priority, statements_->terms(costs));
}

void Program::addShow(const std::string& term, const std::vector<Literal>& condition) {
  if (core::contains(term, "\n")) core::fail(Failure::Input, "a shown term cannot hold a line break");
  statements_->builder.show(term, statements_->lits(condition));
}

void Program::addEdge(int32_t from, int32_t to, const std::vector<Literal>& condition) {
  statements_->builder.edge(std::to_string(from), std::to_string(to), statements_->lits(condition));
}

void Program::addExternal(Atom atom, External value) {
  statements_->builder.external(statements_->atom(atom), static_cast<core::ExternalValue>(value));
}

void Program::addAssumption(Literal literal) { statements_->builder.assume(statements_->lit(literal)); }
void Program::addProject(const std::vector<Atom>& atoms) { statements_->builder.project(statements_->atoms(atoms)); }

void translate(const Program& program, const std::string& format, std::ostream& out, const Options& options) {
  core::Output output([&](std::string_view text) {
    if (!out.write(text.data(), static_cast<std::streamsize>(text.size())).flush()) {
      core::fail(Failure::Io, "cannot write the translation");
    }
  });
  core::StoppableReport warnings({}, options.onWarning);
  core::translate(ProgramAccess::copyOf(program), core::findTarget(format), toCore(options),
                  {false, options.oldWcnf, options.opb2024}, output, warnings);
}

Result decode(std::istream& translation, std::istream& solverOutput) {
  core::Scanner translationIn(bytesOf(translation, "translation"), "translation");
  core::Scanner outputIn(bytesOf(solverOutput, "solver output"), "solver output");
  core::Report silent;
  std::vector<AnswerSet> answerSets;
  const core::Outcome outcome =
      core::decode(translationIn, outputIn, {false, core::isQuicklyProvenOptimal}, silent,
                   [&](const core::Answer& answer) { answerSets.push_back(toPublic(answer)); });
  return toPublic(outcome, std::move(answerSets));
}

Result solve(const Program& program, uint64_t limit, const Options& options) {
  SearchOptions searchOptions;
  searchOptions.models = limit;
  std::vector<AnswerSet> answerSets;
  const auto keep = [&](const AnswerSet& answerSet) {
    answerSets.push_back(answerSet);
    return true;
  };
  Result result = search(program, keep, searchOptions, options);
  result.answerSets = std::move(answerSets);
  return result;
}

Result search(const Program& program, const std::function<bool(const AnswerSet&)>& onAnswer,
              const SearchOptions& searchOptions, const Options& options) {
  std::atomic<bool> isOver = false;
  const core::Stop stop = stopFor(searchOptions, isOver);
  core::Inquiry inquiry{ProgramAccess::copyOf(program), toCore(options), {}};
  inquiry.search.modelLimit = searchOptions.models;
  inquiry.search.projection = core::parseProjection(searchOptions.project);
  core::applyEnumMode(searchOptions.enumMode, inquiry.search);
  inquiry.search.subsetMinimal = searchOptions.subsetMinimal;
  core::applyOptMode(searchOptions.optMode, inquiry.search, inquiry.options);
  if (searchOptions.best) core::askForBest(*searchOptions.best, inquiry.search, inquiry.options);
  core::checkThreads(searchOptions.threads);
  core::SatOptions solver;
  solver.seed = searchOptions.seed;

  core::StoppableReport report(stop, options.onWarning);
  bool isDeclined = false;
  core::Outcome outcome;
  try {
    outcome = core::Solving(std::move(inquiry), core::builtInMembers(solver, searchOptions.threads), report, stop)
                  .run([&](const core::Answer& answer) {
                    if (isDeclined) throw core::StoppableReport::Stopped{};
                    if ((isDeclined = !onAnswer(toPublic(answer)))) isOver = true;
                  });
  } catch (const core::StoppableReport::Stopped&) {
    outcome.models = isDeclined ? 1 : 0;
  }
  return toPublic(outcome, {});
}

std::optional<std::string> check(const Program& program, const std::vector<std::string>& terms,
                                 const std::optional<std::vector<int64_t>>& costs) {
  const core::Problem input = ProgramAccess::copyOf(program);
  return core::AnswerJudge(input).judge({terms, costs});
}

Count count(const Program& program, const SearchOptions& searchOptions, const Options& options) {
  std::atomic<bool> isOver = false;
  const core::Stop stop = stopFor(searchOptions, isOver);
  core::StoppableReport report(stop, options.onWarning);
  try {
    const core::Count count = core::countByEnumeration(ProgramAccess::copyOf(program), toCore(options),
                                                       core::parseProjection(searchOptions.project), report, stop);
    return {std::stoull(count.digits), count.kind == core::Count::Exact};
  } catch (const core::StoppableReport::Stopped&) {
    return {};
  }
}

}  // namespace lp2x
