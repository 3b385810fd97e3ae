// The reasoning modes: enumeration, consequences, minimal answers and lexicographic optimization. They are written on
// top of Engine, so every solver has them all.
#pragma once

#include "libtranslate/solve/search/engine.h"

namespace lp2x::core {

/// Answers the query within the scope, whose formula tracks the atoms on which answer sets differ. A Ranked search
/// lists the answers of just one cost: the least among those that are not in `listed`, to which it adds them. The
/// search may start from a `first` model if the query bounds no costs.
Outcome search(Engine& engine, Scope& scope, const Query& query, Reporter& reporter, std::vector<Model>& listed,
               std::optional<Model> first = {});

/// Leaves only the models whose first costs are lexicographically at most these.
void boundCosts(Span<Weight> bounds, Scope& scope);

/// Searches without any check of the models, which `observed` turns into answers.
Outcome search(Engine& engine, Formula& formula, const Query& query, const Observed& observed,
               const std::function<void(const Answer&)>& announce);

}  // namespace lp2x::core
