#pragma once

#include "formats/write/answers.h"
#include "libtranslate/solve/search/search.h"
#include "tools/cli/arguments.h"

namespace lp2x::core {

/// The options of `solve` that only say what is printed.
class OutputOptions {
 public:
  /// Declares them.
  explicit OutputOptions(Arguments& arguments);
  OutputOptions(const OutputOptions&) = delete;
  OutputOptions& operator=(const OutputOptions&) = delete;
  ~OutputOptions() = default;

  /// The grounder's option for the format, if its output is all that is asked for.
  std::optional<std::string> grounderFormat() const;
  /// The format in which the simplified program is asked for; empty if it is not.
  const std::string& simplifiedFormat() const { return pre_; }
  AnswerLayout layoutFor(const SearchOptions& search, const Words& inputs) const;

 private:
  AnswerLayout layout_;
  std::string quiet_;
  std::string format_;
  std::string mode_;
  std::string output_;
  std::string pre_;
  bool json_ = false;
  bool text_ = false;
};

}  // namespace lp2x::core
