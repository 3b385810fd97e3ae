// The writers, one for each output format. They only print, since lowering has already removed what a format cannot
// express. A writer that must refuse its input does so before it prints anything.
#pragma once

#include "formats/io/output.h"
#include "libtranslate/base/report.h"
#include "libtranslate/lower/lowered.h"
#include "libtranslate/program/program.h"

namespace lp2x::core {

class RowNames;

struct Style {
  /// Follow the conventions of the ASPTOOLS programs: the input's atom numbers, `c VAR NAME` and `var_N`.
  bool asptools = false;
  /// Write `p wcnf` with a top weight, instead of `h` lines.
  bool oldWcnf = false;
  /// Write the header of the 2024 pseudo-Boolean competition, which clasp refuses.
  bool opb2024 = false;
  /// If this is set, constraints get names, and rows are turned the way that a person would write them.
  const RowNames* rowNames = nullptr;

  Output& writeVariable(uint32_t number, Output& out) const {
    return (asptools ? out << "var_" : out << 'x') << number;
  }
};

void writeAspif(Program& program, const Style& style, Output& out, Report& report);
void writeSmodels(Program& program, const Style& style, Output& out, Report& report);
void writeText(Program& program, const Style& style, Output& out, Report& report);

void writeGraphCnf(const Lowered& lowered, const Style& style, Output& out, Report& report);
void writeCnf(const Lowered& lowered, const Style& style, Output& out, Report& report);
void writeWcnf(const Lowered& lowered, const Style& style, Output& out, Report& report);
void writeQdimacs(const Lowered& lowered, const Style& style, Output& out, Report& report);
void writeOpb(const Lowered& lowered, const Style& style, Output& out, Report& report);
void writeSmt(const Lowered& lowered, const Style& style, Output& out, Report& report);
void writeSmtBv(const Lowered& lowered, const Style& style, Output& out, Report& report);
void writeSmtPb(const Lowered& lowered, const Style& style, Output& out, Report& report);
void writeLp(const Lowered& lowered, const Style& style, Output& out, Report& report);
void writeMps(const Lowered& lowered, const Style& style, Output& out, Report& report);
void writeFzn(const Lowered& lowered, const Style& style, Output& out, Report& report);
void writeFormulaAsText(const Formula& formula, Output& out);

}  // namespace lp2x::core
