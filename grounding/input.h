// OpenInput hides whether the user has given a ground file or sources. It opens one ground input, or starts a grounder
// on any number of sources, and reads the result step by step.
#pragma once

#include "formats/io/output.h"
#include "formats/read/aspif.h"
#include "formats/read/read.h"
#include "grounding/grounding.h"

namespace lp2x::core {

Scanner openScanner(const Input& input);
inline Scanner openScanner(const std::string& path) { return openScanner(Input{path}); }

class OpenInput {
 public:
  OpenInput(const std::vector<Input>& inputs, GroundingOptions options, Report& report);

  bool isSource() const { return !sources_.names().empty(); }
  /// If the caller has to run the `main` of a script or of incmode, this is the interpreter for that. There is then
  /// nothing to read.
  const std::optional<std::string>& pythonForMain() const { return pythonForMain_; }
  bool namesAtoms() const { return !options_.namedAtoms.empty(); }
  bool isIncmode() const { return isIncmode_; }
  const Sources& sources() const { return sources_; }
  const std::vector<std::string>& files() const { return files_; }

  Draft readFirstStep(Report& report);
  /// After the first step has been read, this tells whether more may follow. It does not wait to find out.
  bool mayHaveSteps() const { return steps_.has_value(); }
  /// Reads one more step. Returns false at the end of the input.
  bool readStep(ProgramBuilder& program);
  /// Reads on until the program is as `--step` asks. Without that option, it refuses a second step.
  void readAskedSteps(Draft& draft);

 private:
  void prepareSources();
  void refuseLostMeaning() const;
  void checkHeader(Report& report);
  template <class Read>
  auto explainingFailures(Read read);
  bool hasStep();

  const GroundingOptions options_;
  Sources sources_;
  std::vector<std::string> files_;
  std::optional<std::string> pythonForMain_;
  bool isIncmode_ = false;
  std::optional<Grounding> grounding_;
  std::optional<Scanner> in_;
  std::optional<AspifSteps> steps_;
};

[[noreturn]] void failForMissingStep(uint32_t step, uint64_t count);

/// Passes on what the grounder writes, in whatever format `options.arguments` ask for.
void copyGrounderOutput(const std::vector<Input>& inputs, const GroundingOptions& options, Output& out);

}  // namespace lp2x::core
