// A Report hears what the stages have to say besides their result: warnings, sizes and bounds. It keeps the translation
// free of I/O. The base class ignores everything.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

namespace lp2x::core {

class Report {
 public:
  struct Size {
    std::string_view name;
    uint64_t count;
  };

  virtual ~Report() = default;
  /// True if each stage's result is to be validated, which about doubles the time of a translation.
  virtual bool validates() const {
#ifdef LP2X_SANITIZED
    return true;
#else
    return false;
#endif
  }

  virtual void warn(const std::string& /*message*/) {}
  virtual void inform(const std::string& /*message*/) {}
  /// Hears that no answer costs less than `bound` at this rank, if it is optimal at the ranks before.
  virtual void bounded(uint32_t /*rank*/, int64_t /*bound*/) {}
  virtual void finished(std::string_view /*stage*/, std::initializer_list<Size> /*sizes*/) {}
};

}  // namespace lp2x::core
