// The table of every option of clingo, clingo-dl and clingcon, with what lp2x makes of it. It lets a command line that
// was written for those systems run unchanged, or fail with a reason.
#pragma once

#include <string_view>

#include "libtranslate/base/span.h"

namespace lp2x::core {

struct ClingoOption {
  enum Treatment {
    Followed,  ///< the option changes what is asked or printed
    Tuning,    ///< the option only steers the search
    Refused,
  };
  /// An optional value is only ever attached, so that a file may follow the option.
  enum Takes { Nothing, Value, OptionalValue };

  std::string_view name;
  Treatment treatment;
  Takes takes;
  char letter = '\0';
  std::string_view refusal{};  ///< why the option cannot work in lp2x
};

/// Only these options may be abbreviated to a unique prefix.
Span<ClingoOption> optionsOfClingo();
Span<ClingoOption> optionsOfTheories();

}  // namespace lp2x::core
