#pragma once

#include "libtranslate/search/sat_solver.h"

namespace lp2x::core {

class EmbeddedEngine : public Engine {
 public:
  EmbeddedEngine(Instance& instance, SatOptions options) : options_(std::move(options)), solver_(instance, options_) {}

  Verdict solve(Model& model) override;
  bool minimize(Incumbent& incumbent) override;

 private:
  SatOptions options_;
  SatSolver solver_;
};

}  // namespace lp2x::core
