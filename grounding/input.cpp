#include "grounding/input.h"

#include <unistd.h>

#include "formats/read/source_additions.h"
#include "libtranslate/base/named.h"
#include "libtranslate/problem/stage.h"
#include "system/python.h"

namespace lp2x::core {
namespace {

/// Old grounders lack the option for this.
void addShownSignatures(const GroundingOptions& options, Sources& sources) {
  if (options.shownSignatures.empty()) return;
  std::string text;
  for (const std::string_view signature : splitAtCommas(options.shownSignatures))
    text += fmt::format("#show {}. ", signature);
  Scanner in(bytesOf(text), "--show-preds");
  sources.add("", in);
}

void warnOfGrounderOptions(const GroundingOptions& options, Report& report) {
  if (!options.constants.empty()) report.warn("-c has no effect on ground input");
  if (!options.shownSignatures.empty()) report.warn("--show-preds has no effect on ground input");
  for (const std::string& argument : options.arguments) report.warn(argument + " has no effect on ground input");
}

}  // namespace

Scanner openScanner(const Input& input) {
  if (input.text) return {bytesOf(*input.text), input.path};
  if (input.path == "-") return {bytesOfDescriptor(STDIN_FILENO, "standard input"), "<stdin>"};
  return {bytesOfFile(input.path), input.path};
}

OpenInput::OpenInput(const std::vector<Input>& inputs, GroundingOptions options, Report& report)
    : options_(std::move(options)), sources_(options_.change) {
  if (inputs.empty()) fail(Failure::Usage, "there is no input to load");
  for (const Input& input : inputs) {
    Scanner& in = in_.emplace(openScanner(input));
    const InputFormat format = detectFormat(in);
    // An empty instance next to an encoding is fine; an empty input as a whole is a pipeline that broke.
    if (format == InputFormat::Source ||
        (format != InputFormat::Smodels && format != InputFormat::Dimacs && inputs.size() > 1)) {
      sources_.add(input.text ? "" : input.path, in);
      continue;
    }
    if (inputs.size() > 1)
      fail(Failure::Input, "{} is already ground, and only aspif can be combined with other files", in.name());
    warnOfGrounderOptions(options_, report);
    return;
  }
  in_.reset();
  prepareSources();
}

void OpenInput::prepareSources() {
  addShownSignatures(options_, sources_);
  files_ = sources_.arguments(true);
  const SourceFacts& facts = sources_.facts();
  isIncmode_ = facts.includesBuiltIn && !facts.mains.python && !facts.mains.lua;
  const bool isLeft = isIncmode_ ? options_.leavesIncmode : options_.leavesMain && facts.mains.python;
  if (isLeft && !facts.scripts.lua && options_.runsPythonScripts)
    pythonForMain_ =
        pythonWithControl(options_.grounder.empty() ? pythonOrDefault(options_.python) : options_.grounder);
  if (!pythonForMain_ || isIncmode_) refuseLostMeaning();
  if (!options_.namedAtoms.empty()) {
    const std::string part = pythonForMain_ ? std::string(kNamesPart) + "(t)" : isIncmode_ ? "check(t)" : "base";
    files_.push_back(sources_.argumentFor(
        fmt::format("#program {}.\n{}", part, namingStatements(options_.namedAtoms, sources_.vocabulary()))));
  }
  if (pythonForMain_) {
    if (isIncmode_) files_.push_back(sources_.argumentFor(incmodeStatements(true)));
    return;
  }
  Grounder grounder = grounderFor(sources_, options_);
  if (isIncmode_) {
    const bool runsPython = options_.runsPythonScripts && languagesOf(grounder).python;
    files_.push_back(sources_.argumentFor(lateAtomStatements(sources_.vocabulary()) + incmodeStatements(runsPython)));
  }
  in_.emplace(grounding_.emplace(std::move(grounder), sources_, files_, options_).output(),
              sources_.names() + " (ground)");
}

/// For sources without a main that gets an lp2x.Control.
void OpenInput::refuseLostMeaning() const {
  const SourceFacts& facts = sources_.facts();
  for (const auto& [atom, theory] : facts.redefinedAtoms) {
    fail(Failure::Input,
         "{}: #theory {} defines &{} in its own way, and lp2x cannot know what that means; for the meaning that it has "
         "in "
         "clingo-dl, clingcon or clingo-lpx, leave the #theory out",
         sources_.names(), theory, atom);
  }
  if (!facts.mains.python && !facts.mains.lua) return;
  if (facts.scriptMayChangeAnswers || (options_.leavesMain && facts.scriptReadsResults)) {
    fail(Failure::Input,
         "{}: the main of its #script takes part in the solving, which needs lp2x solve, a main in Python, and the "
         "module clingo: python3 -m pip install clingo",
         sources_.names());
  }
}

/// Output that is cut off is only the symptom of an error that the grounder has explained.
template <class Read>
auto OpenInput::explainingFailures(Read read) {
  try {
    return read();
  } catch (const Error&) {
    if (grounding_ && in_->text().bytes.peek(1).empty()) grounding_->finish();
    throw;
  }
}

void OpenInput::checkHeader(Report& report) {
  if (!in_->text().bytes.startsWith("asp ")) {
    fail(Failure::Input, "{}: {} wrote no aspif; a #script that prints, or whose main never solves, cannot be used",
         sources_.names(), grounding_->name());
  }
  const SourceFacts& facts = sources_.facts();
  const bool hasKnownMain = facts.mains.python || facts.mains.lua;
  if (isIncmode_ || sources_.hasAspif() || !in_->text().bytes.startsWith("asp 1 0 0 incremental")) return;
  if (!hasKnownMain) {
    fail(Failure::Input,
         "{}: a #script has a main that lp2x cannot see, and that may take part in the solving; define it there",
         sources_.names());
  }
  if (facts.scriptReadsResults)
    report.warn("a #script controls solving; lp2x takes its ground program, and runs none of its callbacks");
}

Draft OpenInput::readFirstStep(Report& report) {
  LP2X_ASSERT(in_);
  return explainingFailures([&]() -> Draft {
    if (grounding_) checkHeader(report);
    if (detectFormat(*in_) != InputFormat::Aspif) return readDraft(*in_, report);
    ProgramBuilder program(in_->name());
    if (options_.hasReals) program.useReals("");
    if (isIncmode_) program.forgetFalseAtoms();
    if (options_.holdsBackFacts) program.holdBackFacts();
    if (isIncmode_ || (isSource() && (options_.keepsProvenance || !options_.namedAtoms.empty()))) program.takeNames();
    steps_.emplace(*in_).readStep(program);
    reportSizes(report, "read", program.unfinished(), program.heldFactCount());
    const bool isAnnounced = isSource() ? isIncmode_ : steps_->isIncremental();
    if (!isAnnounced && hasStep() && isSource()) {
      fail(Failure::Input,
           "{}: its #script solves more than once; that needs lp2x solve or --step, a main in Python, and the module "
           "clingo: python3 -m pip install clingo",
           sources_.names());
    }
    return program;
  });
}

bool OpenInput::hasStep() {
  if (steps_ && steps_->hasStep()) return true;
  steps_.reset();
  if (grounding_) grounding_->finish();
  return false;
}

bool OpenInput::readStep(ProgramBuilder& program) {
  return explainingFailures([&] {
    if (!hasStep()) return false;
    program.takeAssumptions();
    program.endStep();
    steps_->readStep(program);
    return true;
  });
}

void OpenInput::readAskedSteps(Draft& draft) {
  if (!options_.step) {
    if (hasStep())
      fail(Failure::Input, "{}: there is a second step; choose the last one to take with --step N, from 0",
           isSource() ? sources_.names() : in_->name());
    return;
  }
  auto* program = std::get_if<ProgramBuilder>(&draft);
  for (const uint32_t step : upTo(*options_.step)) {
    if (program == nullptr || !readStep(*program)) failForMissingStep(*options_.step, step + 1);
  }
}

void failForMissingStep(uint32_t step, uint64_t count) {
  fail(Failure::Input, "there is no step {}: the input has {}, counted from 0", step, count);
}

void copyGrounderOutput(const std::vector<Input>& inputs, const GroundingOptions& options, Output& out) {
  Sources sources;
  for (const Input& input : inputs) {
    Scanner in = openScanner(input);
    sources.add(input.text ? "" : input.path, in);
  }
  addShownSignatures(options, sources);
  const std::vector<std::string> files = sources.arguments(false);
  Grounding grounding(grounderFor(sources, options), sources, files, options);
  ByteBuffer bytes(grounding.output());
  for (std::string_view chunk = bytes.peek(1); !chunk.empty(); chunk = bytes.peek(1)) {
    (out << chunk).flush();
    bytes.consume(chunk.size());
  }
  grounding.finish();
}

}  // namespace lp2x::core
