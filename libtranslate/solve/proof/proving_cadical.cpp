// CaDiCaL gets all its clauses before it starts, and no assumptions. So it never has to restore a clause that it has
// eliminated, which its DRAT would not tell.
#include "libtranslate/solve/proof/proving_cadical.h"

#include <cstdio>

#include "libtranslate/reduce/exclusive_groups.h"
#include "libtranslate/solve/proof/proved_sums.h"
#include "libtranslate/solve/sat/cadical.h"

namespace lp2x::core {

/// CaDiCaL writes its steps only to a FILE, so it gets one in memory.
struct ProvingCadical::Session {
  Session(const Formula& formula, const SatOptions& options) : stream(::open_memstream(&bytes, &size)) {
    if (stream == nullptr) throw std::bad_alloc();
    cadical.emplace(formula, options.arguments, options.seed, options.shouldStop, stream);
  }
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() {
    cadical.reset();
    static_cast<void>(std::fclose(stream));
    std::free(bytes);  // NOLINT(cppcoreguidelines-no-malloc)
  }

  char* bytes = nullptr;
  size_t size = 0;
  FILE* const stream;
  std::optional<Cadical> cadical;
};

ProvingCadical::ProvingCadical(PlainFormula& formula, ProofLog& log) : formula_(formula), log_(log) {}
ProvingCadical::~ProvingCadical() = default;

void ProvingCadical::start(SatSolver& solver) {
  const Formula& solved = *solver.formula();
  session_ = std::make_unique<Session>(solved, solver.options());
  const auto addClause = [&](Span<Lit> clause) { session_->cadical.value().addClause(clause); };
  solved.forEachClause([&](Span<Lit> clause) { addClause(formula_.inProof(clause)); });
  ProvedSums sums(formula_, log_, addClause);
  for (const Linear& linear : solved.linears) {
    if (!isGroup(solved, linear)) continue;
    std::vector<Lit> members;
    for (const Lit lit : solved.litsOf(linear)) members.push_back(formula_.inProof(~lit));
    sums.encodeGroup(members);
  }
  for (PlainFormula::Row& row : formula_.rows()) sums.encodeRow(row);
}

/// In binary DRAT, a step is 'a' or 'd' and then literals up to a 0, each in groups of seven bits.
void ProvingCadical::copySteps() {
  constexpr uint32_t kBits = 7;
  if (std::fflush(session_->stream) != 0 || std::ferror(session_->stream) != 0) throw std::bad_alloc();
  const char* next = session_->bytes;
  const auto readNumber = [&] {
    uint32_t number = 0;
    for (uint32_t shift = 0;; shift += kBits) {
      const auto byte = static_cast<uint8_t>(*next++);
      number |= (byte % (1U << kBits)) << shift;
      if (byte >> kBits == 0) return number;
    }
  };
  std::vector<Lit> clause;
  while (next != session_->bytes + session_->size) {
    const bool isAdded = *next++ == 'a';
    clause.clear();
    // CaDiCaL's variable 1 is our variable 0.
    while (const uint32_t code = readNumber()) clause.emplace_back(code - 2);
    isAdded ? log_.learn(clause) : log_.unlearn(clause);
  }
  std::rewind(session_->stream);
}

void ProvingCadical::takeTurn(SatSolver& solver, uint64_t visits) {
  if (isRetired_ || solver.visits() < planSearchers({}, *solver.formula(), solver.hasLoops()).clausalDelay) return;
  if (!session_) start(solver);
  Cadical& cadical = session_->cadical.value();
  // The steps are kept in memory for only this many conflicts.
  constexpr uint64_t kSlice = 50'000;
  const uint64_t end = cadical.conflicts() + visits / cadical.visitsPerConflict() + 1;
  Verdict verdict = Verdict::Unknown;
  while (verdict == Verdict::Unknown && cadical.conflicts() < end && !solver.interrupted()) {
    verdict = cadical.solve({}, std::min(kSlice, end - cadical.conflicts()));
    copySteps();
  }
  if (verdict == Verdict::Unknown) return;
  if (verdict == Verdict::Unsatisfiable) {
    solver.formula().addClause(Inference::Relaxation, {});
  } else {
    Model model(solver.formula()->atomCount);
    for (const Atom variable : solver.formula()->variables())
      model.set(pos(variable).flippedIf(!cadical.holds(formula_.inProof(pos(variable)))));
    solver.native().backtrackToRoot();
    solver.startFrom(model);
  }
  session_.reset();
  isRetired_ = true;
}

}  // namespace lp2x::core
