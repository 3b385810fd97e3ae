#include "grounding/grounding.h"

#include "system/python.h"

namespace lp2x::core {
namespace {

std::vector<std::string> commandLineOf(const Grounder& grounder, const std::vector<std::string>& files,
                                       const GroundingOptions& options) {
  std::vector<std::string> line = grounder.command;
  for (const std::vector<std::string>& words : {argumentsFor(options), files})
    line.insert(line.end(), words.begin(), words.end());
  return line;
}

}  // namespace

std::vector<std::string> argumentsFor(const InputSettings& options) {
  std::vector<std::string> arguments = options.arguments;
  for (const std::string& constant : options.constants) arguments.push_back("--const=" + constant);
  for (const std::string& warning : options.warnings) arguments.push_back("--warn=" + warning);
  return arguments;
}

Grounder grounderFor(const Sources& sources, const GroundingOptions& options) {
  if (sources.facts().scripts.python && !options.runsPythonScripts)
    fail(Failure::Input, "{}: there is a #script (python), and --no-enable-python forbids it", sources.names());
  const bool isSettled = !options.grounder.empty() || sources.facts().scripts.lua;
  Grounder grounder = findGrounder(isSettled ? options.grounder : options.python, pythonOrDefault(options.python),
                                   sources.facts().scripts);
  if (sources.hasAspif() && !readsAspif(grounder)) {
    fail(Failure::Input,
         "{}: aspif together with other files needs a grounder of version 5.6 or later: python3 -m pip install clingo",
         sources.names());
  }
  return grounder;
}

Grounding::Grounding(Grounder grounder, const Sources& sources, const std::vector<std::string>& files,
                     const GroundingOptions& options)
    : sources_(sources),
      grounder_(std::move(grounder)),
      messages_(options.onRemark),
      process_(commandLineOf(grounder_, files, options), {"", "", false, options.stop, [this](std::string_view line) {
                                                            messages_.add(sources_.inOriginalTerms(std::string(line)));
                                                          }}) {}

void Grounding::finish() {
  if (!process_.running()) return;
  const Process::Exit exit = process_.wait();
  if (exit.signalled || exit.code != 0) failForGrounder(grounder_, sources_, messages_, exit);
}

void failForGrounder(const Grounder& grounder, const Sources& sources, const GrounderMessages& messages,
                     Process::Exit exit) {
  grounder.failIfMissing(exit.code);
  if (contains(messages.errors(), ": error: ")) throw GrounderError(messages.errors());
  if (!messages.errors().empty()) fail(Failure::Input, "{}", messages.errors());
  fail(Failure::Input, "{}: {} {}", sources.names(), grounder.name, exit.describe());
}

}  // namespace lp2x::core
