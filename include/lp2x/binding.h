// Helpers for a binding to another language, or to another process. They reduce answers and the whole interface of
// propagators to bytes and lists of integers, so that a binding needs no wrapper for each class.
#pragma once

#include <functional>

#include "lp2x/propagator.h"
#include "lp2x/results.h"

namespace lp2x {

/// Packs an answer whose query lists atoms. Five 32-bit integers come first: whether it is proven best, the number of
/// open consequences or -1, the number of costs, the number of truth values, and 0. Then come the costs in 64 bits, and
/// a byte for each atom from 0 on, where atom 0 is true and those beyond the last are false. The rest is three lists of
/// lines with zero bytes between them: the consequences, the shown values as terms, and the hidden values as terms.
std::string packedAnswer(const Answer& answer);

/// Stands for the propagators of another language. It must outlive every solve call on their program.
class ForeignPropagators {
 public:
  /// Gets the number of a propagator, the name of its function, and the changes or the fallback. It returns the
  /// decision, or 0.
  using Listener = std::function<int32_t(uint32_t number, std::string_view function, const std::vector<int32_t>&)>;

  explicit ForeignPropagators(Listener listener) : listener_(std::move(listener)) {}

  /// Makes the next propagator, of which the listener hears only for the functions with these names.
  std::shared_ptr<Propagator> add(std::vector<std::string> functions);
  /// While the listener runs, this calls a function of the current PropagateInit, PropagateControl or Assignment.
  /// api/binding.cpp lists the requests.
  int32_t ask(std::string_view request, const std::vector<int32_t>& arguments) const;

  /// What the current call of the listener may use.
  struct Context {
    PropagateInit* init = nullptr;
    PropagateControl* control = nullptr;
    const Assignment* assignment = nullptr;
  };

 private:
  class Proxy;

  const Listener listener_;
  Context context_;
  uint32_t count_ = 0;
};

}  // namespace lp2x
