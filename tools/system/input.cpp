#include "tools/system/input.h"

#include <filesystem>
#include <unistd.h>

#include "tools/system/grounder.h"
#include "tools/system/process.h"

namespace lp2x::core {
namespace {

/// Collects the grounder's files. One that it could not read itself is handed over as a plain copy.
class Grounding {
 public:
  void add(const std::string& path, Scanner& in) {
    names_ += (names_.empty() ? "" : ", ") + in.name();
    if (path != "-" && !in.text().wasEncoded && std::filesystem::is_regular_file(path) && !startsWith(path, "/dev/")) {
      // gringo would take a leading dash for an option, and digits for a number of models.
      files_.push_back(path[0] == '-' || isDigit(path[0]) ? "./" + path : path);
      return;
    }
    if (!scratch_) scratch_.emplace();
    const std::string name = path == "-" ? "stdin" : std::filesystem::path(path).filename().string();
    files_.push_back(scratch_->reserve(fmt::format("{}-{}", files_.size() + 1, name)));
    writeFile(files_.back(), [&](Output& out) {
      ByteBuffer& bytes = in.text().bytes;
      for (std::string_view chunk = bytes.peek(1); !chunk.empty(); chunk = bytes.peek(1)) {
        out << chunk;
        bytes.consume(chunk.size());
      }
    });
  }

  Problem run(const GroundingOptions& options, Report& report) const {
    const Grounder grounder = findGrounder(options.grounder);
    std::vector<std::string> arguments = grounder.command;
    for (const std::string& constant : options.constants) arguments.push_back("--const=" + constant);
    arguments.insert(arguments.end(), files_.begin(), files_.end());
    Process process(arguments, {});
    const auto checkExit = [&](Process::Exit exit) {
      if (exit.signalled || exit.code != 0) {
        grounder.failIfMissing(exit.code);
        fail(Failure::Input, "{}: not aspif, smodels or DIMACS, and as source, {} {}", names_, grounder.name,
             exit.describe());
      }
    };
    Scanner in(process.output(), names_ + " (ground)");
    try {
      if (!in.text().bytes.startsWith("asp ")) {
        fail(Failure::Input, "{}: {} wrote no aspif; a #script that prints, or whose main never solves, cannot be used",
             names_, grounder.name);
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

 private:
  std::string names_;
  std::vector<std::string> files_;
  std::optional<ScratchDirectory> scratch_;
};

}  // namespace

Scanner openScanner(const std::string& path) {
  if (path == "-") return {bytesOfDescriptor(STDIN_FILENO, "standard input"), "<stdin>"};
  return {bytesOfFile(path), path};
}

Problem loadProblem(const std::vector<std::string>& paths, const GroundingOptions& options, Report& report) {
  Grounding grounding;
  for (const std::string& path : paths) {
    Scanner in = openScanner(path);
    const InputFormat format = detectFormat(in);
    // An empty instance next to an encoding is fine; an empty input as a whole is a pipeline that broke.
    if (format == InputFormat::Source || (format == InputFormat::Empty && paths.size() > 1)) {
      grounding.add(path, in);
      continue;
    }
    if (paths.size() > 1) {
      fail(Failure::Input, "{} is already ground, and cannot be combined with other files", in.name());
    }
    if (!options.constants.empty()) report.warn("-c has no effect on ground input");
    return readProblem(in, report);
  }
  return grounding.run(options, report);
}

}  // namespace lp2x::core
