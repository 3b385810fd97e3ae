// Runs a grounder as a subprocess whose output is read while it grounds. This is how every source is ground that needs
// no Control.
#pragma once

#include "grounding/grounder.h"
#include "grounding/grounder_messages.h"
#include "grounding/sources.h"
#include "lp2x/settings.h"
#include "system/process.h"

namespace lp2x::core {

struct GroundingOptions : InputSettings {
  /// Gets each line of the grounder's remarks. Its errors become ours.
  std::function<void(std::string_view)> onRemark = [](std::string_view /*line*/) {};
  Stop stop{};
  std::vector<std::string> namedAtoms{};  ///< atoms that must be found by their names, even if they are hidden
  Sources::Change change{};
  bool leavesMain = false;  ///< the caller, and not the grounder, will run the `main` of a Python script
  bool leavesIncmode = false;
  bool holdsBackFacts = false;  ///< the caller may have no use for facts that nothing mentions
};

/// Returns the settings as arguments of the grounder.
std::vector<std::string> argumentsFor(const InputSettings& options);

/// Chooses the grounder for these sources. Refuses a script that the options forbid.
Grounder grounderFor(const Sources& sources, const GroundingOptions& options);

/// A grounder at work. The sources must outlive it.
class Grounding {
 public:
  Grounding(Grounder grounder, const Sources& sources, const std::vector<std::string>& files,
            const GroundingOptions& options);

  const std::string& name() const { return grounder_.name; }
  ByteSource output() { return process_.output(); }
  /// Fails with the grounder's own errors, if it had any.
  void finish();

 private:
  const Sources& sources_;
  const Grounder grounder_;
  GrounderMessages messages_;
  Process process_;
};

/// Reports the errors of a grounder that has failed.
[[noreturn]] void failForGrounder(const Grounder& grounder, const Sources& sources, const GrounderMessages& messages,
                                  Process::Exit exit);

}  // namespace lp2x::core
