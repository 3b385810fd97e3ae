#include "libtranslate/solve/builtin/counting.h"

#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/solve/driver/driver.h"

namespace lp2x::core {

ModelCount countByEnumeration(Problem input, Options options, Projection projection, Report& report, const Stop& stop) {
  options.dropObjective = true;
  Query all;
  all.modelLimit = 0;
  all.projection = projection;
  all.listsTerms = false;
  const Outcome outcome =
      solveOnce({std::move(input), options, all}, builtInMembers({}, 1), report, stop, [](const Answer& /*answer*/) {});
  return {outcome.exhausted    ? ModelCount::Exact
          : outcome.models > 0 ? ModelCount::AtLeast
                               : ModelCount::Unknown,
          std::to_string(outcome.models)};
}

}  // namespace lp2x::core
