#include "formats/names/reserved_names.h"
#include "formats/read/read.h"

namespace lp2x::core {
namespace {

enum RuleType {
  Basic = 1,
  Cardinality = 2,
  Choice = 3,
  Weighted = 5,
  MinimizeRule = 6,
  Disjunctive = 8,
  Incremental = 90,
  Assign = 91,
  Release = 92
};

class SmodelsReader {
 public:
  SmodelsReader(Scanner& in, ProgramBuilder& builder, ReadOptions options)
      : in_(in), options_(options), builder_(builder) {}

  void read() {
    while (const uint32_t type = startEntry("the 0 that ends the rules", "a rule type")) {
      readRule(type);
      in_.expectLineEnd();
    }
    while (const uint32_t number = startEntry("the 0 that ends the symbol table", "an atom")) {
      readName(builder_.atom(number));
    }
    addHeuristics();
    readSection("B+", [&](Atom atom) { builder_.assume(pos(atom)); });
    readSection("B-", [&](Atom atom) { builder_.assume(neg(atom)); });
    in_.expectLine("the number of models");
    if (in_.skipWord("E")) {
      readAtomList([&](Atom atom) { builder_.external(atom, ExternalValue::Free); });
      in_.expectLine("the number of models");
    }
    in_.count("the number of models");
    in_.expectLineEnd();
    refuseSecondStep(in_);
  }

 private:
  /// The first number of the next line, where 0 ends a section.
  uint32_t startEntry(std::string_view end, std::string_view what) {
    in_.expectLine(end);
    const uint32_t number = in_.count(what);
    if (number == 0) in_.expectLineEnd();
    return number;
  }

  template <class Visitor>
  void readSection(std::string_view title, Visitor visit) {
    in_.expectLine(title);
    if (!in_.skipWord(title)) in_.error("expected {}, but found '{}'", title, excerpt(in_.rest()));
    readAtomList(visit);
  }

  template <class Visitor>
  void readAtomList(Visitor visit) {
    for (;;) {
      if (in_.atLineEnd()) in_.expectLine("the 0 that ends a list of atoms");
      const uint32_t number = in_.count("an atom");
      if (number == 0) return in_.expectLineEnd();
      visit(builder_.atom(number));
    }
  }

  Atom readAtom() { return builder_.atom(static_cast<uint32_t>(in_.integer("an atom", 1, kMaxInt))); }
  Weight readBound() { return in_.integer("a bound", kMinInt, kMaxInt); }

  void readHead(uint32_t size) {
    head_.clear();
    while (head_.size() < size) head_.push_back(readAtom());
  }

  /// A cardinality rule has its bound between the sizes and the literals.
  Weight readBody(bool withBound) {
    const uint32_t size = in_.count("the number of literals");
    const int64_t negatives = in_.integer("the number of negative literals", 0, size);
    const Weight bound = withBound ? readBound() : 0;
    lits_.clear();
    for (const uint32_t i : upTo(size)) lits_.push_back(pos(readAtom()).flippedIf(i < negatives));
    return bound;
  }

  Span<WeightedLit> readWeightedBody(Weight leastWeight) {
    readBody(false);
    terms_.clear();
    for (const Lit lit : lits_) terms_.push_back({lit, in_.integer("a weight", leastWeight, kMaxInt)});
    return terms_;
  }

  void readRule(uint32_t type) {
    switch (type) {
      case Basic:
      case Choice:
      case Disjunctive:
        readHead(type == Basic ? 1 : in_.count("the number of head atoms"));
        readBody(false);
        return builder_.rules().add(type == Choice ? HeadKind::Choice : HeadKind::Disjunction, head_, lits_);
      case Cardinality: {
        readHead(1);
        const Weight bound = readBody(true);
        Body(lits_).copyTerms(terms_);
        return builder_.rules().addWeighted(HeadKind::Disjunction, head_, bound, terms_);
      }
      case Weighted: {
        readHead(1);
        const Weight bound = readBound();
        return builder_.rules().addWeighted(HeadKind::Disjunction, head_, bound, readWeightedBody(0));
      }
      case MinimizeRule:
        in_.integer("the 0 of a minimize statement", 0, 0);
        return builder_.minimize(nextPriority_++, readWeightedBody(kMinInt));
      case Incremental:
        in_.integer("the 0 of an incremental program", 0, 0);
        return;
      case Assign: {
        constexpr std::array kValues{ExternalValue::False, ExternalValue::True, ExternalValue::Free};
        const Atom atom = readAtom();
        return builder_.external(atom, kValues[static_cast<size_t>(in_.integer("an external value", 0, 2))]);
      }
      case Release:
        return builder_.external(readAtom(), ExternalValue::Released);
      default:
        in_.error("unknown smodels rule type {}", type);
    }
  }

  void readName(Atom atom) {
    const std::string_view name = trimmed(in_.rest());
    if (name.empty()) in_.error("expected the name of an atom, but the line ends");
    bool reserved = true;
    if (const auto edge = parseEdgeName(name)) {
      builder_.edge(edge->first, edge->second, {pos(atom)});
    } else if (parseHeuristicName(name)) {
      heuristicNames_.emplace_back(name, atom);
    } else {
      reserved = false;
    }
    if (!reserved || options_.asptools) builder_.show(name, {pos(atom)});
  }

  void addHeuristics() {
    for (const auto& [name, condition] : heuristicNames_) {
      auto [atomName, heuristic] = *parseHeuristicName(name);
      const std::optional<Lit> named = builder_.findShown(atomName);
      if (!named) continue;
      heuristic.atom = named->atom();
      heuristic.condition = pos(condition);
      builder_.heuristic(heuristic);
    }
  }

  Scanner& in_;
  const ReadOptions options_;
  ProgramBuilder& builder_;
  int32_t nextPriority_ = 0;
  std::vector<std::pair<std::string, Atom>> heuristicNames_;
  std::vector<Atom> head_;
  std::vector<Lit> lits_;
  std::vector<WeightedLit> terms_;
};

}  // namespace

void readSmodels(Scanner& in, ProgramBuilder& builder, ReadOptions options) {
  SmodelsReader(in, builder, options).read();
}

}  // namespace lp2x::core
