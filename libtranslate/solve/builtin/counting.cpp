#include "libtranslate/solve/builtin/counting.h"

#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/solve/driver/driver.h"

namespace lp2x::core {

Query queryForCounting(Projection projection) {
  Query all;
  all.modelLimit = 0;
  all.projection = projection;
  all.listsTerms = false;
  return all;
}

ModelCount countOf(const Outcome& outcome) {
  return {outcome.exhausted    ? ModelCount::Exact
          : outcome.models > 0 ? ModelCount::AtLeast
                               : ModelCount::Unknown,
          std::to_string(outcome.models)};
}

ModelCount countByEnumeration(Problem input, Options options, Projection projection, Report& report, const Stop& stop) {
  options.dropObjective = true;
  return countOf(solveOnce({std::move(input), options, queryForCounting(projection)}, builtInMembers({}, 1), report,
                           stop, [](const Answer& /*answer*/) {}));
}

}  // namespace lp2x::core
