// Turns a program and a proof about it into the two files that VeriPB checks. Nothing in the proof is believed. Its
// sets and cycles only select axioms, its answer is checked, and all else becomes rules that VeriPB verifies. Since
// only numbers are copied, a proof cannot smuggle in any other rule, such as an unchecked assumption.
#pragma once

#include "formats/io/output.h"
#include "formats/io/scanner.h"
#include "libtranslate/base/stop.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Returns the costs that are optimal if VeriPB confirms the refutation, or none for the claim that there is no answer
/// set. Fails with Failure::Input if the proof is malformed or does not fit the program.
std::vector<Weight> writeForVeriPb(const Program& program, Scanner& proof, Output& formula, Output& derivation,
                                   const Stop& stop);

}  // namespace lp2x::core
