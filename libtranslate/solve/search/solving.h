#pragma once

#include "libtranslate/solve/search/race.h"

namespace lp2x::core {

/// Makes `observed.projected()` what the options ask for.
void settleProjection(Observed& observed, uint32_t atomCount, const Query& query);

/// Adds a constraint for each of these literals of the input. An atom that the program lacks is false.
void assume(Span<int32_t> literals, Problem& input);

/// Only a list of answers tells assignments apart.
Assignments assignmentsFor(const Query& query, const Options& options, const Observed& observed);

/// Refuses parts that do not fit together.
void checkQuery(const Query& query);

/// Makes the input say what the query asks of its projection, its heuristics and its kind of models.
void amend(Inquiry& inquiry, Report& report);

/// All there is to solving a problem, for the command and the library alike.
class Solving {
 public:
  /// With one member, this compiles the problem. Several race, and each compiles it in a thread of its own.
  Solving(Inquiry inquiry, std::vector<Member> members, Report& report, Stop stop = {});
  Solving(Inquiry inquiry, const Backend& backend, Report& report)
      : Solving(std::move(inquiry), {Member{"", backend}}, report) {}
  Solving(const Solving&) = delete;
  Solving& operator=(const Solving&) = delete;
  ~Solving() = default;

  /// Searches once. `announce` gets the checked answers, one at a time, but not always in this thread.
  Outcome run(const std::function<void(const Answer&)>& announce);

 private:
  const Inquiry inquiry_;
  const std::vector<Member> members_;
  Report& report_;
  const Stop stop_;
  std::optional<Attempt> alone_;
};

}  // namespace lp2x::core
