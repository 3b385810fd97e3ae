// Names gives every atom a distinct name that gringo accepts, for the text format and for messages. It is the shown
// term where there is one, and otherwise follows the atom's Origin.
#pragma once

#include <string>
#include <string_view>

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// True if gringo reads `text` as a ground term and prints it back the same.
bool isGroundTerm(std::string_view text);

/// Quotes `text` as a gringo string.
std::string quoted(std::string_view text);

class Names {
 public:
  /// Names such as -a are off by default, since gringo would add a constraint for them when it reads the program again.
  explicit Names(const Program& program, bool withClassicalNegation = false);

  const std::string& of(Atom atom) const;
  std::string of(Lit lit) const;

  std::string of(const Rule& rule) const;
  void append(const Rule& rule, std::string& text) const;
  std::string of(const TheoryAtom& atom) const;
  std::string of(const RealAtom& atom) const;
  /// Prints the elements of a theory atom in braces, without the constant.
  std::string elementsOf(const Expression& expression, Span<Product> products = {}) const;

 private:
  std::string spell(Atom atom) const;
  void append(const Body& body, std::string& text) const;
  std::string withCondition(const std::string& element, Lit condition) const;

  const Program& program_;
  Table<Atom, uint32_t> termOf_;
  mutable Table<Atom, std::string> known_;
  std::string prefix_;  ///< keeps our predicates apart from the user's
};

}  // namespace lp2x::core
