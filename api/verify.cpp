#include "lp2x/verify.h"

#include <filesystem>

#include "api/program_access.h"
#include "api/proving.h"
#include "formats/proof/veripb.h"
#include "grounding/input.h"
#include "libtranslate/axioms/axioms.h"
#include "libtranslate/program/canonical_order.h"
#include "system/process.h"

namespace lp2x {
namespace {

std::string findVeriPb(const Settings& settings) {
  return core::findExecutable(settings.verifier.veripb,
                              "install it with: cargo install --locked veripb (on Debian 12, cargo is in cargo-web)");
}

/// Returns why VeriPB does not confirm that the formula has no model, or nothing if it does.
std::optional<std::string> askVeriPb(const std::string& veripb, const std::string& formula,
                                     const std::string& derivation, const core::Stop& stop) {
  std::string errors;
  core::Process::Setup setup;
  setup.stop = stop;
  setup.onErrorLine = [&](std::string_view line) {
    if (!core::trimmed(line).empty()) errors.append(errors.empty() ? "" : " ").append(core::trimmed(line));
  };
  core::Process process({veripb, "--opb", "--unchecked-deletion", std::filesystem::absolute(formula),
                         std::filesystem::absolute(derivation)},
                        setup);
  core::Scanner output(process.output(), "VeriPB");
  bool confirms = false;
  while (output.nextLine()) confirms = confirms || output.rest() == "s VERIFIED UNSATISFIABLE";
  const core::Process::Exit exit = process.wait();
  if (confirms && !exit.signalled && exit.code == 0) return std::nullopt;
  if (stop()) throw Stopped();
  constexpr size_t kLongest = 400;
  return errors.empty() ? "VeriPB confirmed nothing, and " + exit.describe()
                        : "VeriPB rejects it: " + core::excerpt(core::withoutColours(errors), kLongest);
}

}  // namespace

void checkForVerifying(const Settings& settings) { findVeriPb(settings); }

Verification verify(Program program, const Input& proof, const Settings& settings, const Callbacks& callbacks) {
  const std::string veripb = findVeriPb(settings);
  const core::Call call(settings, callbacks);
  core::Problem problem = ProgramAccess::problemUnder(settings.query, std::move(program), call);
  core::Program& rules = core::provableProgramOf(problem);
  core::putInCanonicalOrder(rules);

  core::Scanner in = core::openScanner(proof);
  core::ScratchDirectory scratch;
  std::vector<std::string> inputs = settings.layout.inputs;
  inputs.push_back(proof.path);
  const auto pathFor = [&, &kept = settings.verifier.keptName](const std::string& extension) {
    return kept.empty() ? scratch.reserve("proof" + extension) : kept + extension;
  };
  const std::string formulaPath = pathFor(".opb");
  const std::string derivationPath = pathFor(".pbp");
  core::Destination formulaFile(formulaPath, inputs);
  core::Destination derivationFile(derivationPath, inputs);
  core::Output formula(formulaFile.sink());
  core::Output derivation(derivationFile.sink());
  std::vector<int64_t> costs;
  try {
    costs = core::writeForVeriPb(rules, in, formula, derivation, call.stop());
  } catch (const Error& error) {
    if (error.failure() != Failure::Input) throw;
    return {Status::Unknown, {}, error.what()};
  }
  formula.flush();
  derivation.flush();
  formulaFile.commit();
  derivationFile.commit();
  problem = core::Program();

  if (std::optional<std::string> reason = askVeriPb(veripb, formulaPath, derivationPath, call.stop()))
    return {Status::Unknown, {}, std::move(*reason)};
  return {costs.empty() ? Status::Unsatisfiable : Status::Optimal, costs};
}

}  // namespace lp2x
