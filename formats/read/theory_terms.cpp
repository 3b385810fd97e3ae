#include "formats/read/theory_terms.h"

namespace lp2x::core {
namespace {

constexpr uint32_t kDeepest = 1'000;
/// Terms can share parts, so evaluating them could take far longer than the file is large. These limit that.
constexpr uint64_t kFreeSteps = 1U << 22U;
constexpr uint64_t kStepsPerByte = 64;

bool isOperator(std::string_view name) {
  return !name.empty() && name.find_first_not_of("/!<=>+-*\\?&@|:;~^.") == std::string_view::npos;
}

}  // namespace

void TheoryTerms::define(uint32_t id, Term term) {
  for (const uint32_t argument : term.arguments) term.depth = std::max(term.depth, terms_[argument].depth + 1);
  if (term.depth > kDeepest) in_.error("a theory term is nested deeper than {}", kDeepest);
  if (!positions_.try_emplace(id, terms_.size()).second) in_.error("theory term {} is defined twice", id);
  terms_.push_back(std::move(term));
}

uint32_t TheoryTerms::readReference() {
  const uint32_t id = in_.count("a theory term");
  const auto position = positions_.find(id);
  if (position == positions_.end()) in_.error("theory term {} is used before it is defined", id);
  return position->second;
}

void TheoryTerms::spend(const Term& term) {
  spent_ += 1 + term.name.size() / 8;
  if (spent_ > kFreeSteps + kStepsPerByte * in_.text().bytes.consumed())
    in_.error("the theory terms are too large to evaluate");
}

Weight TheoryTerms::limited(Wide number) const {
  if (number < kMinInt || number > -kMinInt) in_.error("a number in a theory atom does not fit in 32 bits");
  return static_cast<Weight>(number);
}

Weight TheoryTerms::calculate(std::string_view operation, Weight left, Weight right) const {
  if (operation == "+" || operation == "-") return limited(operation == "+" ? left + right : left - right);
  if (operation == "*") return limited(Wide{left} * right);
  if (operation == "/" || operation == "\\") {
    if (right == 0) in_.error("a theory atom divides by zero");
    return operation == "/" ? left / right : left % right;
  }
  if (operation != "**") in_.error("the operator {} is not supported here", operation);
  if (left == 0 && right < 0) in_.error("a theory atom divides by zero");
  if (std::abs(left) == 1 || right <= 0)
    return std::abs(left) == 1 && right % 2 != 0 ? left : std::abs(left) == 1 || right == 0 ? 1 : 0;
  Weight power = 1;
  for (; right > 0 && power != 0; --right) power = limited(Wide{power} * left);
  return power;
}

std::optional<Weight> TheoryTerms::numberOf(const Term& term) {
  spend(term);
  if (term.kind == Term::Numeral) return term.number;
  if (term.kind != Term::Function || !isOperator(term.name) || term.arguments.empty() || term.arguments.size() > 2)
    return std::nullopt;
  const std::optional<Weight> right = numberOf(terms_[term.arguments.back()]);
  const std::optional<Weight> left = right && term.arguments.size() == 2 ? numberOf(terms_[term.arguments[0]]) : 0;
  if (!left || !right || (term.arguments.size() == 1 && term.name != "-" && term.name != "+")) return std::nullopt;
  return calculate(term.name, *left, *right);
}

std::string TheoryTerms::textOf(const Term& term) {
  if (const std::optional<Weight> number = numberOf(term)) return std::to_string(*number);
  if (term.kind == Term::Symbol) return term.name;
  if (term.is("-", 1)) {
    const std::string positive = textOf(terms_[term.arguments[0]]);
    return startsWith(positive, "-") ? positive.substr(1) : "-" + positive;
  }
  if (term.kind == Term::Collection) in_.error("sets and lists are not supported in theory atoms");
  if (isOperator(term.name)) in_.error("the operator {} needs numbers here, and no variables", term.name);
  if (term.kind == Term::Function && term.arguments.empty()) return term.name;
  std::string text = term.name + "(";
  for (const uint32_t i : upTo(term.arguments.size())) text += (i > 0 ? "," : "") + textOf(terms_[term.arguments[i]]);
  return text + (term.kind == Term::Tuple && term.arguments.size() == 1 ? ",)" : ")");
}

void TheoryTerms::addLinear(const Term& term, Weight factor, bool quotedNumbers, Expression& sum) {
  spend(term);
  if (term.is("+", 1) || term.is("-", 1) || term.is("+", 2) || term.is("-", 2)) {
    if (term.arguments.size() == 2) addLinear(terms_[term.arguments[0]], factor, quotedNumbers, sum);
    return addLinear(terms_[term.arguments.back()], term.name == "-" ? -factor : factor, quotedNumbers, sum);
  }
  if (term.is("*", 2)) return addProduct(term, factor, quotedNumbers, sum);
  std::optional<Weight> number = numberOf(term);
  if (term.kind == Term::Symbol && term.name.size() > 2 && term.name[0] == '"') {
    const std::string_view text = std::string_view(term.name).substr(1, term.name.size() - 2);
    if (parseReal(text) && !parseInteger(text))
      in_.error("the real number {} is not supported; scale it to an integer", excerpt(term.name));
    if (quotedNumbers) number = parseInteger(text);
  }
  if (number) {
    sum.constant = limited(sum.constant + Wide{factor} * limited(*number));
  } else {
    sum.numberTerms.push_back({variableNamed(textOf(term)), factor});
  }
}

void TheoryTerms::addProduct(const Term& term, Weight factor, bool quotedNumbers, Expression& sum) {
  std::array<Expression, 2> sides;
  for (const uint32_t side : {0, 1}) addLinear(terms_[term.arguments[side]], 1, quotedNumbers, sides[side]);
  if (!sides[0].numberTerms.empty()) std::swap(sides[0], sides[1]);
  if (!sides[0].numberTerms.empty()) {
    const auto nameIn = [&](const Expression& side) {
      return excerpt(asText(names_[index(side.numberTerms[0].variable)]));
    };
    in_.error("the product of the variables {} and {} is not supported; constraints must be linear", nameIn(sides[1]),
              nameIn(sides[0]));
  }
  factor = limited(Wide{factor} * sides[0].constant);
  sum.constant = limited(sum.constant + Wide{factor} * sides[1].constant);
  for (const NumberTerm& each : sides[1].numberTerms)
    sum.numberTerms.push_back({each.variable, limited(Wide{factor} * each.factor)});
}

}  // namespace lp2x::core
