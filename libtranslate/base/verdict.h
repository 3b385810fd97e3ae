#pragma once

namespace lp2x::core {

enum class Verdict { Satisfiable, Unsatisfiable, Unknown };

}  // namespace lp2x::core
