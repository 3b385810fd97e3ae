// A proof is a list of lines, each a letter and some integers. docs/reference/proof-format.md defines them.
#pragma once

#include <cstdint>
#include <functional>

#include "libtranslate/base/span.h"

namespace lp2x::core {

enum class ProofLine : char {
  // These lines add axioms.
  Set = 'u',
  LoopFormula = 'l',
  Cycle = 'c',
  Ranks = 'o',
  Variable = 'v',
  // These lines are steps, which VeriPB checks. Each but the last adds a constraint.
  Clause = 'r',
  Row = 'g',
  Redundant = 'x',
  Combination = 'p',
  Deletion = 'd',
  // These lines come last.
  Answer = 'a',
  Values = 'i',
  End = 'e',
};

constexpr int kProofVersion = 1;

using ProofSink = std::function<void(ProofLine, Span<int64_t>)>;

}  // namespace lp2x::core
