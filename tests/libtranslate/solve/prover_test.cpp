// Faults are planted in the solver while it writes a proof. VeriPB has to notice the false claims that they lead to.
#include <fmt/format.h>
#include <fstream>
#include <gmock/gmock.h>

#include "formats/proof/veripb.h"
#include "libtranslate/base/tuning.h"
#include "libtranslate/program/canonical_order.h"
#include "libtranslate/solve/proof/proving_backend.h"
#include "system/files.h"
#include "tests/support/harness.h"

namespace lp2x::test {
namespace {

/// It knows that `effect` follows from two literals, but its reason names only one.
class ForgetfulPropagator : public core::Propagator {
 public:
  ForgetfulPropagator(Propagators& all, Lit named, Lit forgotten, Lit effect)
      : core::Propagator(all, Timing::BeforeClauses), named_(named), forgotten_(forgotten), effect_(effect) {
    watch(named);
    watch(forgotten);
  }
  Reason propagate(Lit /*lit*/) override {
    if (trail().isTrue(named_) && trail().isTrue(forgotten_) && trail().isOpen(effect_))
      trail().assign(effect_, because(0));
    return {};
  }
  void explain(uint32_t /*reason*/, std::vector<Lit>& causes) const override { causes.push_back(~named_); }
  bool entails(uint32_t /*reason*/, Span<Lit> /*clause*/) const override { return true; }

 private:
  const Lit named_;
  const Lit forgotten_;
  const Lit effect_;
};

/// Gets the started search, and the solver's literals of the first atoms.
using Fault = std::function<void(Started&, const std::vector<Lit>&)>;

/// Returns what the solver claims, and what VeriPB makes of its proof.
std::string verdictWith(const std::string& text, const Fault& plant) {
  const TuningScope unchecked(Tuning{});
  Program program = parseProgram(text);
  putInCanonicalOrder(program);
  std::string proof = fmt::format("lp2x proof 1 {} {}\n", program.atomCount() - 1, program.rules.size());
  Prover prover([&](ProofLine line, Span<int64_t> numbers) {
    proof += fmt::format("{} {}\n", static_cast<char>(line), fmt::join(numbers, " "));
  });
  Member member = provingMember(prover, {});
  member.backend = [&, sound = member.backend](const Problem& input, const Options& options, Preserved least,
                                               Report& report, const Stop& stop) {
    Started started = sound(input, options, least, report, stop);
    std::vector<Lit> atoms;
    for (const Atom atom : program.atoms()) atoms.push_back(prover.formula().inSolver(pos(atom)));
    plant(started, atoms);
    return started;
  };
  Options options;
  options.tracer = &prover;
  Report silent;
  std::vector<Weight> costs;
  const Outcome outcome =
      solveOnce({parse(text), options, {}}, {member}, silent, {}, [&](const Answer& answer) { costs = answer.costs; });
  if (outcome.status() == Status::Satisfiable) return "satisfiable";
  if (outcome.status() == Status::Unsatisfiable) prover.concludeWithoutAnswer();

  ScratchDirectory scratch;
  const std::string formulaPath = scratch.reserve("formula.opb");
  std::string formula;
  std::string derivation;
  Output formulaOut([&](std::string_view chunk) { formula += chunk; });
  Output derivationOut([&](std::string_view chunk) { derivation += chunk; });
  Scanner in(bytesOf(proof), "proof");
  writeForVeriPb(program, in, formulaOut, derivationOut, {});
  formulaOut.flush();
  derivationOut.flush();
  std::ofstream(formulaPath) << formula;
  const bool isVerified = runOn({"veripb", formulaPath, "FILE"}, derivation).find("s VERIFIED") != std::string::npos;
  return fmt::format("{} {}", costs.empty() ? "unsatisfiable" : fmt::format("optimum {}", costs[0]),
                     isVerified ? "verified" : "rejected");
}

void noFault(Started& /*started*/, const std::vector<Lit>& /*atoms*/) {}

/// {a; b}. :- not a, not b. #minimize{1 : a; 2 : b}.
TEST(PlantedFault, AnUnsoundSimplificationIsNoticed) {
  const std::string text = "asp 1 0 0\n1 1 2 1 2 0 0\n1 0 0 0 2 -1 -2\n2 0 2 1 1 2 2\n0\n";
  EXPECT_EQ(verdictWith(text, noFault), "optimum 1 verified");
  const auto fixesPureLit = [](Started& started, const std::vector<Lit>& atoms) {
    started.instance->formula.addClause({atoms[1]});
  };
  EXPECT_EQ(verdictWith(text, fixesPureLit), "optimum 2 rejected");
}

/// Of the guesses a, b, c and d, c follows from a and b and contradicts itself through d. An answer needs a, and so
/// not b. But a search that forgets b learns that a is impossible.
TEST(PlantedFault, AWrongReasonIsNoticed) {
  const std::string text =
      "asp 1 0 0\n1 1 5 1 2 3 4 5 0 0\n1 0 0 0 3 1 2 -3\n1 0 0 0 3 1 3 4\n1 0 0 0 3 1 3 -4\n"
      "1 0 0 0 3 -1 5 4\n1 0 0 0 3 -1 5 -4\n1 0 0 0 3 -1 -5 4\n1 0 0 0 3 -1 -5 -4\n0\n";
  EXPECT_EQ(verdictWith(text, noFault), "satisfiable");
  std::optional<ForgetfulPropagator> propagator;
  const auto forgets = [&](Started& started, const std::vector<Lit>& atoms) {
    Cdcl& cdcl = started.engine->openToHook().value().cdcl;
    propagator.emplace(cdcl.propagators(), atoms[0], atoms[1], atoms[2]);
    cdcl.admits({atoms[1], atoms[0]});
  };
  EXPECT_EQ(verdictWith(text, forgets), "unsatisfiable rejected");
}

}  // namespace
}  // namespace lp2x::test
