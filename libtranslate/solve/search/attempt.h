#pragma once

#include <memory>

#include "libtranslate/base/stop.h"
#include "libtranslate/check/verifier.h"
#include "libtranslate/program/modules.h"
#include "libtranslate/solve/search/instance.h"
#include "libtranslate/solve/search/search.h"

namespace lp2x::core {

/// An engine and the instance that it works on.
struct Started {
  std::unique_ptr<Instance> instance;
  std::unique_ptr<Engine> engine;
  /// Translates a further module into the formula, as `link` says. False, without any change, if it cannot.
  std::function<bool(const Module&, Table<Atom, Lit>& images, Report&)> addModule{};
  /// A child process ends when the search is stopped, or when its thread ends.
  bool hasProcess = false;
};

/// Compiles the input for a solver, preserving at least what is asked, and starts that solver.
using Backend = std::function<Started(const Problem& input, const Options&, Preserved, Report&, const Stop&)>;

/// Calls the backend, and sees to it that no verdict of the engine rests on a guessed range.
Started startSolver(const Backend& backend, const Problem& input, Options options, Preserved preserved, Report& report,
                    const Stop& stop);

/// A problem, and what is asked about it.
struct Inquiry {
  Problem input;
  Options options;
  Query query;
};

/// Checks a model of the formula, which is `original` in the input's terms, and gives it the least values.
Answer checkedAnswer(const Inquiry& inquiry, Verifier& verifier, Model& original, const Observed& translated,
                     const Model& model);

/// One solver at work on an inquiry. Each answer is checked against the input before it is passed on.
class Attempt {
 public:
  /// Compiles the problem. The first three must outlive this.
  Attempt(const Inquiry& inquiry, const Backend& backend, Report& report, Stop stop);

  /// Searches once.
  Outcome run(Audience& audience);

 private:
  void start(Report& report);
  Outcome searchOnce(const Query& query, Audience& audience);
  Outcome rank(Audience& audience);
  Answer verify(const Model& model, Audience& audience);

  const Inquiry& inquiry_;
  const Backend& backend_;
  const Stop stop_;
  Verifier verifier_;
  Started started_;
  std::vector<Model> listed_;
  bool isHeard_ = true;
};

}  // namespace lp2x::core
