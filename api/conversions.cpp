#include "api/conversions.h"

#include <istream>

#include "libtranslate/program/named_atoms.h"

namespace lp2x::core {

GroundingOptions groundingOf(const Settings& settings, const Call& call) {
  GroundingOptions grounding{settings.input};
  for (const std::string& text : settings.query.namedAssumptions)
    grounding.namedAtoms.push_back(parseAssumption(text).atom);
  for (const std::string& text : settings.query.assignments) grounding.namedAtoms.push_back(parseAssignment(text).atom);
  if (call.callbacks().onGrounderLine) grounding.onRemark = call.callbacks().onGrounderLine;
  grounding.stop = call.stop();
  return grounding;
}

Scanner scannerOf(std::istream& in, const std::string& name) {
  if (in.fail()) fail(Failure::Io, "cannot read {}", name);
  // The stream's buffer reports the end without an exception, whatever the stream's own settings.
  return {[&in](char* buffer, size_t size) {
            return static_cast<size_t>(in.rdbuf()->sgetn(buffer, static_cast<std::streamsize>(size)));
          },
          name};
}

}  // namespace lp2x::core
