// `fail` throws an lp2x::Error with a formatted message. It is how all code reports bad input and failing solvers.
#pragma once

#include <fmt/core.h>
#include <utility>

#include "lp2x/error.h"

namespace lp2x::core {

template <class... Args>
[[noreturn]] void fail(Failure failure, fmt::format_string<Args...> message, Args&&... args) {
  throw Error(failure, fmt::format(message, std::forward<Args>(args)...));
}

}  // namespace lp2x::core
