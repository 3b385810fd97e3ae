#include "tests/fuzz/fuzz.h"

void lp2x::core::fuzz(std::string_view data) { fuzzProgram(data, InputFormat::Smodels); }
