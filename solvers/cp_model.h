// CpModelWriter writes a formula in the terms of CP-SAT, as members of a JSON object that modules/with_ortools.py
// describes. CP-SAT's variables are the integers, and then the atoms.
#pragma once

#include "formats/io/output.h"
#include "libtranslate/formula/formula.h"

namespace lp2x::core {

class CpModelWriter {
 public:
  explicit CpModelWriter(const Formula& formula) : formula_(formula), firstAtom_(formula.ranges.size()) {}

  /// Writes what the formula has gained since the last call.
  void writeGained(Output& out);
  void writeLits(Span<Lit> lits, Output& out) const;
  /// Writes a sum as two lists, of the variables and of their factors. Returns the constant that is left over.
  Weight writeSum(const Expression& sum, Output& out) const;

 private:
  int64_t literalOf(Lit lit) const;
  void writeDomains(Output& out) const;
  void writeResources(Output& out) const;
  void writeClauses(Output& out) const;
  void writeGroupsAndRows(Output& out) const;

  const Formula& formula_;
  const int64_t firstAtom_;
  Extent written_;
  bool isFirst_ = true;
};

}  // namespace lp2x::core
