// These helpers turn the types of the public interface into those that the grounder and the readers take.
#pragma once

#include <iosfwd>

#include "api/call.h"
#include "grounding/input.h"
#include "libtranslate/lower/options.h"

namespace lp2x::core {

GroundingOptions groundingOf(const Settings& settings, const Call& call);
/// Returns a scanner over the stream. Its error messages call the input `name`.
Scanner scannerOf(std::istream& in, const std::string& name);

/// Runs work that uses a grounder. A grounder that is stopped looks like one that has failed, so this throws Stopped in
/// place of that failure.
template <class Work>
auto stoppable(const Call& call, Work work) {
  try {
    return work();
  } catch (const Error&) {
    if (call.stop()()) throw Stopped();
    throw;
  }
}

}  // namespace lp2x::core
