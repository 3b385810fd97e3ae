#include "formats/names/map.h"

namespace lp2x::core {
namespace {

/// These two keep the lines under the 255 characters that LP readers allow.
constexpr size_t kBytesPerLine = 64;
constexpr size_t kEntriesPerLine = 6;

/// In a lowered formula, an objective costs at least its constant.
bool mayReachFloor(const Objective& objective) { return objective.floor >= objective.constant; }

std::vector<Lit> conditionsOf(const Value& value) {
  std::vector<Lit> lits = value.shownIf;
  eraseIf(lits, [](Lit lit) { return lit == kFalse; });
  sortUnique(lits);
  return lits;
}

/// Anything but printable ASCII could upset a solver's reader even in a comment.
void writeEscaped(std::string_view text, Output& out) {
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte > ' ' && byte <= '~' && c != '%') {
      out << c;
    } else {
      out << '%' << kHexDigits[byte >> 4U] << kHexDigits[byte & 0xFU];
    }
  }
  out << '\n';
}

template <class Item, class Writer>
void writeEntries(Span<Item> items, std::string_view comment, std::string_view keyword, Output& out, Writer write) {
  size_t first = 0;
  do {
    out << comment << " lp2x " << keyword;
    for (const Item& item : items.slice(first, std::min(first + kEntriesPerLine, items.size()))) write(item);
    out << '\n';
    first += kEntriesPerLine;
  } while (first < items.size());
}

void writeLits(Span<Lit> lits, std::string_view comment, std::string_view keyword, Output& out) {
  writeEntries(lits, comment, keyword, out, [&](Lit lit) { out << ' ' << signedNumber(lit); });
}

void writeCommentText(std::string_view text, std::string_view comment, Output& out) {
  writeEscaped(text.substr(0, kBytesPerLine), out);
  for (size_t first = kBytesPerLine; first < text.size(); first += kBytesPerLine) {
    out << comment << " lp2x more ";
    writeEscaped(text.substr(first, kBytesPerLine), out);
  }
}

void writeScaled(Span<NumberTerm> terms, std::string_view comment, Output& out) {
  writeEntries(terms, comment, "scaled", out,
               [&](const NumberTerm& term) { out << ' ' << index(term.variable) << ' ' << term.factor; });
}

void writeTerms(const Expression& expression, std::string_view comment, Output& out) {
  if (!expression.numberTerms.empty()) return writeScaled(expression.numberTerms, comment, out);
  writeEntries<WeightedLit>(expression.terms, comment, "weights", out,
                            [&](WeightedLit term) { out << ' ' << signedNumber(term.lit) << ' ' << term.weight; });
}

void writeIntegers(const Formula& formula, std::string_view comment, Output& out) {
  for (const Number variable : formula.ranges.ids()) {
    out << comment << " lp2x range " << formula.ranges[variable].least << ' ' << formula.ranges[variable].most << '\n';
  }
  for (const Inequality& inequality : formula.inequalities) {
    out << comment << " lp2x at-most " << signedNumber(inequality.condition) << ' ' << inequality.bound << '\n';
    writeScaled(inequality.terms, comment, out);
  }
  if (formula.observed.valueStyle == ValueStyle::Assignment) out << comment << " lp2x assignment\n";
  for (const Value& value : formula.observed.values) {
    const std::vector<Lit> conditions = conditionsOf(value);
    if (conditions.empty()) continue;
    out << comment << " lp2x value " << value.expression.constant << ' ';
    writeCommentText(value.name, comment, out);
    writeTerms(value.expression, comment, out);
    if (!value.isAlwaysShown()) writeLits(conditions, comment, "when", out);
  }
}

/// A number may be of any size, so it is a text at the end of its line.
void writeReals(const Reals& reals, std::string_view comment, Output& out) {
  const auto writeFactors = [&](Span<RealFactor> terms) {
    for (const auto& [variable, factor] : terms)
      writeCommentText(factor.text(), comment, out << comment << " lp2x times " << variable << ' ');
  };
  out << comment << " lp2x reals\n";
  for (const Real variable : reals.variables.ids()) {
    const auto& [name, isShown, isWhole] = reals.variables[variable];
    writeCommentText(isShown ? name : "", comment,
                     out << comment << (isWhole ? " lp2x whole" : " lp2x real") << (isShown ? " " : ""));
  }
  for (const RealInequality& inequality : reals.inequalities) {
    if (inequality.condition == kFalse) continue;
    out << comment << (inequality.isStrict ? " lp2x real-below " : " lp2x real-at-most ")
        << signedNumber(inequality.condition) << ' ';
    writeCommentText(inequality.bound.text(), comment, out);
    writeFactors(inequality.terms);
  }
  if (!reals.objective) return;
  writeCommentText(reals.objective->sum.constant.text(), comment,
                   out << comment << (reals.objective->isMaximum ? " lp2x real-loss " : " lp2x real-cost "));
  writeFactors(factorsOf(reals.objective->sum));
}

void writeLoops(const Loops& loops, std::string_view comment, Output& out) {
  out << comment << " lp2x loops " << loops.memberCount;
  for (const Atom atom : loops.atoms()) {
    const Lit image = loops.imageOf(pos(atom));
    image == kFalse ? out << " false" : out << ' ' << signedNumber(image);
  }
  out << '\n';
  for (const Rule rule : loops.rules) {
    out << comment << (rule.isChoice() ? " lp2x choice " : " lp2x rule ") << rule.head.size();
    for (const Atom atom : rule.head) out << ' ' << index(atom);
    out << ' ' << rule.body.bound();
    for (const uint32_t i : upTo(rule.body.lits.size())) {
      out << ' ' << signedNumber(rule.body.lits[i]) << ' ' << rule.body.weight(i);
    }
    out << '\n';
  }
}

}  // namespace

void writeMapVersion(std::string_view comment, std::string_view format, Output& out) {
  out << comment << " lp2x version " << kMapVersion << ' ' << format << '\n';
}

void writeMap(const Formula& formula, std::string_view comment, std::string_view format, Output& out) {
  const Observed& observed = formula.observed;
  writeMapVersion(comment, format, out);
  out << comment << " lp2x variables " << formula.variableCount() << '\n';
  for (const uint32_t term : upTo(observed.shown.size())) {
    if (observed.shown[term] == kFalse) continue;
    out << comment << " lp2x show " << signedNumber(observed.shown[term]) << ' ';
    writeCommentText(observed.term(term), comment, out);
  }
  writeIntegers(formula, comment, out);
  if (observed.hasReals()) writeReals(observed.reals, comment, out);
  for (const Loops& loops : formula.headCycles) writeLoops(loops, comment, out);
  for (const Objective& objective : observed.objectives) {
    out << comment << " lp2x cost " << objective.priority << ' ' << objective.constant << '\n';
    writeTerms(objective, comment, out);
    if (mayReachFloor(objective)) out << comment << " lp2x floor " << objective.floor << '\n';
  }
  if (observed.projection) writeLits(*observed.projection, comment, "project", out);
}

void writeMapEnd(std::string_view comment, Output& out) { out << comment << " lp2x end\n"; }

}  // namespace lp2x::core
