#include "tools/system/input.h"

#include <unistd.h>

#include "libtranslate/base/named.h"
#include "tools/system/grounder.h"
#include "tools/system/grounder_messages.h"
#include "tools/system/process.h"
#include "tools/system/python.h"
#include "tools/system/sources.h"

namespace lp2x::core {
namespace {

/// Parsing a longer source takes more time than starting a grounder, which can be interrupted.
constexpr uint64_t kLongestSourceInProcess = 256 << 10U;

std::vector<std::string> argumentsFor(const GroundingOptions& options) {
  std::vector<std::string> arguments = options.arguments;
  for (const std::string& constant : options.constants) arguments.push_back("--const=" + constant);
  for (const std::string& warning : options.warnings) arguments.push_back("--warn=" + warning);
  return arguments;
}

/// Old grounders lack the option for this.
void addShownSignatures(const GroundingOptions& options, Sources& sources) {
  if (options.shownSignatures.empty()) return;
  std::string text;
  for (const std::string_view signature : splitAtCommas(options.shownSignatures))
    text += fmt::format("#show {}. ", signature);
  Scanner in(bytesOf(text), "--show-preds");
  sources.add("", in);
}

class Grounding {
 public:
  Grounding(const Sources& sources, const std::vector<std::string>& files, const GroundingOptions& options)
      : sources_(sources),
        grounder_(grounderFor(sources, options)),
        messages_(options.onRemark),
        process_(commandLine(files, options), {"", "", false, options.stop, [this](std::string_view line) {
                                                 messages_.add(sources_.inOriginalTerms(std::string(line)));
                                               }}) {}

  const std::string& name() const { return grounder_.name; }
  ByteSource output() { return process_.output(); }

  /// Fails with the grounder's own errors, if it had any.
  void finish() {
    if (!process_.running()) return;
    const Process::Exit exit = process_.wait();
    if (!exit.signalled && exit.code == 0) return;
    grounder_.failIfMissing(exit.code);
    if (contains(messages_.errors(), ": error: ")) throw GrounderError(messages_.errors());
    if (!messages_.errors().empty()) fail(Failure::Input, "{}", messages_.errors());
    fail(Failure::Input, "{}: {} {}", sources_.names(), grounder_.name, exit.describe());
  }

 private:
  static Grounder grounderFor(const Sources& sources, const GroundingOptions& options) {
    if (sources.facts().scripts.python && !options.runsPythonScripts)
      fail(Failure::Input, "{}: there is a #script (python), and --no-enable-python forbids it", sources.names());
    const bool isSettled = !options.grounder.empty() || sources.facts().scripts.lua;
    return findGrounder(isSettled ? options.grounder : options.python, pythonOrDefault(options.python),
                        sources.facts().scripts);
  }

  std::vector<std::string> commandLine(const std::vector<std::string>& files, const GroundingOptions& options) const {
    std::vector<std::string> line = grounder_.command;
    for (const std::vector<std::string>& words : {argumentsFor(options), files})
      line.insert(line.end(), words.begin(), words.end());
    return line;
  }

  const Sources& sources_;
  const Grounder grounder_;
  GrounderMessages messages_;
  Process process_;
};

std::optional<Draft> groundInProcess(const Sources& sources, const std::vector<std::string>& files,
                                     const GroundingOptions& options, Report& report) {
  const SourceFacts& facts = sources.facts();
  const bool isPlain = !facts.scripts.python && !facts.scripts.lua && !facts.includesBuiltIn;
  if (!options.inProcess || !options.grounder.empty() || !isPlain || sources.size() > kLongestSourceInProcess)
    return std::nullopt;
  const std::optional<GroundText> ground = options.inProcess(argumentsFor(options), files);
  if (!ground) return std::nullopt;
  if (!ground->messages.empty()) options.onRemark(sources.inOriginalTerms(ground->messages));
  Scanner in(bytesOf(ground->aspif), sources.names() + " (ground)");
  return readDraft(in, report);
}

Draft ground(Sources& sources, const GroundingOptions& options, Report& report) {
  addShownSignatures(options, sources);
  const std::vector<std::string> files = sources.arguments(true);
  if (std::optional<Draft> draft = groundInProcess(sources, files, options, report)) return std::move(*draft);
  Grounding grounding(sources, files, options);
  Scanner in(grounding.output(), sources.names() + " (ground)");
  try {
    if (!in.text().bytes.startsWith("asp ")) {
      fail(Failure::Input, "{}: {} wrote no aspif; a #script that prints, or whose main never solves, cannot be used",
           sources.names(), grounding.name());
    }
    if (in.text().bytes.startsWith("asp 1 0 0 incremental")) {
      report.warn("a #script controls solving; lp2x takes its ground program, and runs none of its callbacks");
    }
    Draft draft = readDraft(in, report);
    grounding.finish();
    return draft;
  } catch (const Error&) {
    // Output that is cut off is only the symptom of an error that the grounder has explained.
    if (in.text().bytes.peek(1).empty()) grounding.finish();
    throw;
  }
}

}  // namespace

Scanner openScanner(const Input& input) {
  if (input.text) return {bytesOf(*input.text), input.path};
  if (input.path == "-") return {bytesOfDescriptor(STDIN_FILENO, "standard input"), "<stdin>"};
  return {bytesOfFile(input.path), input.path};
}

Draft loadDraft(const std::vector<Input>& inputs, const GroundingOptions& options, Report& report) {
  Sources sources;
  for (const Input& input : inputs) {
    Scanner in = openScanner(input);
    const InputFormat format = detectFormat(in);
    // An empty instance next to an encoding is fine; an empty input as a whole is a pipeline that broke.
    if (format == InputFormat::Source || (format == InputFormat::Empty && inputs.size() > 1)) {
      sources.add(input.text ? "" : input.path, in);
      continue;
    }
    if (inputs.size() > 1) {
      fail(Failure::Input, "{} is already ground, and cannot be combined with other files", in.name());
    }
    if (!options.constants.empty()) report.warn("-c has no effect on ground input");
    if (!options.shownSignatures.empty()) report.warn("--show-preds has no effect on ground input");
    for (const std::string& argument : options.arguments) report.warn(argument + " has no effect on ground input");
    return readDraft(in, report);
  }
  return ground(sources, options, report);
}

void copyGrounderOutput(const std::vector<Input>& inputs, const GroundingOptions& options, Output& out) {
  Sources sources;
  for (const Input& input : inputs) {
    Scanner in = openScanner(input);
    sources.add(input.text ? "" : input.path, in);
  }
  addShownSignatures(options, sources);
  Grounding grounding(sources, sources.arguments(false), options);
  ByteBuffer bytes(grounding.output());
  for (std::string_view chunk = bytes.peek(1); !chunk.empty(); chunk = bytes.peek(1)) {
    (out << chunk).flush();
    bytes.consume(chunk.size());
  }
  grounding.finish();
}

}  // namespace lp2x::core
