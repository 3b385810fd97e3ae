// The clausal searcher is CaDiCaL on a copy of the formula that has nothing but clauses. Vertex elimination encodes the
// arcs, also those of Tr_ACYC for any loops, except for a part that is too dense. If the linear constraints exceed a
// budget of clauses, each is encoded only once a model breaks it.
#pragma once

#include <map>
#include <memory>

#include "libtranslate/encode/integers/integers.h"
#include "libtranslate/solve/sat/counter_limit.h"
#include "libtranslate/solve/sat/options.h"

namespace lp2x::core {

class Cadical;

class ClausalSearcher : public Searcher {
 public:
  ClausalSearcher(const Formula& formula, const LoopsOfSteps& loops, const std::vector<CostLimit>& limits,
                  const SatOptions& options);
  ClausalSearcher(const ClausalSearcher&) = delete;
  ClausalSearcher& operator=(const ClausalSearcher&) = delete;
  ~ClausalSearcher() override;

  /// True if models have broken more constraints than the budget allows to encode. The searcher then answers Unknown.
  bool isOverBudget() const { return clausesLeft_ < 0; }
  void liftBudget() { clausesLeft_ = std::numeric_limits<double>::infinity(); }
  /// Returns how many times larger the formula has become by encoding its linear constraints.
  double growth() const { return growth_; }
  void prefer(Lit lit);

  Verdict solve(Span<Lit> assumptions, Budget budget) override;
  void readModel(Model& model) override;
  std::vector<Lit> coreOf(Span<Lit> assumptions) override;
  bool forbidsCycles() const override { return forbidsCycles_; }
  Budget spent() const override;
  void setPeer(ClausePeer* peer) override;

 private:
  Lit copyOf(Lit lit) const { return imageOf(images_, lit); }
  void loadVariables();
  void loadClause(Span<Lit> clause);
  void share(Span<Lit> copies);
  void load();
  void loadLinears();
  void loadLimits(Span<Lit> assumptions);
  void encodeWaiting(const std::function<bool(uint32_t sum, Span<Linear>)>& isWanted);
  void startIntegers();
  void eliminateArcs();
  void flush();
  bool refutesModel();

  const Formula& formula_;
  const LoopsOfSteps& loops_;
  const std::vector<CostLimit>& limits_;
  const SatOptions& options_;
  const std::unique_ptr<Cadical> cadical_;
  Formula copy_;  ///< its clauses go to CaDiCaL and are then dropped
  Table<Atom, Lit> images_{1, kTrue};
  std::optional<IntegerEncoder> integers_;
  Table<Number, Expression> values_;  ///< each integer as a sum of the copy's literals
  ClausePeer* peer_ = nullptr;
  std::vector<Lit> lits_;
  Extent loaded_;
  size_t loadedLoops_ = 0;
  std::vector<Linear> waiting_;
  std::map<uint32_t, CounterLimit> counters_;  ///< by the number of the limit
  double clausesLeft_;
  double growth_ = 1;
  bool forbidsCycles_;
  uint64_t visits_ = 0;
};

}  // namespace lp2x::core
