// Prints answers and the closing summary in clingo's formats, so that scripts written for clingo can read lp2x's
// output.
#pragma once

#include <deque>
#include <memory>
#include <string>

#include "formats/io/output.h"
#include "libtranslate/base/answer.h"
#include "lp2x/settings.h"

namespace lp2x::core {

std::string_view resultOf(const Outcome& outcome);
/// Returns the exit status that clingo would have.
int exitStatusOf(const Outcome& outcome, Ending ending);

/// Returns the line that lists the core's named assumptions, or an empty text if it has none.
std::string lineOf(const std::optional<Core>& core);

/// Returns the line that says why there is no optimum, or an empty text if there is one.
std::string lineOf(const std::optional<MissingOptimum>& missing);
/// Returns the value of the summary's line "Optimum".
std::string_view optimumOf(const Outcome& outcome);
std::string costsText(Span<Weight> costs, const std::optional<std::string>& realCost, std::string_view separator);

/// Returns the shown terms. With `withValues`, the values follow as further terms, whose texts are stored in `texts`.
std::vector<std::string_view> termsOf(const Answer& answer, bool withValues, std::deque<std::string>& texts);

/// The times of clasp's summary, in seconds.
struct Times {
  double total = 0;
  double solving = 0;
  double toFirstModel = 0;    ///< from the start of solving
  double afterLastModel = 0;  ///< from the last model until the search was exhausted
  double processor = 0;
};

/// What the summary tells besides the Outcome.
struct Closing {
  std::vector<Weight> costs;  ///< the lowest costs of any answer
  std::optional<std::string> realCost;
  size_t lastTermCount = 0;
  std::optional<ConsequenceCounts> consequences;
  Ending ending = Ending::ByItself;
  Times times;
  uint64_t calls = 1;
  uint64_t earlierModels = 0;  ///< the number of models in the calls before the last
};

/// Prints in one of clingo's output formats.
class AnswerPrinter {
 public:
  virtual ~AnswerPrinter() = default;
  /// Starts the output of one solve call in multi-shot solving.
  virtual void startCall() = 0;
  /// Prints one answer. `withCosts` also decides whether the counts of consequences are printed.
  virtual void print(const Answer& answer, uint64_t number, bool withTerms, bool withCosts) = 0;
  virtual void finish(const Outcome& outcome, const Closing& closing) = 0;
};

/// Prints answers as clingo does, each as soon as it is known to be wanted.
class AnswerWriter {
 public:
  AnswerWriter(Output& out, AnswerLayout layout);

  /// In multi-shot solving, `startCall` and the next function enclose each solve call.
  void startCall();
  void endCall(const Outcome& outcome);
  void write(const Answer& answer);
  /// Returns the outcome as far as the answers so far show it.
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
