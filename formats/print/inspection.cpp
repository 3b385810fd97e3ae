#include "formats/print/inspection.h"

#include <fmt/format.h>

#include "formats/print/answers_json.h"
#include "libtranslate/program/dependencies.h"
#include "libtranslate/program/names.h"

namespace lp2x::core {
namespace {

constexpr size_t kMostListed = 10;

template <class Value>
void writeLine(std::string_view name, const Value& value, Output& out) {
  out << fmt::format("{:<24}{}\n", name, value);
}

void writeGraphText(std::string_view prefix, const GraphSummary& graph, Output& out) {
  const std::vector<uint32_t>& sizes = graph.componentSizes;
  writeLine(fmt::format("{}SCCs", prefix), sizes.size(), out);
  if (sizes.empty()) return;
  const std::string listed =
      fmt::format("{}", fmt::join(sizes.data(), sizes.data() + std::min(sizes.size(), kMostListed), " "));
  writeLine(fmt::format("{}SCC sizes", prefix), fmt::format("{}{}", listed, sizes.size() > kMostListed ? " ..." : ""),
            out);
  writeLine(fmt::format("{}elimination width", prefix),
            fmt::format("{}{}", graph.widthIsLowerBound ? "at least " : "", graph.width), out);
}

void writeGraphJson(std::string_view prefix, const GraphSummary& graph, Output& out) {
  out << fmt::format(
      "  \"{0}scc_sizes\": [{1}],\n  \"{0}elimination_width\": {2},\n  \"{0}elimination_width_is_lower_bound\": {3}",
      prefix, fmt::join(graph.componentSizes, ", "), graph.width, graph.widthIsLowerBound);
}

/// Graphviz reads backslashes and HTML entities inside a label.
std::string dotLabel(std::string_view text) {
  std::string label;
  for (const char c : quoted(text)) label += c == '&' ? "&amp;" : std::string(1, c);
  return label;
}

}  // namespace

void writeSummaryText(const Summary& summary, Output& out) {
  for (const auto& [name, count] : summary.counts) writeLine(name, count, out);
  if (summary.dependencies) {
    writeLine("tight", summary.dependencies->componentSizes.empty() ? "yes" : "no", out);
    writeGraphText("", *summary.dependencies, out);
    writeLine("head cycles", summary.headCycles.size(), out);
    for (const uint32_t i : upTo(std::min(summary.headCycles.size(), kMostListed))) {
      writeLine("", summary.headCycles[i].first + " and " + summary.headCycles[i].second, out);
    }
  }
  writeGraphText("edge ", summary.edges, out);
}

void writeSummaryJson(const Summary& summary, Output& out) {
  out << "{\n";
  for (const auto& [name, count] : summary.counts) {
    std::string key(name);
    std::replace(key.begin(), key.end(), ' ', '_');
    out << "  \"" << key << "\": " << count << ",\n";
  }
  if (summary.dependencies) {
    out << fmt::format("  \"tight\": {},\n", summary.dependencies->componentSizes.empty());
    writeGraphJson("", *summary.dependencies, out);
    std::vector<std::string> pairs;
    for (const auto& [first, second] : summary.headCycles) {
      pairs.push_back(fmt::format("[{}, {}]", jsonString(first), jsonString(second)));
    }
    out << fmt::format(",\n  \"head_cycles\": [{}],\n", fmt::join(pairs, ", "));
  }
  writeGraphJson("edge_", summary.edges, out);
  out << "\n}\n";
}

void writeDot(const Program& program, Output& out) {
  std::vector<std::pair<uint32_t, uint32_t>> arcs;
  Table<Atom, bool> drawn(program.atomCount());
  for (const Arc& arc : dependencyGraph(program).arcs) arcs.emplace_back(index(arc.from), index(arc.to));
  sortUnique(arcs);
  for (const auto& [from, to] : arcs) drawn[Atom{from}] = drawn[Atom{to}] = true;

  const Components components = positiveComponents(program);
  const size_t loose = components.sizes.size();
  const auto clusters = FlatLists<Atom>::grouped(loose + 1, [&](auto emit) {
    for (const Atom atom : program.atoms()) {
      if (drawn[atom]) emit(components.isCyclic(atom) ? size_t{components.of[index(atom)]} : loose, atom);
    }
  });
  const Names names(program);
  out << "digraph dependencies {\n  rankdir=LR;\n  node [shape=box, style=\"rounded,filled\", fillcolor=white, "
         "fontname=sans];\n";
  for (const uint32_t cluster : upTo(clusters.size())) {
    if (cluster != loose) {
      out << "  subgraph cluster_" << cluster << " {\n    label=\"SCC " << cluster + 1
          << "\"; fontname=sans; style=filled; color=\"#dbe7f5\";\n";
    }
    for (const Atom atom : clusters[cluster]) {
      out << "    a" << index(atom) << " [label=" << dotLabel(names.of(atom)) << "];\n";
    }
    if (cluster != loose) out << "  }\n";
  }
  for (const auto& [from, to] : arcs) {
    out << "  a" << from << " -> a" << to << (components.together(from, to) ? ";\n" : " [color=gray60];\n");
  }
  out << "}\n";
}

}  // namespace lp2x::core
