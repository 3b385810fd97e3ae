// SMT-LIB 2.6, with the levels as integers (QF_IDL) or as bit vectors (QF_BV).
#include "formats/decode/map.h"
#include "formats/write/write.h"
#include "libtranslate/encode/variable_grid.h"

namespace lp2x::core {
namespace {

class SmtWriter {
 public:
  SmtWriter(const Formula& formula, const Style& style, bool bitVectors, Output& out)
      : formula_(formula), prefix_(style.variablePrefix()), bitVectors_(bitVectors), out_(out) {}

  void write() {
    writeMap(formula_, ";", bitVectors_ ? "smt-bv" : "smt", out_);
    out_ << "(set-option :produce-models true)\n(set-logic " << (bitVectors_ ? "QF_BV" : "QF_IDL") << ")\n";
    declare();
    for (const Span<Lit> clause : formula_.clauses) writeClause(clause);
    for (const Arc& arc : formula_.acyclic.arcs) {
      out_ << "(assert (=> ";
      writeLit(arc.lit);
      out_ << (bitVectors_ ? " (bvult l" : " (< l") << index(arc.to) << " l" << index(arc.from) << ")))\n";
    }
    const std::vector<Objective>& objectives = formula_.observed.objectives;
    // With this shortcut, z3 4.8 can stop above the optimum of a lower priority.
    if (objectives.size() > 1) out_ << "(set-option :opt.maxlex.enable false)\n";
    for (const uint32_t rank : upTo(objectives.size())) writeObjective(objectives[rank], rank);
    out_ << "(check-sat)\n" << (objectives.empty() ? "" : "(get-objectives)\n") << "(get-model)\n";
    writeMapEnd(";", out_);
  }

 private:
  void declare() {
    for (const Atom variable : formula_.variables()) {
      out_ << "(declare-const " << prefix_ << index(variable) << " Bool)\n";
    }
    for (const Node node : formula_.acyclic.nodes()) {
      out_ << "(declare-const l" << index(node);
      if (bitVectors_) {
        out_ << " (_ BitVec " << levelBits(formula_.levels[node]) << "))\n";
      } else {
        out_ << " Int)\n";
      }
    }
  }

  void writeLit(Lit lit) {
    if (lit.constant()) {
      out_ << (lit == kTrue ? "true" : "false");
    } else if (lit.negative()) {
      out_ << "(not " << prefix_ << index(lit.atom()) << ')';
    } else {
      out_ << prefix_ << index(lit.atom());
    }
  }

  void writeClause(Span<Lit> clause) {
    // By the standard, `or` needs two arguments.
    out_ << (clause.size() > 1 ? "(assert (or" : "(assert");
    for (const Lit lit : clause) {
      out_ << ' ';
      writeLit(lit);
    }
    out_ << (clause.size() > 1 ? "))\n" : ")\n");
  }

  /// z3 ranks groups of soft assertions in the order in which they first appear.
  void writeObjective(const Objective& objective, uint32_t rank) {
    const auto writeSoft = [&](WeightedLit term) {
      out_ << "(assert-soft ";
      writeLit(~term.lit);
      out_ << " :weight " << term.weight << " :id cost" << rank << ")\n";
    };
    for (const WeightedLit term : objective.terms) writeSoft(term);
    if (objective.constant != 0 || objective.terms.empty()) writeSoft({kTrue, objective.constant});
  }

  const Formula& formula_;
  const std::string_view prefix_;
  const bool bitVectors_;
  Output& out_;
};

}  // namespace

void writeSmt(const Formula& formula, const Style& style, Output& out) {
  SmtWriter(formula, style, false, out).write();
}
void writeSmtBv(const Formula& formula, const Style& style, Output& out) {
  SmtWriter(formula, style, true, out).write();
}

}  // namespace lp2x::core
