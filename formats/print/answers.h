#pragma once

#include <deque>
#include <memory>
#include <string>

#include "formats/io/output.h"
#include "libtranslate/base/answer.h"
#include "lp2x/settings.h"

namespace lp2x::core {

std::string_view resultOf(const Outcome& outcome);
/// As clingo's.
int exitStatusOf(const Outcome& outcome, Ending ending);

/// A line, unless it has no named assumptions.
std::string lineOf(const std::optional<Core>& core);

/// A line, unless it is unset.
std::string lineOf(const std::optional<MissingOptimum>& missing);
/// What a summary says of the optimum.
std::string_view optimumOf(const Outcome& outcome);
std::string costsText(Span<Weight> costs, const std::optional<std::string>& realCost, std::string_view separator);

/// The shown terms, and with `withValues` the values as further terms, whose texts go to `texts`.
std::vector<std::string_view> termsOf(const Answer& answer, bool withValues, std::deque<std::string>& texts);

/// In seconds, as clasp has them.
struct Times {
  double total = 0;
  double solving = 0;
  double toFirstModel = 0;    ///< from the start of solving
  double afterLastModel = 0;  ///< until the search was exhausted
  double processor = 0;
};

/// What the end of the output tells besides the Outcome.
struct Closing {
  std::vector<Weight> costs;  ///< the lowest
  std::optional<std::string> realCost;
  size_t lastTermCount = 0;
  std::optional<ConsequenceCounts> consequences;
  Ending ending = Ending::ByItself;
  Times times;
  uint64_t calls = 1;
  uint64_t earlierModels = 0;  ///< of the calls before the last
};

/// One of clingo's formats.
class AnswerPrinter {
 public:
  virtual ~AnswerPrinter() = default;
  /// For each call of a run in steps.
  virtual void startCall() = 0;
  /// The counts of consequences go with the costs.
  virtual void print(const Answer& answer, uint64_t number, bool withTerms, bool withCosts) = 0;
  virtual void finish(const Outcome& outcome, const Closing& closing) = 0;
};

/// Prints answers as clingo does, each as soon as it is known to be wanted.
class AnswerWriter {
 public:
  AnswerWriter(Output& out, AnswerLayout layout);

  /// For a run in steps, these two enclose each call.
  void startCall();
  void endCall(const Outcome& outcome);
  void write(const Answer& answer);
  /// What the answers so far show.
  Outcome outcomeSoFar() const;

  /// Prints the summary and returns the exit status.
  int finish(const Outcome& outcome, Ending ending, const Times& times);

 private:
  void holdBack(const Answer& answer);
  void print(const Answer& answer, bool withTerms, bool withCosts);

  Output& out_;
  const AnswerLayout layout_;
  const std::unique_ptr<AnswerPrinter> printer_;
  uint64_t calls_ = 0;
  uint64_t count_ = 0;
  uint64_t provenCount_ = 0;
  std::optional<Answer> heldBack_;
  std::string heldBackTexts_;
  Closing closing_;
};

}  // namespace lp2x::core
