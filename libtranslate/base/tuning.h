// Tuning holds the values that steer effort and heuristic choices. Keeping them in one table, tuning_table.h, lets
// experiments and random tests vary them all.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace lp2x::core {

struct Tuning {
#define LP2X_TUNING(type, name, usual, least, most, meaning) type name = usual;
#include "libtranslate/base/tuning_table.h"
#undef LP2X_TUNING
};

struct TuningRow {
  std::string name;  ///< the name on the command line, such as first-turn for firstTurn
  double usual;
  double least;
  double most;
  bool isWhole;
  std::string_view meaning;
  void (*store)(Tuning&, double);
};

const std::vector<TuningRow>& tuningRows();

/// Refuses an unknown name, and a value outside its range.
void setTuningValue(Tuning& tuning, std::string_view name, double value);

/// A TuningScope puts values in force in this thread for as long as it exists, so that they need not be handed through
/// every stage. Whoever starts a thread must give it a scope too.
class TuningScope {
 public:
  explicit TuningScope(const Tuning& values) : values_(values), outer_(innermost_) { innermost_ = &values_; }
  TuningScope(const TuningScope&) = delete;
  TuningScope& operator=(const TuningScope&) = delete;
  ~TuningScope() { innermost_ = outer_; }

  static const Tuning& inForce() { return *innermost_; }

 private:
  static constexpr Tuning kUsual{};
  static inline thread_local const Tuning* innermost_ = &kUsual;

  const Tuning values_;
  const Tuning* const outer_;
};

inline const Tuning& tuning() { return TuningScope::inForce(); }

}  // namespace lp2x::core
