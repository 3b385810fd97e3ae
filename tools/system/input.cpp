#include "tools/system/input.h"

#include <unistd.h>

#include "tools/system/grounder.h"
#include "tools/system/process.h"
#include "tools/system/sources.h"

namespace lp2x::core {
namespace {

Problem ground(Sources& sources, const GroundingOptions& options, Report& report) {
  const std::string& names = sources.names();
  const Grounder grounder = findGrounder(options.grounder);
  std::vector<std::string> arguments = grounder.command;
  for (const std::string& constant : options.constants) arguments.push_back("--const=" + constant);
  for (const std::string& warning : options.warnings) arguments.push_back("--warn=" + warning);
  for (std::string& file : sources.arguments()) arguments.push_back(std::move(file));
  Process process(arguments, {options.errorPath, "", false, options.stop});
  const auto checkExit = [&](Process::Exit exit) {
    if (exit.signalled || exit.code != 0) {
      grounder.failIfMissing(exit.code);
      fail(Failure::Input, "{}: not aspif, smodels or DIMACS, and as source, {} {}", names, grounder.name,
           exit.describe());
    }
  };
  Scanner in(process.output(), names + " (ground)");
  try {
    if (!in.text().bytes.startsWith("asp ")) {
      fail(Failure::Input, "{}: {} wrote no aspif; a #script that prints, or whose main never solves, cannot be used",
           names, grounder.name);
    }
    if (in.text().bytes.startsWith("asp 1 0 0 incremental")) {
      report.warn("a #script controls solving; lp2x takes its ground program, and runs none of its callbacks");
    }
    Problem problem = readProblem(in, report);
    checkExit(process.wait());
    return problem;
  } catch (const Error&) {
    // Output that is cut off is only the symptom of an error that the grounder has explained.
    if (process.running() && in.text().bytes.peek(1).empty()) checkExit(process.wait());
    throw;
  }
}

}  // namespace

Scanner openScanner(const std::string& path) {
  if (path == "-") return {bytesOfDescriptor(STDIN_FILENO, "standard input"), "<stdin>"};
  return {bytesOfFile(path), path};
}

Problem loadProblem(const std::vector<std::string>& paths, const GroundingOptions& options, Report& report) {
  Sources sources;
  for (const std::string& path : paths) {
    Scanner in = openScanner(path);
    const InputFormat format = detectFormat(in);
    // An empty instance next to an encoding is fine; an empty input as a whole is a pipeline that broke.
    if (format == InputFormat::Source || (format == InputFormat::Empty && paths.size() > 1)) {
      sources.add(path, in);
      continue;
    }
    if (paths.size() > 1) {
      fail(Failure::Input, "{} is already ground, and cannot be combined with other files", in.name());
    }
    if (!options.constants.empty()) report.warn("-c has no effect on ground input");
    return readProblem(in, report);
  }
  return ground(sources, options, report);
}

}  // namespace lp2x::core
