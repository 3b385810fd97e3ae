// The statistics of a call, which `--stats` prints: the time and the sizes of each stage, and the work of the search.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace lp2x {

/// What the built-in solver has done, summed over its threads.
struct SearchStatistics {
  uint64_t choices = 0;    ///< counts only the native searcher, since CaDiCaL does not tell its own
  uint64_t conflicts = 0;  ///< counts both searchers
  uint64_t restarts = 0;   ///< counts only the native searcher
  uint64_t cadicalConflicts = 0;
  uint64_t loopFormulas = 0;  ///< one for each unfounded set or cycle that a model was refuted for
  uint64_t cores = 0;         ///< the unsatisfiable cores that have raised a lower bound

  SearchStatistics& operator+=(const SearchStatistics& other) {
    choices += other.choices;
    conflicts += other.conflicts;
    restarts += other.restarts;
    cadicalConflicts += other.cadicalConflicts;
    loopFormulas += other.loopFormulas;
    cores += other.cores;
    return *this;
  }
};

struct Stage {
  std::string name;
  double seconds = 0;
  std::vector<std::pair<std::string, uint64_t>> sizes{};  ///< the sizes of the stage's result, by name
};

struct Statistics {
  std::optional<SearchStatistics> search{};  ///< unset if only external solvers ran
  std::vector<Stage> stages{};
};

}  // namespace lp2x
