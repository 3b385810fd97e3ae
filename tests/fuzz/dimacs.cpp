#include "tests/fuzz/fuzz.h"

void lp2x::core::fuzz(std::string_view data) {
  Scanner in(bytesOf(data), "input");
  Report silent;
  const Problem formula = readDimacs(in, silent, {data.size() % 8 == 0});
  // A million free variables are legal, but would make each run slow.
  if (std::get<Formula>(formula).atomCount < 1000) exercise(formula, data);
}
