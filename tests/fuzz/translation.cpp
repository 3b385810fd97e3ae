#include "formats/decode/translation.h"

#include "libtranslate/check/checker.h"
#include "tests/fuzz/fuzz.h"

void lp2x::core::fuzz(std::string_view data) {
  Scanner in(bytesOf(data), "translation");
  const Formula formula = readTranslation(in).formula;
  const Model allFalse(formula.atomCount);
  checkFormula(formula, allFalse);
  answerOf(formula.observed, allFalse);
}
