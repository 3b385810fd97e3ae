// Reads aspif, the output of gringo, one step at a time, so that each step can be solved before the next one is ground.
#pragma once

#include "formats/io/scanner.h"
#include "libtranslate/program/builder.h"
#include "lp2x/io.h"

namespace lp2x::core {

class AspifSteps {
 public:
  /// Reads the header, if there is one.
  explicit AspifSteps(Scanner& in, bool isHeaderOptional = false);

  /// True if the header announces several steps.
  bool isIncremental() const { return isIncremental_; }
  /// True if another step follows. On a pipe, this may have to wait for the writer.
  bool hasStep();
  /// Adds the statements of the next step to the builder, except for the retracted ones.
  void readStep(ProgramBuilder& builder, Retracted retracted = {});

 private:
  class Reader;

  Scanner& in_;
  int64_t version_ = 1;
  bool isIncremental_ = false;
  bool isAtStatement_ = false;
  Interner<char> texts_;
  IntegerMap<uint32_t> textOfTerm_;
};

}  // namespace lp2x::core
