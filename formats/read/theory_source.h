// Source for clingo-dl and clingcon, made ready for a plain grounder.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace lp2x::core {

/// The #theory block that the two systems add.
extern const std::string_view kTheoryDefinition;

struct SourceFacts {
  bool hasTheoryAtoms = false;  ///< of the two systems
  bool definesTheory = false;
  std::vector<std::string> includes{};
};

SourceFacts scanSource(std::string_view source);

/// A grounder keeps one of equal elements, while clingcon counts each. So, as there, every element of a sum gets its
/// position and the variables of its condition as further terms. `pathFor` replaces the included paths. Lines stay.
std::string rewriteSource(std::string_view source, const std::function<std::string(const std::string&)>& pathFor);

}  // namespace lp2x::core
