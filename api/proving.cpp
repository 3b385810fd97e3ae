#include "api/proving.h"

#include "api/cluster/cluster_pool.h"
#include "libtranslate/solve/proof/proving_backend.h"
#include "solvers/clasp_options.h"
#include "solvers/lineup.h"
#include "system/files.h"

namespace lp2x::core {

void checkForProving(const Settings& settings) {
  const auto refuseIf = [](bool isGiven, std::string_view what) {
    if (isGiven) fail(Failure::Usage, "--proof does not go with {}", what);
  };
  const SolverSettings& solver = settings.solver;
  const Query& query = settings.query;
  refuseIf(!solver.name.empty() && solver.name != "builtin",
           fmt::format("--solver {}; only the built-in solver justifies its steps", solver.name));
  refuseIf(!solver.path.empty() || !solver.arguments.empty(), "--solver-path or --solver-arg");
  refuseIf(usesCluster(settings), "a cluster");
  refuseIf(!query.costBound.empty(), "a bound in --opt-mode");
  refuseIf(query.optimization == Optimization::Ranked, "--best");
  refuseIf(query.allowsSelfSupport, "--supp-models");
  refuseIf(query.start.has_value(), "--start");
  TranslationSettings usual;
  usual.simplify = settings.translation.simplify;
  usual.dropObjective = settings.translation.dropObjective;
  refuseIf(!(settings.translation == usual), "a chosen translation or encoding; it starts from the plain completion");
  if (settings.proofPath == "-") fail(Failure::Usage, "--proof needs a file, since the answers go to standard output");
}

Program& provableProgramOf(Problem& problem) {
  auto* program = std::get_if<Program>(&problem);
  if (program == nullptr) fail(Failure::Input, "there are no proofs for a graph formula");
  refuseUnprovable(*program);
  return *program;
}

Outcome solveWithProof(Problem problem, const Driver::Question& question, const Settings& settings) {
  const Program& program = provableProgramOf(problem);
  if (settings.solver.threads > 1) question.report.inform("a search with a proof runs in one thread");
  tellOfIdleOptions(optionsIdleOnBuiltIn({settings.solver}), {settings.solver}, "the built-in solver", question.report);

  Destination file(settings.proofPath, settings.layout.inputs);
  Output out(file.sink());
  out << "lp2x proof " << kProofVersion << ' ' << program.atomCount() - 1 << ' ' << program.rules.size() << '\n';
  Prover prover([&](ProofLine line, Span<int64_t> numbers) {
    out << static_cast<char>(line);
    for (const int64_t number : numbers) out << ' ' << number;
    out << '\n';
  });
  Options options{settings.translation};
  options.tracer = &prover;
  const auto lineUp = [&](const Inquiry& /*inquiry*/, Report& /*report*/) {
    return std::vector{provingMember(prover, satOptionsOf({settings.solver}))};
  };
  Outcome outcome = Driver({options, {}, lineUp}).solve(std::move(problem), question);
  if (outcome.status() == Status::Unsatisfiable) prover.concludeWithoutAnswer();
  if (!prover.isConcluded()) {
    question.report.inform("no proof is written, since the search claims neither UNSATISFIABLE nor an optimum");
    return outcome;
  }
  out.flush();
  file.commit();
  return outcome;
}

}  // namespace lp2x::core
