// Cube and conquer splits the answer sets of a program into cubes, and has a pool of workers solve them. This header
// has what passes between the two sides. A result stands by itself, so a task that gets none can be given out again.
#pragma once

#include "libtranslate/base/flat_lists.h"
#include "libtranslate/solve/search/guiding_path.h"
#include "lp2x/error.h"
#include "lp2x/results.h"

namespace lp2x::core {

/// A conjunction over the atoms of the program.
using Cube = std::vector<Lit>;

struct CubeTask {
  enum Goal : uint8_t { Optimize, List, Count };

  GuidingPath path;  ///< is a single cube, unless it is what a list of answers has left
  Goal goal = List;
  uint64_t modelLimit = 0;
  std::vector<Weight> costBound{};
  double seconds = 0;          ///< the time after which the worker hands back what is left
  double secondsToReport = 0;  ///< the time for which it may keep an answer to itself, if it can go on from there
  uint32_t pieces = 1;         ///< into how many cubes it splits one that has taken too long
  FlatLists<Lit> clauses{};    ///< what the workers have learnt of late
  uint32_t seed = 0;   ///< a cluster's worker adds that of its first task to its own, so that no two search alike
  double stretch = 1;  ///< a cluster's worker multiplies both times by this, if it can be stopped from outside
};

struct CubeResult {
  /// The answer sets, as models of the program. A count has none of them, and an optimization only the best.
  std::vector<Model> models;
  uint64_t count = 0;
  /// These have all answers of the task that are still of interest. They are disjoint, also in their projections.
  std::vector<GuidingPath> rest;
  bool repeatsModels = false;       ///< the rest may have some of `models` again
  std::vector<Weight> lowerBounds;  ///< hold for the rest
  FlatLists<Lit> clauses;           ///< are newly learnt, and hold in all answer sets
  bool isUnbounded = false;
  double seconds = 0;
  std::optional<SearchStatistics> statistics;
  std::vector<std::string> warnings;
  /// If this is set, the task has failed, and nothing else in the result counts.
  std::optional<std::pair<Failure, std::string>> failure;
};

class CubePool {
 public:
  using Reply = std::pair<uint64_t, CubeResult>;

  virtual ~CubePool() = default;

  virtual uint32_t workerCount() const = 0;
  /// True if the workers run elsewhere. A task then takes longer to reach them, and their answers are checked again.
  virtual bool isRemote() const = 0;
  virtual void submit(uint64_t ticket, CubeTask task) = 0;
  /// Waits for a moment, and returns the result of any one task with its ticket.
  virtual std::optional<Reply> await() = 0;
};

}  // namespace lp2x::core
