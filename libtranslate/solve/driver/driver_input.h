// The problem that a Driver answers questions about, in the form that the checker sees: as the grounder made it, with
// only those changes that the query itself asks for.
#pragma once

#include "libtranslate/solve/driver/start.h"
#include "libtranslate/solve/search/backend.h"
#include "libtranslate/solve/user/user_propagators.h"

namespace lp2x::core {

class DriverInput {
 public:
  DriverInput(Options options, InputSettings theoryOptions)
      : options_(std::move(options)), theoryOptions_(std::move(theoryOptions)) {}

  /// Takes a problem about which there is only one question, so that its assumptions are already part of it. Its
  /// atoms are numbered anew, and so are those of any start.
  void setWhole(Problem problem, const Query& query, std::optional<Start>& given, Report& report);
  /// Takes a program at the end of a step. It and the query must stay as they are until the question is answered. The
  /// assumptions include a literal for each open external that has a value.
  void setStep(const ProgramBuilder& program, std::vector<Lit> assumptions, const Query& query);
  /// Makes the solvers of the program that `setWhole` has taken fit for one question about each cube.
  void serveCubes();
  /// Does the same for the inquiry of another DriverInput.
  void serveCubes(Inquiry inquiry);

  bool servesCubes() const { return servesCubes_; }
  /// Returns null for a problem that was set by `setWhole`.
  const ProgramBuilder* steps() const { return steps_; }
  Span<Lit> assumptions() const { return assumptions_; }
  Tracer* tracer() const { return options_.tracer; }
  /// True if the theory atoms of a later step can be added to a running solver. This holds for steps without any.
  bool linksTheory() const;

  /// Returns the program with the query applied. For steps, this takes time in the size of the whole program, unless
  /// nothing has changed. So callers ask for it only when they have to translate anew or to check an answer.
  const Inquiry& inquiry(Report& report);
  /// Returns a number that changes whenever `inquiry` has been made anew.
  uint64_t generation() const { return generation_; }

  UserPropagators* propagators = nullptr;  ///< are those of the current question, if it has any
  const Start* start = nullptr;            ///< is that of the current search, if it has one

 private:
  const Options options_;
  const InputSettings theoryOptions_;
  const ProgramBuilder* steps_ = nullptr;
  const Query* query_ = nullptr;
  std::vector<Lit> assumptions_;
  std::optional<Inquiry> inquiry_;
  bool isUpToDate_ = false;  ///< the inquiry has the assumptions and the query of this question
  bool servesCubes_ = false;
  bool minimizesForDomain_ = false;
  uint64_t revision_ = 0;
  uint64_t generation_ = 0;
};

/// Returns the parts of a query that change the rules or the heuristics of the program.
inline auto amendmentsOf(const Query& query) {
  return std::tuple(query.allowsSelfSupport, query.followsDomain, query.defaultHeuristic.modifier,
                    query.defaultHeuristic.atoms);
}

/// Makes `observed.projected()` what the query asks for.
void settleProjection(Observed& observed, uint32_t atomCount, const Query& query);

/// Says how many assignments of the integers a translation must keep. Only a list of answers tells them apart.
Assignments assignmentsFor(const Query& query, const Options& options, const Observed& observed);

}  // namespace lp2x::core
