// The searchers of a race pass their best learnt clauses to each other through a ClauseExchange, which lasts for one
// question. Each thread reaches it through a port, which knows the variables that all threads have in common.
//
// A clause over those variables holds in all answer sets that are still of interest to any thread. For whatever else a
// thread adds to its formula is a definition, holds in all of them as well, or is guarded by a variable of its own. The
// exception is a formula that its only question has narrowed, and from which nothing is passed on.
#pragma once

#include <deque>
#include <mutex>

#include "libtranslate/formula/formula.h"
#include "libtranslate/solve/cdcl/clause_peer.h"

namespace lp2x::core {

class ClauseExchange {
 public:
  ClauseExchange() = default;
  /// Makes an exchange for a single port, whose partners cannot be reached during the question. Each peer starts with
  /// the clauses that they have given before, and those of at most the length `longest` are kept for them.
  ClauseExchange(FlatLists<Lit> given, size_t longest) : given_(std::move(given)), mailboxes_{Mailbox{longest}} {}

  /// Returns the clauses that have been kept and that hold for any cost. The search must have ended.
  FlatLists<Lit> kept() const;

 private:
  friend class ExchangePort;

  /// The models that a clause is about.
  struct Premise {
    uint32_t rank = 0;
    Weight cost = 0;
    bool isActive = false;
    bool isBetter = false;
  };
  struct Mailbox {
    size_t longest;
    FlatLists<Lit> clauses{};
    std::vector<Premise> premises{};
  };

  FlatLists<Lit> given_;
  std::mutex mutex_;
  std::deque<Mailbox> mailboxes_;
};

class ExchangePort {
 public:
  /// What a thread is minimizing. The two guards are those of its Minimization. A clause with them holds for another
  /// thread's guards too, if that thread is at the same rank and has no worse an incumbent.
  struct Guards {
    uint32_t rank;
    Weight cost;
    Lit active;
    Lit isBetter;
  };

  /// For threads with one translation, whose first variables are the common ones.
  ExchangePort(ClauseExchange& exchange, const Formula& formula, uint32_t commonCount)
      : exchange_(exchange), narrowed_(&formula), commonCount_(commonCount) {}
  /// For threads that have only the program's atoms in common, and in whose formulas all questions are guarded.
  ExchangePort(ClauseExchange& exchange, const Formula& formula, const Table<Atom, Lit>& images);

  /// Returns a peer that lasts as long as the port, and gets the clauses of at most this length from all other peers.
  ClausePeer& openPeer(size_t longest);
  void setGuards(std::optional<Guards> guards) { guards_ = guards; }

 private:
  class Peer final : public ClausePeer {
   public:
    Peer(ExchangePort& port, ClauseExchange::Mailbox& mailbox) : port_(port), mailbox_(mailbox) {}
    void give(Span<Lit> clause) override { port_.send(clause, mailbox_); }
    FlatLists<Lit> take() override { return port_.receive(mailbox_); }

   private:
    ExchangePort& port_;
    ClauseExchange::Mailbox& mailbox_;
  };

  std::optional<Lit> commonLitFor(Lit own) const;
  void send(Span<Lit> clause, const ClauseExchange::Mailbox& sender);
  FlatLists<Lit> receive(ClauseExchange::Mailbox& mailbox);

  ClauseExchange& exchange_;
  const Formula* narrowed_ = nullptr;  ///< is set if a question can narrow the formula
  uint32_t commonCount_;
  const Table<Atom, Lit>* images_ = nullptr;
  Table<Atom, Lit> originals_;  ///< for each variable, a literal of the program that it stands for, or kTrue
  std::optional<Guards> guards_;
  std::deque<Peer> peers_;
  std::vector<Lit> lits_;
};

}  // namespace lp2x::core
