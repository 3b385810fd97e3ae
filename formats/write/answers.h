#pragma once

#include <memory>
#include <string>

#include "formats/io/output.h"
#include "libtranslate/base/answer.h"

namespace lp2x::core {

struct AnswerLayout {
  bool json = false;
  Goal goal = Goal::Models;
  std::vector<std::string> inputs;
};

enum class Ending { ByItself, Interrupted, TimeLimit };

/// Prints answers as clingo does, each as soon as it arrives.
class AnswerWriter {
 public:
  AnswerWriter(Output& out, AnswerLayout layout) : out_(out), layout_(std::move(layout)) {}

  void write(const Answer& answer);

  /// Prints the summary and returns clingo's exit status.
  int finish(const Outcome& outcome, Ending ending, double seconds);

 private:
  void openJson();
  void finishText(const Outcome& outcome);
  void finishJson(const Outcome& outcome, Ending ending, double seconds);

  Output& out_;
  AnswerLayout layout_;
  uint64_t written_ = 0;
  size_t lastTermCount_ = 0;
  std::optional<ConsequenceCounts> lastConsequences_;
  std::vector<Weight> lastCosts_;
};

/// `text` as a JSON string. Bytes that are not UTF-8 become U+FFFD.
std::string jsonString(std::string_view text);

}  // namespace lp2x::core
