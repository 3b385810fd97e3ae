// A CubeSolver is one worker of cube and conquer. Each cube is a question under assumptions, so the solver keeps its
// translation and what it has learnt from cube to cube.
#pragma once

#include "libtranslate/solve/driver/cube.h"
#include "libtranslate/solve/driver/cube_clauses.h"
#include "libtranslate/solve/driver/worker.h"

namespace lp2x::core {

class CubeSolver {
 public:
  /// The input must serve cubes, or be in steps. `builtIn` chooses the atoms to split on, if `member` is an outside
  /// solver.
  CubeSolver(DriverInput& input, Worker& worker, const LateClauses& clauses, Member member, Member builtIn)
      : input_(input),
        member_(std::move(member)),
        builtIn_(std::move(builtIn)),
        worker_(worker),
        splitter_(input),
        clauses_(clauses) {}

  /// Translates the input, unless that has been done.
  void prepare(Report& report, const Stop& stop);
  /// After a stop, the result is as if the time were up.
  CubeResult solve(const CubeTask& task, const Stop& stop);

 private:
  class Collector;

  Outcome ask(const Query& query, const Cube& cube, Collector& collector);
  double secondsFor(const CubeTask& task) const;
  bool list(const CubeTask& task, GuidingPath& path, Collector& collector, CubeResult& result);
  void follow(const CubeTask& task, Collector& collector, CubeResult& result);
  void optimize(const CubeTask& task, Collector& collector, CubeResult& result);
  std::vector<GuidingPath> split(const Cube& cube, const CubeTask& task, const Stop& stop);
  const Inquiry& inquiry();

  DriverInput& input_;
  const Member member_;
  const Member builtIn_;
  Worker& worker_;
  Worker splitter_;
  const LateClauses& clauses_;
  KnownClauses known_;
};

}  // namespace lp2x::core
