// The encodings of acyclicity as clauses, for the targets that cannot take a graph. Each works on one strongly
// connected component at a time.
#pragma once

#include "libtranslate/base/named.h"
#include "libtranslate/base/report.h"
#include "libtranslate/formula/formula.h"
#include "libtranslate/graph/elimination.h"

namespace lp2x::core {

constexpr std::array<Named<Acyclicity>, 9> kAcyclicityNames{{{"auto", Acyclicity::Auto},
                                                             {"ve", Acyclicity::Elimination},
                                                             {"closure", Acyclicity::Closure},
                                                             {"tree", Acyclicity::Tree},
                                                             {"binary", Acyclicity::Binary},
                                                             {"levels", Acyclicity::Levels},
                                                             {"flow", Acyclicity::Flow},
                                                             {"graph", Acyclicity::Graph},
                                                             {"lazy", Acyclicity::Lazy}}};
struct AcyclicityOptions {
  Acyclicity encoding;  ///< Auto, or one of `kClausalAcyclicity`
  EliminationOrder order;
  uint64_t clauseLimit;
  /// "auto" eliminates all nodes of a component if that takes at most this many triangles for each arc, plus the
  /// component's share of `spareTriangles`.
  double trianglesPerArc;
  /// The further triangles that all components may take together.
  double spareTriangles;
  /// If true, "auto" leaves what it does not eliminate as arcs. Otherwise it encodes that with binary levels.
  bool keepCore;
};

/// Replaces the arcs of `formula.acyclic` by clauses.
void encodeAcyclicity(Formula& formula, const AcyclicityOptions& options, Report& report);

/// These encodings need only clauses, so every target can take them.
inline constexpr std::array kClausalAcyclicity{Acyclicity::Elimination, Acyclicity::Closure, Acyclicity::Tree,
                                               Acyclicity::Binary};

/// An encoding whose size follows from the numbers of nodes and arcs.
struct AcyclicityEncoding {
  Acyclicity kind;
  double (*estimate)(double nodes, double arcs);
  void (*encode)(Formula&, const ArcGraph&);
};

extern const AcyclicityEncoding kTransitiveClosure;
extern const AcyclicityEncoding kTreeReduction;
extern const AcyclicityEncoding kBinaryLevels;

/// Forbids the cycles through eliminated nodes. Returns the graph on the other nodes, which must be acyclic as well.
ArcGraph encodeElimination(Formula& formula, const ArcGraph& graph, const Elimination& elimination);

/// Replaces the arcs by linear constraints on levels written in binary.
void encodeLevelsAsLinears(Formula& formula);

/// Adds arcs that can be acyclic exactly if the loops hold no unfounded set. The loops must have literals for their
/// bodies.
void encodeWellSupport(const Loops& loops, Formula& formula);

}  // namespace lp2x::core
