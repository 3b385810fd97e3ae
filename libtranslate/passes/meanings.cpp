// In an answer set, an atom without a choice rule holds exactly if one of its bodies does. Each meaning follows from
// that alone, so it is true of every answer set, also where the atom lies on a loop.
#include "libtranslate/passes/meanings.h"

#include <boost/dynamic_bitset.hpp>

#include "libtranslate/base/tuning.h"

namespace lp2x::core {
namespace {

std::vector<WeightedLit> sortedTerms(const Body& body) {
  std::vector<WeightedLit> terms;
  for (const uint32_t i : upTo(body.lits.size())) terms.push_back({body.lits[i], body.weight(i)});
  mergeRepeatedLits(terms);
  return terms;
}

std::vector<Lit> litsOfTerms(Span<WeightedLit> terms) {
  std::vector<Lit> lits;
  for (const WeightedLit term : terms) lits.push_back(term.lit);
  return lits;
}

std::vector<Weight> subsetSums(Span<WeightedLit> terms) {
  const Weight unit = commonDivisor(terms);
  const auto count = static_cast<size_t>(totalWeight(terms) / unit) + 1;
  boost::dynamic_bitset<> isSum(count, 1);
  for (const WeightedLit term : terms) isSum |= isSum << static_cast<size_t>(term.weight / unit);
  std::vector<Weight> sums;
  for (size_t at = 0; at < count; at = isSum.find_next(at)) sums.push_back(static_cast<Weight>(at) * unit);
  return sums;
}

}  // namespace

Meanings::Meanings(const Program& program)
    : program_(program),
      definitions_(program.rules.byHead(program.atomCount())),
      sumOfAtom_(program.atomCount(), kNone),
      isVisited_(program.atomCount()),
      known_(program.atomCount()),
      effort_(tuning().thresholdEffort) {
  addSum({}, {0});
  for (const Rule rule : program.rules) {
    if (!rule.body.weighted || rule.body.isDisjunction()) continue;
    std::vector<WeightedLit> terms = sortedTerms(rule.body);
    const auto [list, isNew] = litLists_.intern(litsOfTerms(terms));
    if (isNew) heaviest_.emplace_back();
    if (totalWeight(terms) > totalWeight(heaviest_[list])) heaviest_[list] = std::move(terms);
  }
  sumOfList_.resize(heaviest_.size(), kNone);
}

Meaning Meanings::meaningOf(Lit lit) {
  evaluateBelow(lit.atom());
  return knownMeaning(lit);
}

std::optional<Meaning> Meanings::meaningOf(const Body& body) {
  if (sumComparedBy(body) == kNone) {
    for (const Lit lit : body.lits) evaluateBelow(lit.atom());
  }
  return knownMeaning(body);
}

/// A search in depth. An atom that it meets again on a cycle has no meaning yet, and so counts as a sum by itself.
void Meanings::evaluateBelow(Atom atom) {
  std::vector<std::pair<Atom, bool>> pending{{atom, false}};
  while (!pending.empty()) {
    const auto [next, isSecondVisit] = pending.back();
    pending.pop_back();
    if (isSecondVisit) known_[next] = evaluate(next);
    if (isVisited_[next] || next == Atom{0}) continue;
    isVisited_[next] = true;
    pending.emplace_back(next, true);
    for (const uint32_t position : definitions_[next]) {
      const Rule rule = program_.rules[position];
      if (rule.isChoice() || !spend(rule.body.lits.size())) break;
      if (sumComparedBy(rule.body) != kNone) continue;
      for (const Lit lit : rule.body.lits) pending.emplace_back(lit.atom(), false);
    }
  }
}

Meaning Meanings::evaluate(Atom atom) {
  const Span<uint32_t> definition = definitions_[atom];
  const auto isGuess = [&](uint32_t rule) {
    return program_.rules[rule].isChoice() || program_.rules[rule].isDisjunctive();
  };
  if (std::any_of(definition.begin(), definition.end(), isGuess)) return {bySelf(pos(atom))};
  Cases all;
  for (const uint32_t position : definition) {
    const Body body = program_.rules[position].body;
    std::optional<Meaning> meaning = spend(1) ? knownMeaning(body) : std::nullopt;
    if (meaning && definition.size() == 1) return std::move(*meaning);
    if (meaning && !meaning->none.empty() && body.lits.size() == 1) meaning = Meaning{bySelf(body.lits[0])};
    if (!meaning || !meaning->none.empty()) return {bySelf(pos(atom))};
    all.insert(all.end(), meaning->some.begin(), meaning->some.end());
  }
  tidy(all);
  return {std::move(all)};
}

Meaning Meanings::knownMeaning(Lit lit) {
  if (lit.constant()) return {lit == kTrue ? Cases{kAlways} : Cases{}};
  const std::optional<Meaning>& meaning = known_[lit.atom()];
  if (!meaning || !spend(meaning->some.size() + meaning->none.size())) return {bySelf(lit)};
  if (!lit.negative()) return *meaning;
  if (meaning->some == Cases{kAlways}) return {meaning->none};
  if (!meaning->none.empty()) return {bySelf(lit)};
  return isOfOneSum(meaning->some) ? Meaning{complementOf(meaning->some)} : Meaning{{kAlways}, meaning->some};
}

std::optional<Meaning> Meanings::knownMeaning(const Body& body) {
  if (std::optional<Cases> cases = comparison(body)) return Meaning{std::move(*cases)};
  if (!body.weighted) return conjunction(body.lits);
  if (!body.isDisjunction()) return std::nullopt;
  Cases all;
  for (const Lit lit : body.lits) {
    const Cases cases = disjunct(lit);
    all.insert(all.end(), cases.begin(), cases.end());
  }
  tidy(all);
  return Meaning{std::move(all)};
}

Cases Meanings::disjunct(Lit lit) {
  Meaning meaning = knownMeaning(lit);
  return meaning.none.empty() ? std::move(meaning.some) : bySelf(lit);
}

/// One conjunct gives the cases of which one applies. Each of the others must be about a single sum, so that it can
/// exclude the other cases of that sum.
std::optional<Meaning> Meanings::conjunction(Span<Lit> lits) {
  Meaning whole{{kAlways}};
  const auto exclude = [&](const Cases& cases) { whole.none.insert(whole.none.end(), cases.begin(), cases.end()); };
  bool isPositive = false;
  for (const Lit lit : lits) {
    Meaning part = knownMeaning(lit);
    if (part.some.empty()) return Meaning{};
    exclude(part.none);
    if (part.some == Cases{kAlways}) continue;
    const bool takesOver = !isOfOneSum(part.some) || whole.some == Cases{kAlways} ||
                           (!isPositive && !lit.negative() && isOfOneSum(whole.some));
    if (takesOver) std::swap(whole.some, part.some);
    isPositive = isPositive || (takesOver && !lit.negative());
    if (!isOfOneSum(part.some)) return std::nullopt;
    exclude(complementOf(part.some));
  }
  // With only negations, none of them is special.
  if (!isPositive && !whole.none.empty() && isOfOneSum(whole.some))
    exclude(complementOf(std::exchange(whole.some, {kAlways})));
  tidy(whole.none);
  if (whole.none == Cases{kAlways}) return Meaning{};
  if (whole.some == Cases{kAlways} && isOfOneSum(whole.none)) return Meaning{complementOf(whole.none)};
  if (!isOfOneSum(whole.some) || !isOfOneSum(whole.none) || sumOf(whole.some[0]) != sumOf(whole.none[0])) return whole;
  eraseIf(whole.some, [&](uint32_t each) { return std::binary_search(whole.none.begin(), whole.none.end(), each); });
  return Meaning{std::move(whole.some)};
}

uint32_t Meanings::sumComparedBy(const Body& body) {
  if (heaviest_.empty() || body.lits.size() < 2) return kNone;
  const uint32_t list = spend(4 * body.lits.size()) ? litLists_.find(litsOfTerms(sortedTerms(body))) : kNone;
  if (list == kNone) return kNone;
  const std::vector<WeightedLit>& terms = heaviest_[list];
  const Weight valueCount = sumOfList_[list] == kNone ? totalWeight(terms) / commonDivisor(terms) : kUnbounded;
  if (valueCount <= tuning().mostThresholds && spend((16 + terms.size() / 16) * static_cast<size_t>(valueCount)))
    sumOfList_[list] = addSum(terms, subsetSums(terms));
  return sumOfList_[list];
}

/// The body may be the sum divided by a factor, with its weights cut down to the bound.
std::optional<Cases> Meanings::comparison(const Body& body) {
  const uint32_t id = sumComparedBy(body);
  if (id == kNone) return std::nullopt;
  const KnownSum& known = sums_[id];
  const std::vector<WeightedLit> terms = sortedTerms(body);
  Weight bound = body.weighted ? 1 : known.values.back();
  if (body.weighted && !body.isDisjunction()) {
    if (body.bound() <= 0) return Cases{kAlways};
    const auto uncut =
        std::find_if(terms.begin(), terms.end(), [&](WeightedLit term) { return term.weight < body.bound(); });
    if (uncut == terms.end()) return std::nullopt;
    const Wide factor = known.terms[static_cast<size_t>(uncut - terms.begin())].weight / uncut->weight;
    bound = saturated(factor * body.bound());
    for (const uint32_t i : upTo(terms.size())) {
      if (factor == 0 || factor * std::min(terms[i].weight, body.bound()) != std::min(known.terms[i].weight, bound))
        return std::nullopt;
    }
  }
  Cases cases;
  for (const uint32_t each : known.cases()) {
    if (known.values[each - known.firstCase] >= bound) cases.push_back(each);
  }
  spend(known.values.size());
  return cases;
}

Cases Meanings::bySelf(Lit lit) {
  uint32_t& id = sumOfAtom_[lit.atom()];
  if (id == kNone) id = addSum({{pos(lit.atom()), 1}}, {0, 1});
  return {sums_[id].firstCase + (lit.negative() ? 0 : 1)};
}

uint32_t Meanings::addSum(std::vector<WeightedLit> terms, std::vector<Weight> values) {
  const uint32_t id = sumCount();
  const uint32_t firstCase = caseCount();
  sumOfCase_.resize(firstCase + values.size(), id);
  sums_.push_back({std::move(terms), std::move(values), firstCase});
  return id;
}

Cases Meanings::complementOf(const Cases& cases) const {
  Cases others;
  auto next = cases.begin();
  for (const uint32_t each : sums_[sumOf(cases[0])].cases())
    next != cases.end() && *next == each ? void(++next) : others.push_back(each);
  return others;
}

/// Sorts the cases, and sees whether they are all those of some sum.
void Meanings::tidy(Cases& cases) {
  spend(cases.size());
  sortUnique(cases);
  for (const uint32_t i : upTo(cases.size())) {
    const KnownSum& known = sums_[sumOf(cases[i])];
    const size_t last = i + known.values.size() - 1;
    if (cases[i] != known.firstCase || last >= cases.size() || cases[last] - cases[i] != last - i) continue;
    cases = {kAlways};
    return;
  }
}

}  // namespace lp2x::core
