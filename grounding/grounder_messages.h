#pragma once

#include <functional>
#include <string>

#include "lp2x/error.h"

namespace lp2x::core {

/// Sorts the lines of a grounder's standard error into its errors and all else.
class GrounderMessages {
 public:
  /// `onRemark` gets each line that is not part of an error, as it comes.
  explicit GrounderMessages(std::function<void(std::string_view)> onRemark) : onRemark_(std::move(onRemark)) {}

  void add(std::string_view line);
  /// Without the closing lines that only say that there were errors.
  const std::string& errors() const { return errors_; }

 private:
  const std::function<void(std::string_view)> onRemark_;
  std::string errors_;
  bool inError_ = false;
};

}  // namespace lp2x::core
