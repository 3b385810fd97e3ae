#pragma once

#include <deque>
#include <memory>
#include <string>

#include "formats/io/output.h"
#include "libtranslate/base/answer.h"

namespace lp2x::core {

/// In the order of clingo's --outf.
enum class AnswerFormat { Text, Competition, Json, None };

/// For which answers something is printed, in the order of clingo's --quiet. The last includes all that are proven
/// best.
enum class Shown { All, Last, None };

struct AnswerLayout {
  AnswerFormat format = AnswerFormat::Text;
  Goal goal = Goal::Models;
  std::vector<std::string> inputs{};
  Shown terms = Shown::All;
  Shown costs = Shown::All;
  bool isTerse = false;  ///< only the answers and the result
  char separator = ' ';
  bool showsOptimum = true;  ///< false if the answers are not meant to get better
};

enum class Ending { ByItself, Interrupted, TimeLimit };

std::string_view resultOf(const Outcome& outcome);
/// As clingo's.
int exitStatusOf(const Outcome& outcome, Ending ending);

/// The shown terms, and with `withValues` the values as further terms, whose texts go to `texts`.
std::vector<std::string_view> termsOf(const Answer& answer, bool withValues, std::deque<std::string>& texts);

/// What the end of the output tells besides the Outcome.
struct Closing {
  std::vector<Weight> costs;  ///< the lowest
  size_t lastTermCount = 0;
  std::optional<ConsequenceCounts> consequences;
  Ending ending = Ending::ByItself;
  double seconds = 0;
};

/// One of clingo's formats.
class AnswerPrinter {
 public:
  virtual ~AnswerPrinter() = default;
  virtual void print(const Answer& answer, uint64_t number, bool withTerms, bool withCosts) = 0;
  virtual void finish(const Outcome& outcome, const Closing& closing) = 0;
};

/// Prints answers as clingo does, each as soon as it is known to be wanted. Their texts must outlive it.
class AnswerWriter {
 public:
  AnswerWriter(Output& out, AnswerLayout layout);

  void write(const Answer& answer);

  /// Prints the summary and returns the exit status.
  int finish(const Outcome& outcome, Ending ending, double seconds);

 private:
  Output& out_;
  const AnswerLayout layout_;
  const std::unique_ptr<AnswerPrinter> printer_;
  uint64_t count_ = 0;
  std::optional<Answer> heldBack_;
  Closing closing_;
};

}  // namespace lp2x::core
