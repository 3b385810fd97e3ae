#pragma once

#include "formats/io/scanner.h"
#include "libtranslate/program/builder.h"
#include "lp2x/io.h"

namespace lp2x::core {

/// Reads aspif step by step.
class AspifSteps {
 public:
  /// Reads the header, if there is one.
  explicit AspifSteps(Scanner& in, bool isHeaderOptional = false);

  /// Whether the header announces several steps.
  bool isIncremental() const { return isIncremental_; }
  /// It may have to wait for the writer.
  bool hasStep();
  /// It passes over the retracted statements.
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
