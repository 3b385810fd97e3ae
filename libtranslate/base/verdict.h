// The answer of a solver to one question. It is Unknown if the solver was stopped or has spent its budget.
#pragma once

namespace lp2x::core {

enum class Verdict { Satisfiable, Unsatisfiable, Unknown };

}  // namespace lp2x::core
