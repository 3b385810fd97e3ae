#include "libtranslate/search/solving.h"

#include "libtranslate/program/canonical_order.h"

namespace lp2x::core {

void settleProjection(Observed& observed, uint32_t atomCount, const SearchOptions& options) {
  if (options.projection == Projection::Shown) observed.projection.reset();
  if (options.projection == Projection::Directive && !observed.projection) observed.projection.emplace();
  if (options.projection == Projection::None || options.goal == Goal::Models || !observed.projection) return;
  // As in clingo, the consequences are then those among the projected atoms and the facts.
  Table<Atom, bool> counts(atomCount);
  counts[kTrue.atom()] = true;
  for (const Lit lit : *observed.projection) counts[lit.atom()] = true;
  for (Lit& lit : observed.shown) lit = counts[lit.atom()] ? lit : kFalse;
}

namespace {

Inquiry settled(Inquiry inquiry) {
  const SearchOptions& search = inquiry.search;
  if (search.goal != Goal::Models && (search.subsetMinimal || search.optimization == Optimization::Ranked)) {
    fail(Failure::Usage, "consequences go with neither the best nor the subset-minimal answer sets");
  }
  if (search.subsetMinimal && search.optimization == Optimization::Ranked) {
    fail(Failure::Usage, "choose either the best or the subset-minimal answer sets");
  }
  // The check compares the costs of the input with those of the translation.
  if (inquiry.options.dropObjective) observedOf(inquiry.input).objectives.clear();
  settleProjection(observedOf(inquiry.input), atomCountOf(inquiry.input), search);
  if (auto* program = std::get_if<Program>(&inquiry.input)) putInCanonicalOrder(*program);
  return inquiry;
}

class SoleAudience : public Audience {
 public:
  SoleAudience(const std::function<void(const Answer&)>& announce, Report& report)
      : announce_(announce), report_(report) {}

  bool improve(const Answer& answer) override { return list(answer); }

  bool list(const Answer& answer) override {
    announce_(answer);
    return true;
  }

  Weight exchangeBounds(uint32_t rank, Weight bound) override {
    report_.bounded(rank, bound);
    return bound;
  }

 private:
  const std::function<void(const Answer&)>& announce_;
  Report& report_;
};

}  // namespace

Solving::Solving(Inquiry inquiry, std::vector<Member> members, Report& report, Stop stop)
    : inquiry_(settled(std::move(inquiry))), members_(std::move(members)), report_(report), stop_(std::move(stop)) {
  if (members_.size() == 1) alone_.emplace(inquiry_, members_[0].backend, report, stop_);
}

Outcome Solving::run(const std::function<void(const Answer&)>& announce) {
  if (!alone_) return race(inquiry_, members_, report_, stop_, announce);
  SoleAudience audience(announce, report_);
  return alone_->run(audience);
}

}  // namespace lp2x::core
