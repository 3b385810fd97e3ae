#pragma once

#include "formats/io/scanner.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

/// Reads a decode map into a formula: its variables, its integers and reals with their inequalities, its head cycles,
/// and what is observed.
class MapReader {
 public:
  explicit MapReader(Formula& formula) : formula_(formula) {}

  /// Reads the rest of a comment line that began with "lp2x".
  void readLine(Scanner& in);
  void finish(const Scanner& in);

  /// Empty until the version line has been read.
  const std::string& format() const { return format_; }
  bool sawEnd() const { return sawEnd_; }

 private:
  /// The parts of the last entry that further lines may extend; null for those that it does not have.
  struct OpenEntry {
    std::string* text = nullptr;
    std::vector<WeightedLit>* terms = nullptr;
    std::vector<NumberTerm>* numberTerms = nullptr;
    Weight magnitude = 0;
  };

  // Each returns whether the keyword is one of its own.
  bool readSingleLine(std::string_view keyword, Scanner& in);
  bool readOpening(std::string_view keyword, Scanner& in);
  bool readContinuation(std::string_view keyword, Scanner& in);

  bool readRealLine(std::string_view keyword, Scanner& in);

  Lit readLit(Scanner& in) const;
  /// Its text may go on in further lines, so it is read only before the next line of another kind.
  void openNumber(Rational& number, bool isFactor, Scanner& in);
  void closeNumber(const Scanner& in);

  Formula& formula_;
  std::string format_;
  bool sawEnd_ = false;
  std::vector<std::string> terms_;
  OpenEntry open_;
  Rational* number_ = nullptr;
  std::string numberText_;
  bool isFactor_ = false;
};

}  // namespace lp2x::core
