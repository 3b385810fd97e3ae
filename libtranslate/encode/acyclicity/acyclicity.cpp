#include "libtranslate/encode/acyclicity/acyclicity.h"

#include "libtranslate/encode/size_limit.h"

namespace lp2x::core {
namespace {

const std::array<const AcyclicityEncoding*, 3> kEncodings{&kTransitiveClosure, &kTreeReduction, &kBinaryLevels};

void encodeWith(const AcyclicityEncoding& encoding, Formula& formula, const std::vector<ArcGraph>& components,
                const AcyclicityOptions& options) {
  double estimate = 0;
  for (const ArcGraph& graph : components) {
    estimate += encoding.estimate(graph.nodeCount, static_cast<double>(graph.arcs.size()));
  }
  checkSizeLimit("--acyclicity", nameOf(kAcyclicityNames, encoding.kind), estimate, options.clauseLimit);
  for (const ArcGraph& graph : components) encoding.encode(formula, graph);
}

class Eliminator {
 public:
  Eliminator(Formula& formula, const AcyclicityOptions& options, size_t arcCount)
      : formula_(formula), options_(options), arcCount_(static_cast<double>(arcCount)) {}

  void eliminateWhole(const ArcGraph& graph) {
    const Elimination elimination(graph, {options_.order, options_.clauseLimit - triangles_, false, {}});
    checkSizeLimit("--acyclicity", "ve", static_cast<double>(triangles_ + elimination.triangles()),
                   options_.clauseLimit);
    encode(graph, elimination);
  }

  void eliminateWhileCheap(const ArcGraph& graph) {
    const auto arcs = static_cast<double>(graph.arcs.size());
    const auto budget = static_cast<uint64_t>(arcs * (options_.trianglesPerArc + options_.spareTriangles / arcCount_));
    if (const Elimination whole(graph, {options_.order, budget, false, {}}); whole.triangles() <= budget) {
      return encode(graph, whole);
    }
    EliminationPlan cheap;
    cheap.cheapOnly = true;
    encode(graph, Elimination(graph, cheap));
  }

  void reportTo(Report& report) const {
    report.finished(
        "elimination",
        {{"width", width_}, {"added arcs", addedArcs_}, {"triangles", triangles_}, {"core nodes", coreNodes_}});
  }

 private:
  void encode(const ArcGraph& graph, const Elimination& elimination) {
    width_ = std::max(width_, elimination.width());
    addedArcs_ += elimination.addedLinks();
    triangles_ += elimination.triangles();
    for (const ArcGraph& core : cyclicComponents(encodeElimination(formula_, graph, elimination))) {
      coreNodes_ += core.nodeCount;
      if (options_.keepCore) {
        formula_.acyclic.append(core);
      } else {
        kBinaryLevels.encode(formula_, core);
      }
    }
  }

  Formula& formula_;
  const AcyclicityOptions& options_;
  const double arcCount_;
  uint32_t width_ = 0;
  uint64_t addedArcs_ = 0;
  uint64_t triangles_ = 0;
  uint64_t coreNodes_ = 0;
};

}  // namespace

void encodeAcyclicity(Formula& formula, const AcyclicityOptions& options, Report& report) {
  const size_t arcCount = formula.acyclic.arcs.size();
  const std::vector<ArcGraph> components = cyclicComponents(std::exchange(formula.acyclic, {}));
  for (const AcyclicityEncoding* encoding : kEncodings) {
    if (encoding->kind == options.encoding) return encodeWith(*encoding, formula, components, options);
  }
  Eliminator eliminator(formula, options, arcCount);
  for (const ArcGraph& graph : components) {
    if (options.encoding == Acyclicity::Elimination) {
      eliminator.eliminateWhole(graph);
    } else {
      eliminator.eliminateWhileCheap(graph);
    }
  }
  eliminator.reportTo(report);
}

}  // namespace lp2x::core
