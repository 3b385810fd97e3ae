// Difference constraints leave a solver a choice of values. Taking the least ones makes every solver print the same
// schedule, in which everything starts as early as it can.
#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// Gives a model of a program with nothing but differences the least values from 0 up that its constraints allow. A
/// variable of an objective stays where it is.
void setLeastValues(const Program& program, Model& model);

}  // namespace lp2x::core
