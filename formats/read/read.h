#pragma once

#include "formats/io/scanner.h"
#include "libtranslate/base/report.h"
#include "libtranslate/problem.h"

namespace lp2x::core {

enum class InputFormat { Empty, Aspif, Smodels, Dimacs, Source };

/// Looks at the first lines without consuming them.
InputFormat detectFormat(Scanner& in);

struct ReadOptions {
  /// Whether smodels names such as _edge(1,2) are shown terms besides being edges.
  bool showReservedNames = false;
};

/// Reads any format but Empty and Source.
Problem readProblem(Scanner& in, Report& report, ReadOptions options = {});

Program readAspif(Scanner& in);
Program readSmodels(Scanner& in, ReadOptions options);

/// DIMACS with clasp's graph comments or MonoSAT's graph statements.
Formula readDimacs(Scanner& in, Report& report);

}  // namespace lp2x::core
