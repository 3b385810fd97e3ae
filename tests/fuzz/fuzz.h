// The frame of the libFuzzer targets. Refusing the input is fine; any other failure is a finding.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "formats/print/inspection.h"
#include "formats/targets.h"
#include "libtranslate/solve/builtin/built_in_engine.h"
#include "libtranslate/solve/driver/driver.h"
#include "libtranslate/solve/search/search.h"

namespace lp2x::core {

void fuzz(std::string_view data);

inline Output discarded() {
  return Output([](std::string_view /*text*/) {});
}

/// Takes the problem through a back end that the data picks, and through the solver and its check.
inline void exercise(const Problem& problem, std::string_view data) {
  const size_t choice = std::hash<std::string_view>{}(data);
  Output out = discarded();
  Report silent;
  Options options;
  options.simplify = choice % 3 != 0;
  writeSummaryJson(summarize(problem), out);

  int polls = 0;
  Query few;
  few.modelLimit = 3;
  const Stop soon{[&] { return ++polls > 200 ? Urgency::Now : Urgency::None; }};
  solveOnce({problem, options, few}, builtInMembers({}, 1), silent, soon, [](const Answer& /*answer*/) {});
  translate(problem, targets()[choice % targets().size()], options, {}, out, silent);
}

inline void fuzzProgram(std::string_view data, InputFormat format) {
  Scanner in(bytesOf(data), "input");
  Report silent;
  if (detectFormat(in) == format) exercise(readProblem(in, silent), data);
}

}  // namespace lp2x::core

// NOLINTNEXTLINE(readability-identifier-naming,misc-definitions-in-headers)
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  try {
    lp2x::core::fuzz({reinterpret_cast<const char*>(data), size});
  } catch (const lp2x::Error& error) {
    if (error.failure() != lp2x::Failure::Input) std::abort();
  }
  return 0;
}
