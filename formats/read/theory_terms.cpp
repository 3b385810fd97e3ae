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

/// The text between the quotes of a string, and empty for any other term.
std::string_view quotedTextOf(const TheoryTerms::Term& term) {
  const bool isQuoted = term.kind == TheoryTerms::Term::Symbol && term.name.size() > 2 && term.name[0] == '"';
  return isQuoted ? std::string_view(term.name).substr(1, term.name.size() - 2) : std::string_view();
}

std::optional<Rational> quotedNumberIn(const TheoryTerms::Term& term) {
  return quotedTextOf(term).empty() ? std::nullopt : Rational::parse(quotedTextOf(term));
}

/// Whether a reader would take the text for a number, as with "1,5", "1 000" or "5%". A date is none.
bool looksLikeNumber(std::string_view text) {
  text = trimmed(text);
  const size_t firstDigit = text.find_first_not_of("+-. ");
  if (firstDigit == std::string_view::npos || !isDigit(text[firstDigit])) return false;
  for (size_t at = firstDigit; at < text.size(); ++at) {
    const bool isSign = contains("+-", text.substr(at, 1)) && contains("eE/", text.substr(at - 1, 1));
    if (!isSign && !contains("0123456789.,/eE_'% ", text.substr(at, 1))) return false;
  }
  return true;
}

}  // namespace

void TheoryTerms::define(uint32_t id, Term term) {
  for (const uint32_t argument : term.arguments) term.depth = std::max(term.depth, terms_[argument].depth + 1);
  if (term.depth > kDeepest) error("a theory term is nested deeper than {}", kDeepest);
  const auto [known, isNew] = positions_.try_emplace(id, terms_.size());
  if (isNew) return terms_.push_back(std::move(term));
  const Term& old = terms_[known->second];
  if (std::tie(old.kind, old.number, old.name, old.arguments) !=
      std::tie(term.kind, term.number, term.name, term.arguments))
    error("theory term {} is defined twice", id);
  hasRepeats_ = true;
}

uint32_t TheoryTerms::readReference() {
  const uint32_t id = in_.count("a theory term");
  const auto position = positions_.find(id);
  if (position == positions_.end()) error("theory term {} is used before it is defined", id);
  return position->second;
}

void TheoryTerms::spend(const Term& term) {
  spent_ += 1 + term.name.size() / 8;
  if (spent_ > kFreeSteps + kStepsPerByte * in_.text().bytes.consumed())
    error("the theory terms are too large to evaluate");
}

Weight TheoryTerms::limited(Wide number) const {
  if (number < kMinInt || number > -kMinInt) error("a number in a theory atom does not fit in 32 bits");
  return static_cast<Weight>(number);
}

Weight TheoryTerms::calculate(std::string_view operation, Weight left, Weight right) const {
  if (operation == "+" || operation == "-") return limited(operation == "+" ? left + right : left - right);
  if (operation == "*") return limited(Wide{left} * right);
  if (operation == "/" || operation == "\\") {
    if (right == 0) error("a theory atom divides by zero");
    return operation == "/" ? left / right : left % right;
  }
  if (operation != "**") error("the operator {} is not supported here", operation);
  if (left == 0 && right < 0) error("a theory atom divides by zero");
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
  if (term.kind == Term::Collection) error("sets and lists are not supported in theory atoms");
  if (isOperator(term.name)) error("the operator {} needs numbers here, and no variables", term.name);
  if (term.kind == Term::Function && term.arguments.empty()) return term.name;
  std::string text = term.name + "(";
  for (const uint32_t i : upTo(term.arguments.size())) text += (i > 0 ? "," : "") + textOf(terms_[term.arguments[i]]);
  return text + (term.kind == Term::Tuple && term.arguments.size() == 1 ? ",)" : ")");
}

std::string TheoryTerms::nameOfVariable(const Term& term) {
  if (!looksLikeNumber(quotedTextOf(term))) return textOf(term);
  if (quotedNumberIn(term)) {
    error("{} is a variable in clingcon, and a number in clingo-lpx; leave out the quotes, or give --reals",
          excerpt(term.name));
  }
  error(R"({} looks like a number, but is none; write it as 3, "-1.5", "2e-3" or "1/3")", excerpt(term.name));
}

void TheoryTerms::add(const Term& term, Weight factor, Arithmetic arithmetic, Polynomial& sum) {
  spend(term);
  if (term.is("+", 1) || term.is("-", 1) || term.is("+", 2) || term.is("-", 2)) {
    if (term.arguments.size() == 2) add(terms_[term.arguments[0]], factor, arithmetic, sum);
    return add(terms_[term.arguments.back()], term.name == "-" ? -factor : factor, arithmetic, sum);
  }
  if (term.is("*", 2)) return addProduct(term, factor, arithmetic, sum);
  std::optional<Weight> number = numberOf(term);
  if (!number && arithmetic == Arithmetic::Difference) number = parseInteger(quotedTextOf(term));
  if (number) {
    sum.constant = limited(sum.constant + Wide{factor} * limited(*number));
  } else {
    sum.numberTerms.push_back({builder_.variable(nameOfVariable(term)), factor});
  }
}

void TheoryTerms::addProduct(const Term& term, Weight factor, Arithmetic arithmetic, Polynomial& sum) {
  std::array<Polynomial, 2> sides;
  for (const uint32_t side : {0, 1}) add(terms_[term.arguments[side]], 1, arithmetic, sides[side]);
  const auto times = [&](Weight first, Weight second) { return limited(Wide{factor} * first * second); };
  sum.constant = limited(sum.constant + times(sides[0].constant, sides[1].constant));
  for (const uint32_t side : {0, 1}) {
    const Polynomial& other = sides[1 - side];
    if (!sides[side].products.empty() && !(other.numberTerms.empty() && other.products.empty())) {
      error("a product of more than two variables is not supported; give a part of it a variable of its own");
    }
    for (const NumberTerm& each : sides[side].numberTerms)
      sum.numberTerms.push_back({each.variable, times(each.factor, other.constant)});
    for (const Product& each : sides[side].products)
      sum.products.push_back({each.left, each.right, times(each.factor, other.constant)});
  }
  for (const NumberTerm& left : sides[0].numberTerms) {
    for (const NumberTerm& right : sides[1].numberTerms) {
      if (arithmetic != Arithmetic::Quadratic) {
        error("the product of the variables {} and {} is not linear; use &nsum",
              excerpt(builder_.nameOf(left.variable)), excerpt(builder_.nameOf(right.variable)));
      }
      spend(term);
      const auto [first, second] = std::minmax(left.variable, right.variable);
      sum.products.push_back({first, second, times(left.factor, right.factor)});
    }
  }
}

const TheoryTerms::Term* TheoryTerms::decimalIn(const Term& term) {
  spend(term);
  if (quotedNumberIn(term) && term.name.find_first_of("./eE") != std::string::npos) return &term;
  if (term.kind != Term::Function || !isOperator(term.name)) return nullptr;
  for (const uint32_t argument : term.arguments) {
    if (const Term* found = decimalIn(terms_[argument])) return found;
  }
  return nullptr;
}

RealSum TheoryTerms::realSumOf(const Term& term) {
  spend(term);
  if (term.kind == Term::Numeral) return {Rational::of(term.number)};
  if (std::optional<Rational> number = quotedNumberIn(term)) return {std::move(*number)};
  const bool isSigned = term.is("+", 1) || term.is("-", 1) || term.is("+", 2) || term.is("-", 2);
  if (!isSigned && !term.is("*", 2) && !term.is("/", 2)) {
    const std::optional<Weight> number = numberOf(term);
    return number ? RealSum{Rational::of(*number)} : RealSum{0, {{builder_.realVariable(nameOfVariable(term)), 1}}};
  }
  RealSum left = term.arguments.size() == 2 ? realSumOf(terms_[term.arguments[0]]) : RealSum();
  RealSum right = realSumOf(terms_[term.arguments.back()]);
  if (isSigned) {
    left.add(right, term.name == "-" ? -1 : 1);
    return left;
  }
  if (term.name == "*" && left.terms.empty()) std::swap(left, right);
  if (!right.terms.empty()) error("a {} of variables is not linear", term.name == "*" ? "product" : "quotient");
  if (term.name == "/" && right.constant.isZero()) error("a theory atom divides by zero");
  // Shared terms could square a number again and again.
  spent_ += right.constant.text().size() * (left.constant.text().size() + left.terms.size());
  RealSum product;
  product.add(left, term.name == "*" ? right.constant : right.constant.inverse());
  return product;
}

}  // namespace lp2x::core
