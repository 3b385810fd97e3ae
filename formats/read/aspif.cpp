#include "formats/read/aspif.h"

#include "formats/read/read.h"
#include "formats/read/theory_atoms.h"

namespace lp2x::core {
namespace {

enum Statement {
  End,
  RuleStatement,
  Minimize,
  Project,
  Show,
  ExternalStatement,
  Assume,
  HeuristicStatement,
  Edge,
  TheoryStatement,
  Comment
};

}  // namespace

/// Reads the statements of one step. Each step numbers its theory terms anew.
class AspifSteps::Reader {
 public:
  Reader(AspifSteps& steps, ProgramBuilder& builder, Retracted retracted)
      : steps_(steps), in_(steps.in_), builder_(builder), retracted_(retracted), theory_(in_, builder) {}

  void read() {
    for (;;) {
      if (!std::exchange(steps_.isAtStatement_, false)) in_.expectLine("the closing 0");
      const auto statement = static_cast<Statement>(in_.integer("a statement type", End, Comment));
      if (statement == Comment) continue;
      readStatement(statement);
      in_.expectLineEnd();
      if (statement == End) break;
    }
    theory_.addAtoms();
  }

 private:
  void readStatement(Statement statement) {
    switch (statement) {
      case RuleStatement:
        return readRule();
      case Minimize: {
        const auto priority = static_cast<int32_t>(in_.integer("a priority", kMinInt, kMaxInt));
        const Span<WeightedLit> terms = readTerms(kMinInt);
        if (!skips(retracted_.minimize)) builder_.minimize(priority, terms);
        return;
      }
      case Project:
        readAtoms();
        if (!skips(retracted_.project)) builder_.project(atoms_);
        return;
      case Show:
        return steps_.version_ == 1 ? readShow() : readShowOfVersion2();
      case ExternalStatement: {
        const Atom atom = readAtom();
        return builder_.external(atom, static_cast<ExternalValue>(in_.integer("an external value", 0, 3)));
      }
      case Assume:
        readLits();
        for (const Lit lit : skips(retracted_.assume) ? Span<Lit>() : lits_) builder_.assume(lit);
        return;
      case HeuristicStatement:
        return readHeuristic();
      case Edge: {
        const std::string from = std::to_string(in_.count("a node"));
        const std::string to = std::to_string(in_.count("a node"));
        return builder_.edge(from, to, readLits());
      }
      case TheoryStatement:
        return theory_.readStatement([&] { return readText(); }, [&] { return readLits(); });
      default:
        return;
    }
  }

  static bool skips(uint64_t& left) { return left > 0 && left-- > 0; }

  uint32_t readNumber() { return static_cast<uint32_t>(in_.integer("an atom", 1, kMaxInt)); }
  Atom readAtom() { return builder_.atom(readNumber()); }

  Lit readLit() {
    const int64_t number = in_.integer("a literal", -kMaxInt, kMaxInt);
    if (number == 0) in_.error("expected a literal, but found 0");
    return builder_.lit(number);
  }

  Span<Atom> readAtoms() {
    atoms_.clear();
    for (uint32_t left = in_.count("the number of atoms"); left > 0; --left) atoms_.push_back(readAtom());
    return atoms_;
  }

  Span<Lit> readLits() { return readLits(in_.count("the number of literals")); }
  Span<Lit> readLits(uint32_t count) {
    lits_.clear();
    for (uint32_t left = count; left > 0; --left) lits_.push_back(readLit());
    return lits_;
  }

  Span<WeightedLit> readTerms(Weight leastWeight) {
    terms_.clear();
    for (uint32_t left = in_.count("the number of literals"); left > 0; --left) {
      const Lit lit = readLit();
      terms_.push_back({lit, in_.integer("a weight", leastWeight, kMaxInt)});
    }
    return terms_;
  }

  void readRule() {
    auto kind = static_cast<HeadKind>(in_.integer("a head type", 0, 1));
    numbers_.clear();
    for (uint32_t left = in_.count("the number of atoms"); left > 0; --left) numbers_.push_back(readNumber());
    const bool isWeighted = in_.integer("a body type", 0, 1) == 1;
    const uint32_t litCount = isWeighted ? 0 : in_.count("the number of literals");
    const bool isFact = kind == HeadKind::Disjunction && numbers_.size() == 1 && !isWeighted && litCount == 0;
    if (isFact && builder_.holdBackFact(numbers_[0])) return;
    atoms_.clear();
    for (const uint32_t number : numbers_) atoms_.push_back(builder_.atom(number));
    builder_.admitHead(kind, atoms_);
    const Span<Atom> head = atoms_;
    if (!isWeighted) return builder_.rules().add(kind, head, readLits(litCount));
    const Weight bound = in_.integer("a bound", kMinInt, kMaxInt);
    builder_.rules().addWeighted(kind, head, bound, readTerms(0));
  }

  /// By the format one space precedes the text. Extra blanks are skipped if the length then fits.
  std::string_view readText() {
    const size_t length = in_.count("the length of a text");
    if (length == 0) return {};
    const std::string_view rest = in_.rest();
    for (const size_t first : {rest.find_first_not_of(" \t"), size_t{1}}) {
      if (first > rest.size() || length > rest.size() - first) continue;
      const std::string_view after = rest.substr(first + length);
      if (!after.empty() && !isBlank(after[0])) continue;
      in_.resumeAt(after.data());
      return rest.substr(first, length);
    }
    in_.error("the text '{}' does not have the stated length of {} bytes", excerpt(trimmed(rest)), length);
  }

  void readShow() {
    const std::string_view term = readText();
    builder_.show(term, readLits());
  }

  void readShowOfVersion2() {
    const int64_t kind = in_.integer("an output type", 0, 2);
    if (kind == 0) {
      const Lit atom = pos(readAtom());
      return builder_.show(readText(), {atom});
    }
    const uint32_t id = in_.count("a term number");
    if (kind == 1) {
      const uint32_t text = steps_.texts_.intern(asSpan(readText())).id;
      if (steps_.textOfTerm_.try_emplace(id, text).first->second != text)
        in_.error("term {} already has another text", id);
      return;
    }
    const auto text = steps_.textOfTerm_.find(id);
    if (text == steps_.textOfTerm_.end()) in_.error("term {} is shown before it is declared", id);
    builder_.show(asText(steps_.texts_[text->second]), readLits());
  }

  void readHeuristic() {
    const auto modifier = static_cast<uint32_t>(in_.integer("a heuristic modifier", 0, 5));
    const Atom atom = readAtom();
    const auto bias = static_cast<int32_t>(in_.integer("a bias", kMinInt, kMaxInt));
    const uint32_t priority = in_.count("a priority");
    builder_.heuristic({atom, modifier, bias, priority, builder_.conjunction(readLits())});
  }

  AspifSteps& steps_;
  Scanner& in_;
  ProgramBuilder& builder_;
  Retracted retracted_;
  TheoryReader theory_;
  std::vector<uint32_t> numbers_;
  std::vector<Atom> atoms_;
  std::vector<Lit> lits_;
  std::vector<WeightedLit> terms_;
};

AspifSteps::AspifSteps(Scanner& in, bool isHeaderOptional) : in_(in) {
  in.expectLine("the header");
  if (!in.skipWord("asp")) {
    if (!isHeaderOptional) in.error("expected the header 'asp 1 0 0'");
    isAtStatement_ = true;
    return;
  }
  version_ = in.integer("the aspif version", 1, 2);
  in.integer("the minor version", 0, 0);
  in.count("the revision");
  while (!in.atLineEnd()) {
    const std::string_view tag = in.word();
    isIncremental_ = tag == "incremental";
    if (isIncremental_) continue;
    in.error(
        "aspif with the tag '{}' is not supported; ground again without the option that adds it, or give lp2x the "
        "source",
        excerpt(tag));
  }
}

bool AspifSteps::hasStep() { return isAtStatement_ = isAtStatement_ || in_.nextLine(); }
void AspifSteps::readStep(ProgramBuilder& builder, Retracted retracted) { Reader(*this, builder, retracted).read(); }

void readAspif(Scanner& in, ProgramBuilder& builder) {
  AspifSteps(in).readStep(builder);
  refuseSecondStep(in);
}

}  // namespace lp2x::core
