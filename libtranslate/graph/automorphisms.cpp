// Every node of nauty's search tree takes time in the size of the graph, and in most programs nearly all nodes are
// fixed. So colour refinement by hashing comes first, and nauty gets only the nodes that it cannot tell from some
// other. A collision of hashes could make up a symmetry, so each generator is checked on the whole graph.
#include "libtranslate/graph/automorphisms.h"

#include <mutex>

#include "libtranslate/base/interner.h"
#include "libtranslate/base/tuning.h"

// nauty's header is C, and its many macros are why this file is compiled by itself.
#define _Thread_local thread_local  // NOLINT
#include <nausparse.h>

namespace lp2x::core {
namespace {

/// What nauty's callbacks work on, since they take no argument of ours.
struct NautySearch {
  Span<uint32_t> nodes;
  uint64_t treeNodesLeft;
  std::vector<Permutation> found{};
};
NautySearch* running = nullptr;
std::mutex nautyMutex;

void noteGenerator(int /*count*/, int* images, int* /*orbits*/, int /*orbitCount*/, int /*fixed*/,
                   int size) {  // NOLINT
  Permutation& permutation = running->found.emplace_back();
  for (int node = 0; node < size; ++node) {
    if (images[node] != node) permutation.emplace_back(running->nodes[node], running->nodes[images[node]]);
  }
}

void noteTreeNode(graph* /*graph*/, int* /*labels*/, int* /*cells*/, int /*level*/, int /*cellCount*/, int /*target*/,
                  int /*code*/, int /*words*/, int /*size*/) {
  if (running->treeNodesLeft-- == 0) nauty_kill_request = 1;
}

uint64_t mixed(uint64_t value) { return MixingHash{}(MixingHash{}(value + 1) + 1); }

/// Returns the nodes that share their refined colour with another, and leaves those colours in `hashes`. They tell
/// which of the other nodes are neighbours.
std::vector<uint32_t> refine(std::vector<uint64_t>& hashes, const FlatLists<uint32_t>& neighbours) {
  std::vector<uint32_t> open(hashes.size());
  std::iota(open.begin(), open.end(), 0);
  std::vector<uint64_t> next;
  IntegerMap<uint32_t> sizes;
  size_t lastClasses = 0;
  for (uint32_t round = 0;; ++round) {
    sizes.clear();
    for (const uint32_t node : open) ++sizes[hashes[node]];
    const size_t classes = sizes.size() + hashes.size() - open.size();
    eraseIf(open, [&](uint32_t node) { return sizes[hashes[node]] == 1; });
    next.clear();
    for (const uint32_t node : open) {
      uint64_t sum = 0;
      for (const uint32_t neighbour : neighbours[node]) sum += hashes[neighbour];
      next.push_back(mixed(mixed(sum) + hashes[node]));
    }
    for (const uint32_t i : upTo(open.size())) hashes[open[i]] = next[i];
    if (std::exchange(lastClasses, classes) == classes || round >= tuning().refinementRounds) return open;
  }
}

std::vector<Permutation> askNauty(Span<uint32_t> nodes, const std::vector<uint64_t>& hashes,
                                  const FlatLists<uint32_t>& neighbours) {
  std::vector<int> numbers(hashes.size(), -1);
  for (const uint32_t i : upTo(nodes.size())) numbers[nodes[i]] = static_cast<int>(i);
  std::vector<size_t> firsts;
  std::vector<int> degrees;
  std::vector<int> ends;
  for (const uint32_t node : nodes) {
    firsts.push_back(ends.size());
    for (const uint32_t neighbour : neighbours[node]) {
      if (numbers[neighbour] >= 0) ends.push_back(numbers[neighbour]);
    }
    degrees.push_back(static_cast<int>(ends.size() - firsts.back()));
  }
  // nauty branches on the first cell that has several nodes, so the cells go by their first nodes.
  IntegerMap<uint32_t> cellOf;
  for (const uint32_t node : nodes) cellOf.try_emplace(hashes[node], cellOf.size());
  const auto cells = FlatLists<int>::grouped(cellOf.size(), [&](auto emit) {
    for (const uint32_t node : nodes) emit(cellOf[hashes[node]], numbers[node]);
  });
  std::vector<int> labels(cells.items().begin(), cells.items().end());
  std::vector<int> cellGoesOn;
  for (const Span<int> cell : cells) {
    cellGoesOn.resize(cellGoesOn.size() + cell.size(), 1);
    cellGoesOn.back() = 0;
  }
  SG_DECL(sparse);
  sparse.nv = static_cast<int>(nodes.size());
  sparse.nde = sparse.elen = ends.size();
  sparse.vlen = sparse.dlen = nodes.size();
  sparse.v = firsts.data();
  sparse.d = degrees.data();
  sparse.e = ends.data();
  DEFAULTOPTIONS_SPARSEGRAPH(options);
  options.defaultptn = FALSE;
  options.tc_level = 0;
  options.userautomproc = noteGenerator;
  options.usernodeproc = noteTreeNode;
  std::vector<int> orbits(nodes.size());
  statsblk statistics;
  NautySearch search{nodes, tuning().automorphismEffort / (nodes.size() + ends.size())};
  const std::scoped_lock lock(nautyMutex);
  running = &search;
  nauty_kill_request = 0;
  if (search.treeNodesLeft > 0)
    sparsenauty(&sparse, labels.data(), cellGoesOn.data(), orbits.data(), &options, &statistics, nullptr);
  running = nullptr;
  nauty_freedyn();
  nautil_freedyn();
  nausparse_freedyn();
  return std::move(search.found);
}

bool isAutomorphism(const Permutation& permutation, const std::vector<uint32_t>& colours,
                    const FlatLists<uint32_t>& neighbours) {
  std::vector<uint32_t> images;
  std::vector<uint32_t> wanted;
  for (const auto& [node, image] : permutation) {
    images.clear();
    for (const uint32_t neighbour : neighbours[node]) images.push_back(imageUnder(permutation, neighbour));
    wanted.assign(neighbours[image].begin(), neighbours[image].end());
    sortUnique(images);
    sortUnique(wanted);
    if (colours[node] != colours[image] || images != wanted) return false;
  }
  return true;
}

}  // namespace

std::vector<Permutation> findAutomorphisms(const std::vector<uint32_t>& colours,
                                           const FlatLists<uint32_t>& neighbours) {
  std::vector<uint64_t> hashes(colours.size());
  std::transform(colours.begin(), colours.end(), hashes.begin(), mixed);
  const std::vector<uint32_t> open = refine(hashes, neighbours);
  if (open.empty()) return {};
  std::vector<Permutation> generators = askNauty(open, hashes, neighbours);
  eraseIf(generators, [&](const Permutation& each) { return !isAutomorphism(each, colours, neighbours); });
  return generators;
}

}  // namespace lp2x::core
