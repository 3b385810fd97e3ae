#include "lp2x/translate.h"

#include "api/conversions.h"
#include "api/program_access.h"
#include "formats/decode/decode.h"
#include "formats/print/inspection.h"
#include "formats/targets.h"
#include "libtranslate/solve/builtin/built_in_engine.h"

namespace lp2x {
namespace {

const core::Target& targetOf(const Settings& settings) {
  return core::chooseTarget(settings.output.format, settings.output.path);
}

core::Options optionsForFile(const Settings& settings) {
  core::Options options = core::Options{settings.translation};
  options.oneToOne = settings.output.oneToOne;
  options.assignments = core::Assignments::AllThatFit;
  options.indicators = settings.output.indicators;
  return options;
}

}  // namespace

std::vector<Format> formats() {
  std::vector<Format> formats;
  for (const core::Target& target : core::targets()) formats.push_back({target.name, target.description});
  return formats;
}

void checkForTranslating(const Settings& settings) { core::checkTarget(targetOf(settings), optionsForFile(settings)); }

void translate(Program program, const Settings& settings, const Sink& sink, const Callbacks& callbacks) {
  const core::Target& target = targetOf(settings);
  core::Call call(settings, callbacks);
  core::Output out(sink);
  core::Problem problem = ProgramAccess::problemUnder(settings.query, std::move(program), call);
  core::translate(std::move(problem), target, optionsForFile(settings),
                  {false, settings.output.oldWcnf, settings.output.opb2024}, out, call);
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
  const core::Problem problem = ProgramAccess::problemOf(std::move(program), call);
  core::Output out(sink);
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
