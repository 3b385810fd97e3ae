#pragma once

#include "libtranslate/program/program.h"

namespace lp2x::core {

/// For a program with nothing but differences. Gives a model the least values from 0 up that its constraints allow, so
/// that a schedule starts everything as early as it can. A variable of an objective stays where it is.
void setLeastValues(const Program& program, Model& model);

}  // namespace lp2x::core
