// The readers of ground input: aspif, smodels, and DIMACS with graphs. The format is told from the content, so that
// files and pipes need no option.
#pragma once

#include "formats/io/scanner.h"
#include "libtranslate/base/report.h"
#include "libtranslate/problem/problem.h"
#include "libtranslate/program/builder.h"

namespace lp2x::core {

enum class InputFormat { Empty, Aspif, Smodels, Dimacs, Source };

/// Looks at the first lines without consuming them.
InputFormat detectFormat(Scanner& in);

struct ReadOptions {
  /// Take the names as the ASPTOOLS programs do: every smodels name is shown, even one such as _edge(1,2), and so is
  /// each DIMACS variable with a comment `c VAR NAME`.
  bool asptools = false;
};

/// A problem that has been read, but whose program may still gain statements.
using Draft = std::variant<ProgramBuilder, Formula>;

/// Reads any format but Empty and Source.
Draft readDraft(Scanner& in, Report& report);
Problem finish(Draft draft, const Report& report);
inline Problem readProblem(Scanner& in, Report& report) { return finish(readDraft(in, report), report); }

/// Reads aspif or smodels.
void readProgram(Scanner& in, ProgramBuilder& builder, ReadOptions options = {});

/// Fails if anything follows the end of a ground program.
void refuseSecondStep(Scanner& in);

void readAspif(Scanner& in, ProgramBuilder& builder);
void readSmodels(Scanner& in, ProgramBuilder& builder, ReadOptions options);

/// Reads DIMACS with clasp's graph comments or MonoSAT's graph statements.
Formula readDimacs(Scanner& in, Report& report, ReadOptions options);

}  // namespace lp2x::core
