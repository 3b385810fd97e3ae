#include "formats/proof/veripb.h"

#include "libtranslate/axioms/axioms.h"
#include "libtranslate/axioms/proof_line.h"
#include "libtranslate/base/answer.h"
#include "libtranslate/check/stability.h"

namespace lp2x::core {
namespace {

void writeTerm(Output& out, Weight weight, Lit lit) {
  out << weight << (lit.negative() ? " ~x" : " x") << index(lit.atom()) << ' ';
}

class OpbOfAxioms final : public Axioms::Listener {
 public:
  explicit OpbOfAxioms(Output& out) : out_(out) {}

  void clause(Span<Lit> lits) override {
    for (const Lit lit : lits) writeTerm(out_, 1, lit);
    if (lits.empty()) writeTerm(out_, 1, kFalse);
    out_ << ">= 1 ;\n";
  }

  void row(uint32_t number, Lit condition, Span<WeightedLit> terms, Weight bound) override {
    out_ << "@r" << number << ' ';
    if (condition != kTrue || terms.empty()) writeTerm(out_, std::max<Weight>(bound, 1), ~condition);
    for (const auto [lit, weight] : terms) writeTerm(out_, weight, lit);
    out_ << ">= " << bound << " ;\n";
  }

 private:
  Output& out_;
};

class ProofReader {
 public:
  ProofReader(const Program& program, Scanner& in, Output& formula, Output& out, const Stop& stop)
      : program_(program),
        in_(in),
        out_(out),
        stop_(stop),
        opb_(formula),
        axioms_(program, opb_),
        answer_(program.atomCount()) {}

  std::vector<Weight> read() {
    readHeader();
    out_ << "pseudo-Boolean proof version 3.0\n";
    for (;; in_.expectLineEnd()) {
      if (stop_()) throw Stopped{};
      if (!in_.nextLine()) in_.error("the proof is cut off");
      const std::string_view letter = in_.word();
      const ProofLine line = letter.size() == 1 ? ProofLine{letter[0]} : ProofLine{};
      if (line == ProofLine::End) break;
      if (!readAxiom(line) && !readStep(line) && !readAnswer(line))
        in_.error("no line starts with '{}'", excerpt(letter));
    }
    std::vector<Weight> costs = readClaim();
    if (in_.nextLine()) in_.error("there is text after the end of the proof");
    out_ << "rup >= 1;\noutput NONE;\nconclusion UNSAT : -1;\nend pseudo-Boolean proof;\n";
    return costs;
  }

 private:
  /// The sizes only make for a clearer message.
  void readHeader() {
    if (!in_.nextLine() || !in_.skipWord("lp2x") || !in_.skipWord("proof")) in_.error("this is no proof of lp2x");
    if (in_.count("the version") != kProofVersion) in_.error("this version of proofs needs a newer lp2x");
    const uint32_t atoms = in_.count("the number of atoms");
    if (const uint32_t rules = in_.count("the number of rules");
        atoms != program_.atomCount() - 1 || rules != program_.rules.size()) {
      in_.error(
          "the proof is for {} atoms and {} rules, but the program has {} and {}; give the same files and options as "
          "to solve",
          atoms, rules, program_.atomCount() - 1, program_.rules.size());
    }
    in_.expectLineEnd();
  }

  uint32_t readBelow(std::string_view what, int64_t least, size_t end) {
    return static_cast<uint32_t>(in_.integer(what, least, static_cast<int64_t>(end) - 1));
  }
  Atom readAtom() { return Atom{readBelow("an atom", 1, program_.atomCount())}; }
  Lit readLit() { return Lit(readBelow("a literal", 0, 2 * size_t{axioms_.atomCount()})); }

  bool readAxiom(ProofLine line) {
    if (line == ProofLine::Set) {
      std::vector<Atom> atoms;
      while (!in_.atLineEnd()) atoms.push_back(readAtom());
      axioms_.addSet(std::move(atoms));
    } else if (line == ProofLine::LoopFormula) {
      const uint32_t set = readBelow("a set", 0, axioms_.setCount());
      if (!axioms_.addLoopFormula(set, readAtom())) in_.error("the atom is not in the set");
    } else if (line == ProofLine::Cycle) {
      std::vector<uint32_t> cycle;
      while (!in_.atLineEnd()) cycle.push_back(readBelow("an edge or a difference", 0, axioms_.differences().size()));
      if (!axioms_.addCycle(cycle)) in_.error("this is neither a cycle of edges nor a negative one of differences");
    } else if (line == ProofLine::Ranks) {
      axioms_.ranks();
    } else if (line == ProofLine::Variable) {
      axioms_.addVariable();
    } else {
      return false;
    }
    return true;
  }

  void copyRow() {
    const Weight bound = in_.integer("a bound", -kMaxLong, kMaxLong);
    while (!in_.atLineEnd()) {
      const Weight weight = in_.integer("a weight", 1, kMaxLong);
      writeTerm(out_, weight, readLit());
    }
    out_ << ">= " << bound;
  }

  /// VeriPB counts back from its latest constraint. A number below 0 is that of a row of the axioms.
  void copyReference(int64_t least) {
    const int64_t step = in_.integer("a step or a row", least, steps_);
    step > 0 ? out_ << " -" << steps_ + 1 - step : out_ << " @r" << -step;
  }

  void copyClause() {
    for (uint32_t left = in_.count("the number of literals"); left > 0; --left) writeTerm(out_, 1, readLit());
    out_ << (in_.atLineEnd() ? ">= 1" : ">= 1 : ~");
    while (!in_.atLineEnd()) copyReference(-kMaxInt);
  }

  void copyCombination() {
    const Weight divisor = in_.integer("a divisor", 1, kMaxLong);
    for (bool isFirst = true; isFirst || !in_.atLineEnd(); isFirst = false) {
      copyReference(-kMaxInt);
      out_ << ' ' << in_.integer("a factor", 1, kMaxLong) << (isFirst ? " *" : " * +");
    }
    if (divisor > 1) out_ << ' ' << divisor << " d";
  }

  bool readStep(ProofLine line) {
    if (line == ProofLine::Clause) {
      out_ << "rup ";
      copyClause();
    } else if (line == ProofLine::Row) {
      out_ << "rup ";
      copyRow();
    } else if (line == ProofLine::Redundant) {
      const Lit witness = readLit();
      out_ << "red ";
      copyRow();
      out_ << " : x" << index(witness.atom()) << (witness.negative() ? " -> 0" : " -> 1");
    } else if (line == ProofLine::Combination) {
      out_ << "pol";
      copyCombination();
    } else if (line == ProofLine::Deletion) {
      for (out_ << "del id"; !in_.atLineEnd();) copyReference(1);
    } else {
      return false;
    }
    out_ << ";\n";
    steps_ += line == ProofLine::Deletion ? 0 : 1;
    return true;
  }

  bool readAnswer(ProofLine line) {
    while (line == ProofLine::Answer && !in_.atLineEnd()) answer_.set(pos(readAtom()));
    for (const uint32_t variable : upTo(line == ProofLine::Values ? program_.observed.values.size() : 0))
      answer_.setValue(Number{variable}, in_.integer("a value", -kUnbounded, kUnbounded));
    return line == ProofLine::Answer || line == ProofLine::Values;
  }

  std::vector<Weight> readClaim() {
    std::vector<Weight> costs;
    while (!in_.atLineEnd()) costs.push_back(in_.integer("a cost", -kMaxLong, kMaxLong));
    if (!in_.hasLineBreak()) in_.error("the proof is cut off");
    if (costs.empty()) return costs;
    if (const Flaw flaw = StabilityChecker(program_, stop_).check(answer_))
      in_.error("its answer is no answer set: {}", *flaw);
    if (costs != costsIn(program_.observed, answer_)) in_.error("its answer does not have the claimed costs");
    axioms_.requireLessThan(costs);
    return costs;
  }

  const Program& program_;
  Scanner& in_;
  Output& out_;
  const Stop& stop_;
  OpbOfAxioms opb_;
  Axioms axioms_;
  Model answer_;
  int64_t steps_ = 0;
};

}  // namespace

std::vector<Weight> writeForVeriPb(const Program& program, Scanner& proof, Output& formula, Output& derivation,
                                   const Stop& stop) {
  return ProofReader(program, proof, formula, derivation, stop).read();
}

}  // namespace lp2x::core
