#include "libtranslate/base/invariant.h"

#include <string_view>

namespace lp2x::core {

void failInvariant(const char* condition, const char* file, int line) {
  const std::string_view path = file;
  fail(Failure::Solver, "{}:{}: {} does not hold; this is a bug in lp2x, please report it",
       path.substr(path.rfind('/') + 1), line, condition);
}

}  // namespace lp2x::core
