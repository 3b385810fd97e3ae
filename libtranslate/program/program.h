// A Program is the first of lp2x's two intermediate forms: a ground program with its rules, edges, externals,
// heuristics and theory atoms in flat arrays. Readers build one, passes rewrite it, and completion turns it into a
// Formula.
#pragma once

#include <string>
#include <vector>

#include "libtranslate/base/observed.h"
#include "libtranslate/graph/arc_graph.h"
#include "libtranslate/program/rules.h"
#include "libtranslate/program/theory.h"

namespace lp2x::core {

/// Why an atom exists, which is all it takes to name it.
struct Origin {
  enum Kind : uint8_t {
    Input,           ///< an atom of the input, whose number there is `first`
    Condition,       ///< stands for the condition of a shown term, an edge or a heuristic
    Auxiliary,       ///< any other helper
    Dependency,      ///< dep(first, second), over atoms
    WellSupport,     ///< ws(first), over rules counted from 1
    Next,            ///< nxt(first, second)
    Check,           ///< chk(first, second)
    Redundant,       ///< red(first)
    NodeEliminated,  ///< el(first), over nodes
    EdgeEliminated,  ///< el(first, second)
  };

  Kind kind = Auxiliary;
  uint32_t first = 0;
  uint32_t second = 0;

  bool isFromAcyc() const { return Dependency <= kind && kind <= Redundant; }
};

enum class ExternalValue : uint8_t { Free, True, False, Released };

struct External {
  Atom atom;
  ExternalValue value;
};

struct Heuristic {
  /// The modifiers are numbered as in aspif.
  enum Modifier : uint32_t { Level, Sign, Factor, Init, True, False };

  Atom atom;
  uint32_t modifier;
  int32_t bias;
  uint32_t priority;
  Lit condition;

  bool setsLevel() const { return modifier == Level || modifier >= True; }
  bool setsSign() const { return modifier == Sign || modifier >= True; }
  /// Returns a positive number if the directive favours true, a negative one for false, and 0 for neither.
  int32_t sign() const { return modifier == True ? 1 : modifier == False ? -1 : bias; }
};

/// Passes add atoms to a program, and never renumber them.
struct Program {
  std::string source;  ///< the name of the input, for messages
  Table<Atom, Origin> origins{1};
  Rules rules;
  ArcGraph edges;
  std::vector<External> externals;  ///< the statements, in order; they hold even for an atom with rules
  std::vector<Lit> assumptions;
  std::vector<Heuristic> heuristics;
  Theory theory;
  Observed observed;
  /// The atoms for which Tr_ACYC has already demanded a well-supporting rule, so that no loop through them is left to
  /// break.
  std::vector<Atom> wellSupported;
  /// The atoms of the loops that a solver keeps founded by itself, and that Tr_ACYC leaves alone.
  std::vector<Atom> leftToSolver;

  uint32_t atomCount() const { return origins.size(); }
  IdRange<Atom> atoms() const { return {1, atomCount()}; }

  bool hasTheory() const { return !theory.atoms.empty() || !observed.values.empty() || observed.hasReals(); }

  Atom addAtom(Origin origin = {}) {
    checkedCount(origins.size());
    return origins.add(origin);
  }

  /// Calls `visit(lit)`, by reference, for each literal outside the rules.
  template <class Self, class Visitor>
  static void forEachDirectiveLit(Self& self, Visitor visit) {
    Observed::forEachLit(self.observed, visit);
    Theory::forEachLit(self.theory, visit);
    for (auto& edge : self.edges.arcs) visit(edge.lit);
    for (auto& heuristic : self.heuristics) visit(heuristic.condition);
  }
};

}  // namespace lp2x::core
