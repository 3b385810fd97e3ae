#include "lp2x/translate.h"

#include "api/conversions.h"
#include "api/program_access.h"
#include "api/start_file.h"
#include "formats/decode/decode.h"
#include "formats/print/inspection.h"
#include "formats/print/model_report.h"
#include "formats/readable_translation.h"
#include "libtranslate/problem/cost_bound.h"
#include "libtranslate/solve/builtin/built_in_engine.h"

namespace lp2x {
namespace {

const core::Target& targetOf(const Settings& settings) {
  return core::chooseTarget(settings.output.format, settings.output.path);
}

core::Options optionsForFile(const Settings& settings) {
  core::Options options = core::Options{settings.translation};
  options.oneToOne = settings.output.oneToOne;
  options.breaksSymmetries = settings.output.breaksSymmetries;
  options.assignments = core::Assignments::AllThatFit;
  options.indicators = settings.output.indicators;
  return options;
}

/// The problem that a file is to state.
struct Stated {
  Stated(Program program, const Settings& settings, bool needsProvenance, const core::Report& report) {
    std::vector<core::SourceStatement> source;
    std::map<std::string, core::Lit, std::less<>> names;
    if (const core::ProgramBuilder* builder = needsProvenance ? ProgramAccess::builderOf(program) : nullptr) {
      source = ProgramAccess::ownStatements(program).source;
      names = builder->names();
    }
    problem = ProgramAccess::problemUnder(settings.query, std::move(program), report);
    if (settings.output.breaksSymmetries && !std::holds_alternative<core::Program>(problem))
      core::fail(Failure::Usage, "--break-symmetries needs a program, and this is a formula");
    core::addCostBound(settings.output.costBound, problem);
    if (auto* rules = std::get_if<core::Program>(&problem); rules != nullptr && needsProvenance)
      provenance = std::make_unique<core::Provenance>(*rules, std::move(source), names);
  }

  core::Lowered lower(const Settings& settings, core::Report& report) {
    core::Options options = optionsForFile(settings);
    options.keepsLegend = provenance != nullptr;
    return core::lowerForFile(std::move(problem), targetOf(settings), options, report);
  }

  core::Problem problem;
  std::unique_ptr<core::Provenance> provenance;
};

}  // namespace

std::vector<Format> formats() {
  std::vector<Format> formats;
  for (const core::Target& target : core::targets()) formats.push_back({target.name, target.description});
  return formats;
}

void checkForTranslating(const Settings& settings) {
  const core::Target& target = targetOf(settings);
  core::checkTarget(target, optionsForFile(settings));
  if (settings.output.breaksSymmetries && (settings.output.oneToOne || settings.query.start))
    core::fail(Failure::Usage,
               "--break-symmetries removes answer sets, so it goes with neither --one-to-one nor --start");
  if (settings.output.isReadable) core::syntaxOf(target);
  if (settings.query.start) core::StartFile::pathFor(settings, target);
}

void translate(Program program, const Settings& settings, const Sink& sink, const Callbacks& callbacks) {
  checkForTranslating(settings);
  const core::Target& target = targetOf(settings);
  core::Call call(settings, callbacks);
  core::Output out(sink);
  Stated stated(std::move(program), settings, settings.output.isReadable, call);
  if (!settings.output.isReadable && !settings.query.start) {
    return core::translate(std::move(stated.problem), target, optionsForFile(settings),
                           {false, settings.output.oldWcnf, settings.output.opb2024}, out, call);
  }
  std::optional<core::StartFile> start;
  if (settings.query.start) start.emplace(settings, target, stated.problem, call);
  const core::Lowered lowered = stated.lower(settings, call);
  core::Dictionary names;
  if (settings.output.isReadable) {
    names = core::writeReadable(lowered, stated.provenance.get(), target, out, call);
  } else {
    target.writeFormula(lowered, {}, out, call);
  }
  out.flush();
  call.finished("write", {{"bytes", out.size()}});
  if (start) start->write(lowered, names);
}

Outcome decode(const Input& translation, const Input& solverOutput, const std::function<void(const Answer&)>& onAnswer,
               const Settings& settings, const Callbacks& callbacks) {
  core::Call call(settings, callbacks);
  core::Scanner translationIn = core::openScanner(translation);
  core::Scanner outputIn = core::openScanner(solverOutput);
  return core::decode(translationIn, outputIn, {settings.zeroGap, core::isQuicklyProvenOptimal, core::solveQuickly},
                      call, onAnswer);
}

void inspect(Program program, Inspection form, const Sink& sink, const Settings& settings) {
  const core::Call call(settings, {});
  core::Output out(sink);
  if (!settings.output.format.empty()) {
    checkForTranslating(settings);
    const core::Target& target = targetOf(settings);
    Stated stated(std::move(program), settings, true, call);
    core::Recognized recognized;
    const auto lowered =
        target.writeFormula != nullptr ? std::optional(stated.lower(settings, recognized)) : std::nullopt;
    core::writeModelReport(
        {stated.provenance.get(), lowered ? &*lowered : nullptr, target.capabilities.isMilp(), recognized},
        form == Inspection::Json, out);
    return out.flush();
  }
  const core::Problem problem = ProgramAccess::problemOf(std::move(program), call);
  if (form != Inspection::Dot) {
    (form == Inspection::Json ? core::writeSummaryJson : core::writeSummaryText)(core::summarize(problem), out);
  } else if (const auto* rules = std::get_if<core::Program>(&problem)) {
    core::writeDot(*rules, out);
  } else {
    core::fail(Failure::Input, "a formula has no dependency graph to draw");
  }
  out.flush();
}

void ground(const std::vector<Input>& sources, const std::string& format, const Sink& sink, const Settings& settings,
            const Callbacks& callbacks) {
  const core::Call call(settings, callbacks);
  core::GroundingOptions grounding = core::groundingOf(settings, call);
  grounding.arguments.push_back("--output=" + format);
  core::Output out(sink);
  core::copyGrounderOutput(sources, grounding, out);
}

}  // namespace lp2x
