#include "grounding/grounder_messages.h"

#include "formats/io/scanner.h"

namespace lp2x::core {

void GrounderMessages::add(std::string_view line) {
  constexpr std::string_view kProgramEnd = "): ";
  const bool isFatal = startsWith(line, "*** ERROR: (") && contains(line, kProgramEnd);
  if (isFatal) line.remove_prefix(line.find(kProgramEnd) + kProgramEnd.size());
  if (!startsWith(line, " ") && contains(line, ": error: ")) {
    // One mistake can be reported for each rule that the grounder makes of a statement.
    inError_ = !contains(errors_, line);
    if (inError_) errors_.append(errors_.empty() ? "" : "\n").append(line);
  } else if (isFatal) {
    inError_ = errors_.empty();
    if (inError_) errors_ = line;
  } else if (errors_.empty()) {
    onRemark_(line);
  } else if ((inError_ = inError_ && !line.empty() && !startsWith(line, "*** "))) {
    errors_.append("\n").append(line);
  }
}

}  // namespace lp2x::core
