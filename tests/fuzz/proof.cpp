#include "formats/proof/veripb.h"
#include "libtranslate/program/canonical_order.h"
#include "tests/fuzz/fuzz.h"

/// The data is a program, and from the word lp2x on a proof about it.
void lp2x::core::fuzz(std::string_view data) {
  const size_t split = std::min(data.find("lp2x"), data.size());
  Scanner in(bytesOf(data.substr(0, split)), "input");
  Report silent;
  if (detectFormat(in) != InputFormat::Aspif) return;
  Program program = std::get<Program>(readProblem(in, silent));
  putInCanonicalOrder(program);
  Scanner proof(bytesOf(data.substr(split)), "proof");
  Output formula = discarded();
  Output derivation = discarded();
  writeForVeriPb(program, proof, formula, derivation, {});
}
