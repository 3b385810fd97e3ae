// GrounderMessages sorts the lines of a grounder's standard error into errors, which become lp2x's own error, and
// remarks, which are passed on.
#pragma once

#include <functional>
#include <string>

#include "lp2x/error.h"

namespace lp2x::core {

class GrounderMessages {
 public:
  /// `onRemark` gets each line that is not part of an error, as it comes.
  explicit GrounderMessages(std::function<void(std::string_view)> onRemark) : onRemark_(std::move(onRemark)) {}

  void add(std::string_view line);
  /// Returns the errors, without the closing lines that only say that there were some.
  const std::string& errors() const { return errors_; }

 private:
  const std::function<void(std::string_view)> onRemark_;
  std::string errors_;
  bool inError_ = false;
};

}  // namespace lp2x::core
