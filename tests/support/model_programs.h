// Small random instances of the problems that a MILP gets inequalities for, in several spellings and with flaws that
// must keep an inequality from being added. Each gives source code.
#pragma once

#include <string>

#include "tests/support/random_programs.h"

namespace lp2x::test {

/// Trees, regions, paths and tours.
std::string randomConnection(Dice& dice);
/// Routes whose loads are limited through labels.
std::string randomLabelledRoutes(Dice& dice);
/// Routes with loads or times as differences.
std::string randomDifferenceRoutes(Dice& dice);
/// Facilities, bins and colours.
std::string randomAssignment(Dice& dice);
/// Makespans and radii.
std::string randomMaximum(Dice& dice);
/// Cycles that a transitive closure forbids.
std::string randomClosure(Dice& dice);

}  // namespace lp2x::test
