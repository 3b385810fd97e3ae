#include "libtranslate/solve/driver/blame.h"

#include "libtranslate/solve/driver/cores.h"
#include "libtranslate/solve/driver/running_solver.h"

namespace lp2x::core {
namespace {

/// For each suspect, an atom that puts all its instances in force.
std::vector<Lit> addSelectors(const std::vector<std::vector<Lit>>& suspects, Program& program) {
  std::vector<Lit> selectors;
  for (const std::vector<Lit>& instances : suspects) {
    const Atom selector = program.addAtom({Origin::Condition});
    program.rules.addChoice(selector, {});
    for (const Lit instance : instances) program.rules.addConstraint({pos(selector), ~instance});
    selectors.push_back(pos(selector));
  }
  return selectors;
}

}  // namespace

Blame blame(Inquiry inquiry, const std::vector<std::vector<Lit>>& suspects, Span<Lit> fixed, Span<Lit> assumptions,
            const Backend& backend, Report& report, const Stop& stop) {
  auto& program = std::get<Program>(inquiry.input);
  program.observed.dropCosts();
  program.heuristics.clear();
  for (const Lit lit : fixed) program.rules.addConstraint({~lit});
  const std::vector<Lit> selectors = addSelectors(suspects, program);
  inquiry.options.assignments = Assignments::Some;
  // The solver drops the assumptions of its program, which here must hold throughout.
  for (const Lit lit : program.assumptions) program.rules.addConstraint({~lit});
  const RunningSolver solver(inquiry.input, inquiry.options, Preserved::EveryAtom, backend, report, stop);
  Blame result;
  const auto shrink = [&](Span<Lit> given, Span<Lit> candidates) {
    ShrunkCore core = findCore(solver.engine(), solver.imagesOf(given), solver.imagesOf(candidates));
    result.isMinimal = core.isMinimal;
    if (result.verdict == Verdict::Unknown) result.verdict = core.verdict;
    if (core.verdict == Verdict::Unsatisfiable) return std::move(core.positions);
    std::vector<uint32_t> all(candidates.size());
    std::iota(all.begin(), all.end(), 0);
    return all;
  };

  const std::vector<uint32_t> culprits = shrink(assumptions, selectors);
  if (result.verdict != Verdict::Unsatisfiable) return result;
  std::vector<std::pair<uint32_t, uint32_t>> places;
  std::vector<Lit> instances;
  for (const uint32_t culprit : culprits) {
    instances.insert(instances.end(), suspects[culprit].begin(), suspects[culprit].end());
    for (const uint32_t position : upTo(suspects[culprit].size())) places.emplace_back(culprit, position);
  }
  bool isMinimal = result.isMinimal;
  std::vector<Lit> needed;
  for (const uint32_t position : shrink(assumptions, instances)) {
    result.instances[places[position].first].push_back(places[position].second);
    needed.push_back(instances[position]);
  }
  isMinimal = isMinimal && result.isMinimal;
  result.assumptions = shrink(needed, assumptions);
  result.isMinimal = isMinimal && result.isMinimal;
  return result;
}

}  // namespace lp2x::core
