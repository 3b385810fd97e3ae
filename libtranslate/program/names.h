#pragma once

#include <string>
#include <string_view>

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Whether gringo reads `text` as a ground term and prints it back the same.
bool isGroundTerm(std::string_view text);

/// `text` as a gringo string.
std::string quoted(std::string_view text);

/// Distinct names that gringo accepts as atoms: the shown term where there is one, otherwise one after the origin.
class Names {
 public:
  /// In a program that is to be read again, a name such as -a would bring a constraint with it.
  explicit Names(const Program& program, bool withClassicalNegation = false);

  const std::string& of(Atom atom) const;
  std::string of(Lit lit) const;

  std::string of(const Rule& rule) const;
  void append(const Rule& rule, std::string& text) const;
  std::string of(const TheoryAtom& atom) const;
  std::string of(const RealAtom& atom) const;
  /// In braces, and without the constant.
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
