#include "libtranslate/solve/search/clause_exchange.h"

#include "libtranslate/base/tuning.h"

namespace lp2x::core {

FlatLists<Lit> ClauseExchange::kept() const {
  LP2X_ASSERT(!mailboxes_.empty());
  const Mailbox& mailbox = mailboxes_.front();
  FlatLists<Lit> clauses = mailbox.clauses;
  clauses.filter([&](uint32_t i) { return !mailbox.premises[i].isActive && !mailbox.premises[i].isBetter; });
  return clauses;
}

ExchangePort::ExchangePort(ClauseExchange& exchange, const Formula& formula, const Table<Atom, Lit>& images)
    : exchange_(exchange), commonCount_(formula.atomCount), images_(&images), originals_(formula.atomCount, kTrue) {
  for (const Atom atom : images.ids()) originals_[images[atom].atom()] = pos(atom).flippedIf(images[atom].negative());
}

ClausePeer& ExchangePort::openPeer(size_t longest) {
  const std::scoped_lock lock(exchange_.mutex_);
  ClauseExchange::Mailbox& mailbox = exchange_.mailboxes_.emplace_back(ClauseExchange::Mailbox{longest});
  for (const Span<Lit> clause : exchange_.given_) {
    if (clause.size() <= longest) mailbox.clauses.add(clause);
  }
  mailbox.premises.resize(mailbox.clauses.size());
  return peers_.emplace_back(*this, mailbox);
}

std::optional<Lit> ExchangePort::commonLitFor(Lit own) const {
  if (index(own.atom()) >= commonCount_) return std::nullopt;
  if (images_ == nullptr || own.constant()) return own;
  const Lit original = imageOf(originals_, own);
  return original.constant() ? std::nullopt : std::optional(original);
}

void ExchangePort::send(Span<Lit> clause, const ClauseExchange::Mailbox& sender) {
  if (clause.size() > tuning().sharedSize || (narrowed_ != nullptr && narrowed_->isNarrowed)) return;
  ClauseExchange::Premise premise;
  if (guards_) premise = {guards_->rank, guards_->cost};
  lits_.clear();
  for (const Lit lit : clause) {
    if (guards_ && lit == ~guards_->active) {
      premise.isActive = true;
    } else if (guards_ && lit == ~guards_->isBetter) {
      premise.isBetter = true;
    } else if (const std::optional<Lit> common = commonLitFor(lit)) {
      lits_.push_back(*common);
    } else {
      return;
    }
  }
  const std::scoped_lock lock(exchange_.mutex_);
  for (ClauseExchange::Mailbox& mailbox : exchange_.mailboxes_) {
    // A searcher that is not at work does not empty its mailbox.
    const bool isFull = mailbox.clauses.items().size() > tuning().mailboxLits && lits_.size() > 1;
    if (&mailbox == &sender || lits_.size() > mailbox.longest || isFull) continue;
    mailbox.clauses.add(lits_);
    mailbox.premises.push_back(premise);
  }
}

FlatLists<Lit> ExchangePort::receive(ClauseExchange::Mailbox& mailbox) {
  ClauseExchange::Mailbox mail{mailbox.longest};
  {
    const std::scoped_lock lock(exchange_.mutex_);
    std::swap(mail, mailbox);
  }
  FlatLists<Lit> clauses;
  for (const uint32_t i : upTo(mail.clauses.size())) {
    const auto [rank, cost, isActive, isBetter] = mail.premises[i];
    lits_.clear();
    if (isActive || isBetter) {
      if (!guards_ || guards_->rank != rank || guards_->cost > cost) continue;
      if (isActive) lits_.push_back(~guards_->active);
      if (isBetter) lits_.push_back(~guards_->isBetter);
    }
    for (const Lit lit : mail.clauses[i]) lits_.push_back(images_ != nullptr ? imageOf(*images_, lit) : lit);
    if (lits_.empty()) {
      clauses.close();
    } else if (const Lit* end = normalizeClause(lits_.data(), lits_.data() + lits_.size())) {
      clauses.add(Span(lits_).first(static_cast<size_t>(end - lits_.data())));
    }
  }
  return clauses;
}

}  // namespace lp2x::core
