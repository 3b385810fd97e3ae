// MapReader reads a decode map of any version into a formula: its variables, its integers and reals with their
// inequalities, its head cycles, and what is observed.
#pragma once

#include "formats/io/scanner.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

class MapReader {
 public:
  explicit MapReader(Formula& formula) : formula_(formula) {}

  /// Reads the rest of a comment line that began with "lp2x".
  void readLine(Scanner& in);
  void finish(const Scanner& in);

  /// The name of the translation's format. It is empty until the version line has been read.
  const std::string& format() const { return format_; }
  bool sawEnd() const { return sawEnd_; }

 private:
  /// Points to the parts of the last entry that further lines may extend. A part that the entry lacks is null.
  struct OpenEntry {
    std::string* text = nullptr;
    std::vector<WeightedLit>* terms = nullptr;
    std::vector<NumberTerm>* numberTerms = nullptr;
    Weight magnitude = 0;
  };

  // Each of these functions reads one kind of line, and returns false if the keyword is of another kind.
  bool readSingleLine(std::string_view keyword, Scanner& in);
  bool readOpening(std::string_view keyword, Scanner& in);
  bool readContinuation(std::string_view keyword, Scanner& in);

  bool readRealLine(std::string_view keyword, Scanner& in);

  Lit readLit(Scanner& in) const;
  /// Starts a number whose digits may go on in further lines. It is parsed before the next line of another kind.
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
