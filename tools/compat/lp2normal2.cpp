#include "libtranslate/passes/passes.h"
#include "tools/compat/compat.h"

namespace lp2x::core {
namespace {

int run(int argc, char** argv) {
  bool keepChoices = false;
  Expansion cardinalities;
  Expansion weights;
  std::string_view format = "smodels";
  const std::vector<Flag> flags{
      {"-k", "keep choice rules", sets(keepChoices, true)},
      {"-ck -kc -cR", "keep cardinality rules", sets(cardinalities, {true, nullptr})},
      {"-cc", "choose an encoding for each cardinality rule (the default)", sets(cardinalities, {})},
      {"-cu -ct -ch -cs -cn", "cardinality rules by a unary counter", sets(cardinalities, {false, &kCounter})},
      {"-ca -cb", "cardinality rules by adders", sets(cardinalities, {false, &kAdder})},
      {"-wk -kw -wR", "keep weight rules", sets(weights, {true, nullptr})},
      {"-ws -wz", "weight rules by a unary counter", sets(weights, {false, &kCounter})},
      {"-wb -we", "weight rules by a BDD", sets(weights, {false, &kBdd})},
      {"-wm -wu -wq", "weight rules by counters in a binary radix", sets(weights, {false, &kRadix})},
      {"-wa", "weight rules by adders", sets(weights, {false, &kAdder})},
      {"-ok -ko", "keep minimize statements (the default)", [](std::string_view /*value*/) {}},
      {"-v", "print readable rules", sets<std::string_view>(format, "text")},
  };
  return runCompat("lp2normal2", flags, argc, argv, [&](Scanner& in, Output& out, Report& report) {
    Program program = readNamedProgram(in, false);
    expandWeightBodies(program, cardinalities, weights);
    if (!keepChoices) expandChoices(program);
    writeNamedProgram(program, format, out, report);
  });
}

}  // namespace
}  // namespace lp2x::core

int main(int argc, char** argv) { return lp2x::core::run(argc, argv); }
