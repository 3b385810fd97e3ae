// Every option of clingo, clingo-dl and clingcon, and what lp2x makes of it.
#pragma once

#include <string_view>

#include "libtranslate/base/span.h"

namespace lp2x::core {

struct ClingoOption {
  enum Treatment {
    Followed,  ///< it changes what is asked or printed
    Tuning,    ///< it only steers the search
    Refused,
  };
  /// An optional value is only ever attached, so that a file may follow the option.
  enum Takes { Nothing, Value, OptionalValue };

  std::string_view name;
  Treatment treatment;
  Takes takes;
  char letter = '\0';
  std::string_view refusal{};  ///< why it cannot work here
};

/// Those that a unique prefix can stand for.
Span<ClingoOption> optionsOfClingo();
Span<ClingoOption> optionsOfTheories();

}  // namespace lp2x::core
