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
  std::vector<std::string> namedAtoms{};  ///< that must be found by their names, even if they are hidden
  Sources::Change change{};
  bool leavesMain = false;  ///< of a Python script, to the caller
  bool leavesIncmode = false;
};

/// As the grounder takes them.
std::vector<std::string> argumentsFor(const InputSettings& options);

/// Refuses a script that the options forbid.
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

/// For one that has ended in a failure.
[[noreturn]] void failForGrounder(const Grounder& grounder, const Sources& sources, const GrounderMessages& messages,
                                  Process::Exit exit);

}  // namespace lp2x::core
