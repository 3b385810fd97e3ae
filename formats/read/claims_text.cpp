// clingo's text and competition layouts, at any verbosity and with any separator.
#include "formats/read/terms.h"

namespace lp2x::core {
namespace {

bool startsWithAny(std::string_view line, std::initializer_list<std::string_view> openings) {
  return std::any_of(openings.begin(), openings.end(), [&](std::string_view each) { return startsWith(line, each); });
}

bool isVerdict(std::string_view line) {
  return Span<std::string_view>({"SATISFIABLE", "UNSATISFIABLE", "UNKNOWN", "OPTIMUM FOUND", "OPTIMUM", "INCONSISTENT"})
      .contains(line);
}

/// What clingo may print between two answers.
bool isProgress(std::string_view line) { return startsWithAny(line, {"%", "Progression", "***", "Reading from "}); }

bool isRowOfTable(std::string_view line) {
  const std::string_view end = line.substr(line.size() - std::min<size_t>(line.size(), 2));
  return end == " |" || end == "-|" || end == "=|";
}

/// Lines of terms with nothing between them. With --out-ifs='\n' each term has a line.
struct Block {
  bool hasHeader = false;
  std::vector<std::vector<std::string>> lines{};
  std::optional<std::vector<Weight>> costs{};
};

class TextReader {
 public:
  TextReader(Scanner& in, const IsTerm& isTerm) : in_(in), isTerm_(isTerm) {}

  /// `isWhole` tells whether the line has its line break.
  void readLine(bool isWhole) {
    std::string_view line = trimmed(in_.rest());
    if (startsWithAny(line, {"% Answer:", "% Solving...", "% Models "})) line.remove_prefix(2);
    if (startsWith(line, "Consequences")) refuseConsequences(in_);
    if (std::exchange(expectsAssignment_, line == "Assignment:")) {
      readAssignment(line, isWhole);
    } else if (expectsAssignment_) {
      isOpen_ = false;
    } else if (startsWith(line, "Cost: ")) {
      addToLastAnswer(fmt::format("{}({})", kCostPredicate, trimmed(line.substr(line.find(' ')))));
    } else if (startsWith(line, "Answer:")) {
      blocks_.push_back({true});
      isLog_ = isOpen_ = true;
      inSummary_ = false;
    } else if (line == "ANSWER") {
      isFromClingo_ = true;
      inSummary_ = false;
      if (!isOpen_) blocks_.emplace_back();
      isOpen_ = true;
    } else if (startsWith(line, "Optimization:") || startsWith(line, "COST ")) {
      readCosts(line.substr(line.find_first_of(": ") + 1));
    } else if (line == "Solving...") {
      isLog_ = hasBanner_ = true;
      isOpen_ = false;
    } else if (isVerdict(line) || startsWith(line, "Models ")) {
      if (!isVerdict(line)) modelCount_ = parseInteger(trimmed(line.substr(line.find(':') + 1)));
      isFromClingo_ = inSummary_ = true;
      isOpen_ = false;
    } else if (isOpen_ || (!isLog_ && !inSummary_) || (!isLog_ && looksLikeTerms(line))) {
      readTerms(line, isWhole);
    }
  }

  std::vector<Claim> finish() {
    if (isLog_) eraseIf(blocks_, [](const Block& block) { return !block.hasHeader; });
    if (expectsAssignment_ || (isOpen_ && !blocks_.empty() && isCutOff(blocks_.back()))) {
      in_.error("the input is cut off: it ends within an answer");
    }
    std::vector<Claim> claims;
    for (const Block& block : blocks_) {
      if (block.lines.empty()) continue;
      const bool isOne = isOneAnswer(block);
      if (isOne) claims.emplace_back();
      for (const std::vector<std::string>& terms : block.lines) {
        if (!isOne) claims.emplace_back();
        claims.back().terms.insert(claims.back().terms.end(), terms.begin(), terms.end());
      }
      claims.back().costs = block.costs;
    }
    const auto isBlankLine = [](const Claim& claim) { return claim.terms.empty() && !claim.costs; };
    if (isLog_ || isFromClingo_) return claims;
    while (claims.size() > 1 && isBlankLine(claims.back())) claims.pop_back();
    for (Claim& claim : claims) claim.mayBeGap = claims.size() > 1 && isBlankLine(claim);
    return claims;
  }

 private:
  /// The statistics start with a capital or a blank.
  bool looksLikeTerms(std::string_view line) const {
    return !line.empty() && !isBlank(in_.rest()[0]) && std::isupper(static_cast<unsigned char>(line[0])) == 0;
  }

  void readTerms(std::string_view line, bool isWhole) {
    std::vector<std::string> terms = splitTerms(line, isTerm_);
    const bool showsAny = std::any_of(terms.begin(), terms.end(), isTerm_);
    if ((!showsAny && isProgress(line)) || isRowOfTable(line)) return;
    if (!std::exchange(isOpen_, true)) blocks_.emplace_back();
    inSummary_ = false;
    hasSeveralOnALine_ = hasSeveralOnALine_ || (showsAny && terms.size() > 1);
    endsWithinLine_ = !isWhole;
    blocks_.back().lines.push_back(std::move(terms));
  }

  /// Such as x=1 y=2.
  void readAssignment(std::string_view line, bool isWhole) {
    expectsAssignment_ = hasBanner_ && !isWhole;
    for (const std::string& pair : splitTerms(line, [](std::string_view /*text*/) { return true; })) {
      const size_t equals = pair.rfind('=');
      if (equals == std::string::npos) in_.error("expected VARIABLE=VALUE, but found '{}'", excerpt(pair));
      addToLastAnswer(fmt::format("{}({},{})", kAssignmentPredicate, pair.substr(0, equals), pair.substr(equals + 1)));
    }
  }

  void addToLastAnswer(std::string term) {
    if (blocks_.empty() || blocks_.back().lines.empty() || inSummary_) in_.error("these values belong to no answer");
    blocks_.back().lines.back().push_back(std::move(term));
  }

  /// One character separates the numbers, and with --out-ifs='\n' each has a line.
  void readCosts(std::string_view text) {
    isOpen_ = false;
    if (blocks_.empty() || inSummary_) return;
    text = trimmed(text);
    if (contains(text, "bounded]"))
      return addToLastAnswer(fmt::format("{}({},1)", kMaximumPredicate, text.substr(0, text.find(' '))));
    // A cost over reals comes last. A short whole one is told from the others by their number.
    const size_t last = text.find_last_not_of("0123456789-/.") + 1;
    if (std::string term = fmt::format("{}({})", kRealCostPredicate, text.substr(last));
        !parseCost(text.substr(last)) && isTerm_(term)) {
      if (!blocks_.back().lines.empty()) addToLastAnswer(std::move(term));
      text = text.substr(0, std::max<size_t>(last, 1) - 1);
    }
    // With --quiet, the costs of answers that are not printed may follow.
    if (blocks_.back().costs && hasSeveralOnALine_) in_.error("these costs belong to no answer");
    std::vector<Weight>& costs = blocks_.back().costs ? *blocks_.back().costs : blocks_.back().costs.emplace();
    for (text = trimmed(text); !text.empty();) {
      const size_t end = std::min(text.find_first_not_of("0123456789", 1), text.size());
      const std::optional<Weight> cost = parseCost(text.substr(0, end));
      if (!cost) in_.error("expected a cost, but found '{}'", excerpt(text));
      costs.push_back(*cost);
      text = trimmed(text.substr(std::min(end + 1, text.size())));
    }
  }

  /// For the last block, if nothing closes it. Without clingo's banner, someone has picked the lines.
  bool isCutOff(const Block& block) const {
    if (block.lines.empty()) return true;
    return hasBanner_ && (endsWithinLine_ || (!hasSeveralOnALine_ && !block.lines.back().empty()));
  }

  bool isOneAnswer(const Block& block) const {
    if (block.hasHeader || block.lines.size() == 1) return true;
    if (hasSeveralOnALine_ || !isFromClingo_) return false;
    if (block.costs || modelCount_ == 1) return true;
    if (modelCount_ == static_cast<int64_t>(block.lines.size())) return false;
    fail(
        Failure::Input,
        "{}: no line has two terms, so these may be answers of clingo -V0, or the terms of --out-ifs='\\n'; run clingo "
        "without -V0",
        in_.name());
  }

  Scanner& in_;
  const IsTerm& isTerm_;
  std::vector<Block> blocks_;
  std::optional<int64_t> modelCount_;
  bool isOpen_ = false;  ///< the last block takes further lines
  bool expectsAssignment_ = false;
  bool inSummary_ = false;
  bool isLog_ = false;  ///< answers have headers
  bool hasBanner_ = false;
  bool isFromClingo_ = false;
  bool hasSeveralOnALine_ = false;
  bool endsWithinLine_ = false;
};

}  // namespace

std::optional<Weight> parseCost(std::string_view text) {
  constexpr Weight kLargest = kMaxLong / 4;
  const std::optional<int64_t> value = parseInteger(text);
  return value && -kLargest <= *value && *value <= kLargest ? value : std::nullopt;
}

void refuseConsequences(const Scanner& in) {
  fail(Failure::Input, "{}: these are brave or cautious consequences, and check takes answer sets", in.name());
}

std::vector<Claim> readClaims(Scanner& in, const IsTerm& isTerm) {
  TextReader reader(in, isTerm);
  bool isFirst = true;
  while (in.nextRawLine()) {
    const std::string_view line = trimmed(in.rest());
    if (!line.empty() && std::exchange(isFirst, false) && line[0] == '{') return readJsonClaims(in, isTerm);
    reader.readLine(in.hasLineBreak());
  }
  return reader.finish();
}

}  // namespace lp2x::core
