#include "solvers/lineup.h"

#include <fmt/format.h>

#include "libtranslate/problem/traits.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/solve/driver/conquest.h"
#include "solvers/clasp_options.h"
#include "solvers/engines.h"
#include "system/process.h"
#include "system/python.h"

namespace lp2x::core {
namespace {

constexpr std::string_view kAuto = "auto";
constexpr std::string_view kBuiltIn = "builtin";

/// Collects the installed solvers that suit a problem, the most promising first.
class Lineup {
 public:
  Lineup(const SolverRequest& request, const Inquiry& inquiry) : request_(request), inquiry_(inquiry) {}

  bool isFull() const { return places_.size() >= request_.threads; }

  bool hasBuiltIn() const { return std::find(places_.begin(), places_.end(), std::nullopt) != places_.end(); }

  void addBuiltIn() {
    if (!isFull()) places_.emplace_back();
  }

  /// The first of these that is installed, and that can follow the options.
  bool addOneOf(std::initializer_list<std::string_view> names) {
    return !isFull() && std::any_of(names.begin(), names.end(), [&](std::string_view name) { return add(name); });
  }

  /// Built-in solvers take the places that are left.
  std::vector<Member> finish(bool splits) {
    SatOptions options = satOptionsOf(request_);
    places_.resize(request_.threads);
    if (request_.name == "cadical" || !request_.arguments.empty())
      options.searchers = SatOptions::Searchers::CadicalFirst;
    const std::vector<Member> builtIn =
        builtInMembers(options, checkedCount(std::count(places_.begin(), places_.end(), std::nullopt)), splits);
    auto next = builtIn.begin();
    std::vector<Member> members;
    for (const std::optional<Member>& place : places_) members.push_back(place ? *place : *next++);
    return members;
  }

 private:
  bool add(std::string_view name) {
    const SolverSpec spec = solverNamed(name);
    SolverRequest own = request_;
    own.name = name;
    own.python.clear();
    own.threads = 1;
    // HiGHS tells its bound as it rises only as a module. Those of the commercial solvers may be small free editions.
    const bool hasExecutable = !spec.executable.empty() && lookUpExecutable(spec.executable).has_value();
    if ((name == "highs" || (name == "scip" && !hasExecutable) || spec.ownTarget != nullptr) &&
        hasModule(spec.module)) {
      own.python = python();
    } else if (!hasExecutable) {
      return false;
    }
    if (request_.threads > 1 && !spec.oneThread.empty()) own.arguments.emplace_back(spec.oneThread);
    const SolverCall call = findSolver(own);
    if (!acceptsOptions(call.capabilities(), inquiry_.options)) return false;
    places_.emplace_back(Member{std::string(name), externalBackend(call)});
    return true;
  }

  std::string python() const { return pythonOrDefault(request_.python); }
  bool hasModule(std::string_view module) const {
    return !installedModules(python(), {std::string(module)}, false).empty();
  }

  const SolverRequest& request_;
  const Inquiry& inquiry_;
  std::vector<std::optional<Member>> places_;  ///< unset for a built-in solver
};

/// In a race only one thread lists answers. But a split list does not come in the order that heuristics ask for.
bool splitsSearch(const SolverRequest& request, const Inquiry& inquiry, Report& report) {
  if (request.threads == 1 || request.parallelMode == ParallelMode::Compete) return false;
  const std::optional<std::string_view> obstacle = request.limit.isSet() ? "--solve-limit" : obstacleToCubes(inquiry);
  if (request.parallelMode == ParallelMode::Split) {
    if (obstacle) report.inform(fmt::format("the threads compete, since a search with {} cannot be split", *obstacle));
    return !obstacle;
  }
  const Query& query = inquiry.query;
  return !obstacle && query.modelLimit == 0U && std::get<Program>(inquiry.input).heuristics.empty() &&
         (query.optimization == Optimization::None || !observedOf(inquiry.input).hasCosts());
}

/// A search that may have no conflict only propagates, which the built-in solver can do in the place of any other.
std::optional<SolverRequest> requestToPropagate(const SolverRequest& request) {
  if (request.limit.conflicts > 0 || request.name == "clasp" || !namesExternalSolver(request)) return std::nullopt;
  SolverRequest builtIn;
  builtIn.limit = request.limit;
  return builtIn;
}

void addByStructure(Lineup& lineup, const Inquiry& inquiry) {
  const auto addMilp = [&] { return lineup.addOneOf({"gurobi", "cplex", "highs", "scip", "cbc"}); };
  const Traits traits = traitsOf(inquiry.input);
  const Query& query = inquiry.query;
  const bool optimizes =
      traits.hasObjective && !inquiry.options.dropObjective && query.optimization != Optimization::None;
  // Only the built-in solver is quick at listing many answers, and whoever finds the first lists them all.
  const bool listsMany =
      optimizes ? !endsAtOptimum(query) : query.modelLimit.value_or(1) != 1 || query.goal != Goal::Models;
  if (listsMany || traits.hasHeadCycles || observedOf(inquiry.input).hasReals()) return;
  const bool hasMilp = optimizes && traits.isLinear && addMilp();
  const bool hasCpSat = traits.hasTasks && lineup.addOneOf({"cpsat"});
  lineup.addBuiltIn();
  if (optimizes && !hasCpSat) lineup.addOneOf({"cpsat"});
  if (optimizes && !hasMilp) addMilp();
  lineup.addBuiltIn();
  if (optimizes) lineup.addOneOf({"rc2"});
  lineup.addOneOf({"z3", "cvc5"});
  if (!optimizes && !hasCpSat) lineup.addOneOf({"cpsat"});
  if (!optimizes) addMilp();
  lineup.addOneOf({"clasp"});
  lineup.addOneOf({"fzn-gecode"});
}

}  // namespace

void tellOfIdleOptions(std::vector<std::string> options, const SolverRequest& request, const std::string& solver,
                       Report& report) {
  options.insert(options.end(), request.idleOptions.begin(), request.idleOptions.end());
  if (!options.empty()) report.inform(fmt::format("no effect on {}: {}", solver, fmt::join(options, ", ")));
}

SatOptions satOptionsOf(const SolverRequest& request) {
  SatOptions options{request.arguments};
  options.seed = request.seed;
  options.limit = request.limit;
  options.strategy = request.strategy;
  options.sign = request.sign;
  return options;
}

bool namesExternalSolver(const SolverRequest& request) {
  if (request.name == kAuto || request.name == kBuiltIn) return false;
  return !request.path.empty() || (!request.name.empty() && request.name != "cadical");
}

void checkRequest(const SolverRequest& request) {
  checkThreads(request.threads);
  if (requestToPropagate(request)) return;
  if (namesExternalSolver(request)) {
    SolverRequest tuned = request;
    applyToExternal(tuned);
    findSolver(tuned);
  } else if (request.name == kAuto) {
    if (!request.path.empty() || !request.format.empty() || !request.arguments.empty()) {
      fail(Failure::Usage, "--solver auto goes with none of --solver-path, --solver-arg and --to; name a solver");
    }
  } else {
    if (!request.path.empty()) fail(Failure::Usage, "the built-in solver has no --solver-path");
    if (!request.logPath.empty())
      fail(Failure::Usage, "--solver-log is for an outside solver; the built-in one has --stats");
    targetFor(request);
  }
}

std::vector<Member> lineUp(const SolverRequest& request, const Inquiry& inquiry, Report& report) {
  if (const std::optional<SolverRequest> builtIn = requestToPropagate(request))
    return lineUp(*builtIn, inquiry, report);
  if (namesExternalSolver(request)) {
    SolverRequest tuned = request;
    tellOfIdleOptions(applyToExternal(tuned), request, request.name.empty() ? request.path : request.name, report);
    return {{request.name, externalBackend(findSolver(tuned))}};
  }
  if (request.threads > 1 && observedOf(inquiry.input).reals.objective && !inquiry.options.dropObjective) {
    report.inform("an objective over reals is minimized in one thread");
    SolverRequest alone = request;
    alone.threads = 1;
    return lineUp(alone, inquiry, report);
  }
  Lineup lineup(request, inquiry);
  const bool splits = splitsSearch(request, inquiry, report);
  if (request.name == kAuto && !request.limit.isSet() && !splits) addByStructure(lineup, inquiry);
  std::vector<Member> members = lineup.finish(splits);
  tellOfIdleOptions(lineup.hasBuiltIn() ? optionsIdleOnBuiltIn(request) : steeringOptions(request), request,
                    lineup.hasBuiltIn() ? "the built-in solver" : members[0].name, report);
  if (request.name == kAuto && members.size() == 1)
    report.inform(fmt::format("--solver auto chose {}", members[0].name));
  return members;
}

}  // namespace lp2x::core
