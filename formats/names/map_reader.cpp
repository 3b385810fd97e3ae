#include "formats/names/map_reader.h"

#include <cstdlib>

#include "formats/names/map.h"

namespace lp2x::core {
namespace {

/// No sum of these times values can overflow a Wide.
constexpr Weight kLargestFactor = Weight{1} << 34U;

std::string readText(Scanner& in) {
  const std::string_view escaped = in.word();
  std::string text;
  for (size_t at = 0; at < escaped.size(); ++at) {
    if (escaped[at] != '%') {
      text += escaped[at];
      continue;
    }
    const size_t high = at + 2 < escaped.size() ? kHexDigits.find(escaped[++at]) : std::string_view::npos;
    const size_t low = high != std::string_view::npos ? kHexDigits.find(escaped[++at]) : high;
    if (low == std::string_view::npos) in.error("a broken escape in '{}'", excerpt(escaped));
    text += static_cast<char>(high << 4U | low);
  }
  return text;
}

Weight readValue(Scanner& in) { return in.integer("a value", -kUnbounded, kUnbounded); }

void readRule(HeadKind kind, Scanner& in, Loops& loops) {
  std::vector<Atom> head;
  for (uint32_t count = in.count("the size of a head"); count > 0; --count) {
    head.push_back(Atom{static_cast<uint32_t>(in.integer("a member", 1, loops.memberCount))});
  }
  const Weight bound = in.integer("a bound", kMinInt, kMaxInt);
  const int64_t highest = loops.atomCount() - 1;
  std::vector<WeightedLit> terms;
  while (!in.atLineEnd()) {
    const Lit lit = litOfNumber(in.integer("a literal", -highest, highest));
    terms.push_back({lit, in.integer("a weight", 0, kMaxInt)});
  }
  loops.rules.addWeighted(kind, head, bound, terms);
}

}  // namespace

void MapReader::readLine(Scanner& in) {
  const std::string_view keyword = in.word();
  if (keyword != "more") closeNumber(in);
  if (!readOpening(keyword, in) && !readContinuation(keyword, in) && !readSingleLine(keyword, in) &&
      !readRealLine(keyword, in)) {
    in.error("unexpected 'lp2x {}'", excerpt(keyword));
  }
  in.expectLineEnd();
}

bool MapReader::readSingleLine(std::string_view keyword, Scanner& in) {
  Observed& observed = formula_.observed;
  if (keyword == "version") {
    const uint32_t version = in.count("a version");
    if (version < 1 || version > kMapVersion) {
      in.error("this translation has format version {}, which needs a newer lp2x", version);
    }
    format_ = in.word();
  } else if (keyword == "variables" && formula_.variableCount() == 0) {
    formula_.atomCount += static_cast<uint32_t>(in.integer("the number of variables", 0, kMaxInt - 1));
  } else if (keyword == "range") {
    const Weight least = readValue(in);
    formula_.ranges.add({least, in.integer("a value", least, kUnbounded)});
  } else if (keyword == "assignment") {
    observed.valueStyle = ValueStyle::Assignment;
  } else if (keyword == "project") {
    if (!observed.projection) observed.projection.emplace();
    while (!in.atLineEnd()) observed.projection->push_back(readLit(in));
  } else if (keyword == "when" && !observed.values.empty()) {
    Value& value = observed.values.back();
    if (value.isAlwaysShown()) value.shownIf.clear();
    while (!in.atLineEnd()) value.shownIf.push_back(readLit(in));
  } else if (keyword == "floor" && !observed.objectives.empty()) {
    observed.objectives.back().floor = readValue(in);
  } else if (keyword == "loops") {
    Loops& loops = formula_.headCycles.emplace_back();
    loops.memberCount = in.count("the number of members");
    while (!in.atLineEnd()) loops.images.push_back(in.skipWord("false") ? kFalse : readLit(in));
    if (loops.memberCount >= loops.atomCount()) in.error("there are more members than atoms");
  } else if ((keyword == "rule" || keyword == "choice") && !formula_.headCycles.empty()) {
    readRule(keyword == "rule" ? HeadKind::Disjunction : HeadKind::Choice, in, formula_.headCycles.back());
  } else if (keyword == "end") {
    sawEnd_ = true;
  } else {
    return false;
  }
  return true;
}

bool MapReader::readOpening(std::string_view keyword, Scanner& in) {
  Observed& observed = formula_.observed;
  if (keyword == "show") {
    observed.shown.push_back(readLit(in));
    open_ = {&terms_.emplace_back(readText(in))};
  } else if (keyword == "value") {
    const Weight constant = readValue(in);
    Value& value = observed.values.emplace_back(Value{readText(in), {constant}});
    open_ = {&value.name, &value.expression.terms, &value.expression.numberTerms, std::abs(constant)};
  } else if (keyword == "at-most") {
    const Lit condition = readLit(in);
    open_ = {nullptr, nullptr, &formula_.inequalities.emplace_back(Inequality{condition, {}, readValue(in)}).terms};
  } else if (keyword == "cost") {
    Objective& objective = observed.objectives.emplace_back();
    objective.priority = static_cast<int32_t>(in.integer("a priority", kMinInt, kMaxInt));
    objective.constant = in.integer("a cost", -kMaxLong, kMaxLong);
    open_ = {nullptr, &objective.terms, &objective.numberTerms, std::abs(objective.constant)};
  } else {
    return false;
  }
  return true;
}

bool MapReader::readContinuation(std::string_view keyword, Scanner& in) {
  if (keyword == "more" && open_.text != nullptr) {
    *open_.text += readText(in);
  } else if (keyword == "weights" && open_.terms != nullptr) {
    while (!in.atLineEnd()) {
      const Lit lit = readLit(in);
      open_.terms->push_back({lit, in.integer("a weight", 0, kMaxLong - open_.magnitude)});
      open_.magnitude += open_.terms->back().weight;
    }
  } else if (keyword == "scaled" && open_.numberTerms != nullptr) {
    while (!in.atLineEnd()) {
      const Number variable{static_cast<uint32_t>(in.integer("an integer", 0, int64_t{formula_.ranges.size()} - 1))};
      open_.numberTerms->push_back({variable, in.integer("a factor", -kLargestFactor, kLargestFactor)});
    }
  } else {
    return false;
  }
  return true;
}

bool MapReader::readRealLine(std::string_view keyword, Scanner& in) {
  Reals& reals = formula_.observed.reals;
  if (keyword == "reals") {
    formula_.observed.valueStyle = ValueStyle::Real;
    return true;
  }
  if (!formula_.observed.hasReals()) return false;
  if (keyword == "real" || keyword == "whole") {
    const bool isShown = !in.atLineEnd();
    open_ = {&reals.variables[reals.variables.add({isShown ? readText(in) : "", isShown, keyword == "whole"})].name};
  } else if ((keyword == "real-at-most" || keyword == "real-below") && !reals.objective) {
    openNumber(reals.inequalities.emplace_back(RealInequality{readLit(in), {}, {}, keyword == "real-below"}).bound,
               false, in);
  } else if (keyword == "real-cost" || keyword == "real-loss") {
    openNumber(reals.objective.emplace(RealObjective{{}, keyword == "real-loss"}).sum.constant, false, in);
  } else if (keyword == "times" && (reals.objective || !reals.inequalities.empty())) {
    const bool isFirst = reals.objective || reals.inequalities.back().terms.empty();
    const int64_t lowest = isFirst ? 0 : int64_t{reals.inequalities.back().terms.back().variable} + 1;
    const auto variable = static_cast<uint32_t>(in.integer("a real", lowest, int64_t{reals.variables.size()} - 1));
    openNumber(reals.objective ? reals.objective->sum.terms.emplace_back(RealTerm{Real{variable}, {}}).factor
                               : reals.inequalities.back().terms.emplace_back(RealFactor{variable, {}}).factor,
               true, in);
  } else {
    return false;
  }
  return true;
}

void MapReader::openNumber(Rational& number, bool isFactor, Scanner& in) {
  number_ = &number;
  isFactor_ = isFactor;
  open_ = {&(numberText_ = readText(in))};
}

void MapReader::closeNumber(const Scanner& in) {
  if (number_ == nullptr) return;
  const std::optional<Rational> number = Rational::parse(numberText_);
  if (!number || (isFactor_ && number->isZero()))
    in.error("'{}' is not a {}", excerpt(numberText_), isFactor_ ? "factor" : "number");
  *std::exchange(number_, nullptr) = *number;
  open_ = {};
}

Lit MapReader::readLit(Scanner& in) const {
  return litOfNumber(in.integer("a literal", -int64_t{formula_.variableCount()}, formula_.variableCount()));
}

void MapReader::finish(const Scanner& in) {
  closeNumber(in);
  for (const RealInequality& inequality : formula_.observed.reals.inequalities) {
    if (inequality.terms.empty()) in.error("an inequality over reals has no terms");
  }
  if (formula_.observed.hasReals() && formula_.hasNumbers()) in.error("the translation has both reals and ranges");
  for (const std::string& term : terms_) formula_.observed.terms.add(asSpan(term));
  for (Objective& objective : formula_.observed.objectives) {
    for (NumberTerm& term : objective.numberTerms) term.origin = originIn(formula_.ranges[term.variable], term.factor);
  }
}

}  // namespace lp2x::core
