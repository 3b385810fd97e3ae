#pragma once

#include "formats/write/answers.h"
#include "tools/system/signals.h"

namespace lp2x::core {

/// What `write` prints for a run that ends before it has any result.
inline LastWords lastWordsOf(const std::function<void(Ending, Output&)>& write) {
  const auto textFor = [&](Ending ending) {
    std::string text;
    Output out([&](std::string_view chunk) { text += chunk; });
    write(ending, out);
    return text;
  };
  return {textFor(Ending::Interrupted), textFor(Ending::TimeLimit)};
}

inline Ending endingSoFar() {
  return timedOut() ? Ending::TimeLimit : interrupted() ? Ending::Interrupted : Ending::ByItself;
}

}  // namespace lp2x::core
