// From the types of the public interface to those of the stages.
#pragma once

#include <iosfwd>

#include "api/call.h"
#include "grounding/input.h"
#include "libtranslate/lower/options.h"

namespace lp2x::core {

GroundingOptions groundingOf(const Settings& settings, const Call& call);
/// `name` is for error messages.
Scanner scannerOf(std::istream& in, const std::string& name);

/// A grounder that is stopped looks like one that has failed.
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
