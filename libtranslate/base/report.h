#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

namespace lp2x::core {

/// Hears what the stages have to say besides their result. This base ignores all of it.
class Report {
 public:
  struct Size {
    std::string_view name;
    uint64_t count;
  };

  virtual ~Report() = default;
  /// Whether each stage's result is validated, which about doubles the time of a translation.
  virtual bool validates() const {
#ifdef LP2X_SANITIZED
    return true;
#else
    return false;
#endif
  }

  virtual void warn(const std::string& /*message*/) {}
  virtual void inform(const std::string& /*message*/) {}
  /// No answer costs less than `bound` at this rank, if it is optimal at those before.
  virtual void bounded(uint32_t /*rank*/, int64_t /*bound*/) {}
  virtual void finished(std::string_view /*stage*/, std::initializer_list<Size> /*sizes*/) {}
};

}  // namespace lp2x::core
