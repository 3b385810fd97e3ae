// A Speller turns any text into a name that is legal for every solver of a format, and distinct from all its others.
#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

namespace lp2x::core {

enum class NameSyntax { Milp, Smt, FlatZinc };

class Speller {
 public:
  explicit Speller(NameSyntax syntax) : syntax_(syntax) {}

  std::string variable(std::string_view text);
  /// Returns the next name for a row from this place, which is a file with a line, or a kind of row.
  std::string row(std::string_view file, std::string_view lines);

 private:
  /// Adds a number to a name that has been given before.
  std::string distinct(const std::string& name, char separator, bool isAlwaysNumbered);

  const NameSyntax syntax_;
  std::unordered_map<std::string, uint64_t> counts_;
};

}  // namespace lp2x::core
