#include "libtranslate/program/provenance.h"

namespace lp2x::core {
namespace {

std::string predicateOf(std::string_view atom) {
  atom.remove_prefix(atom.substr(0, 1) == "-" ? 1 : 0);
  return std::string(atom.substr(0, atom.find('(')));
}

bool isFact(const Rule& rule) { return !rule.isChoice() && rule.head.size() == 1 && rule.body.lits.empty(); }

}  // namespace

Provenance::Provenance(Program& program, std::vector<SourceStatement> given,
                       const std::map<std::string, Lit, std::less<>>& named)
    : statements(std::move(given)), names(program.atomCount()), theory(program.theory) {
  Table<Atom, uint32_t> markers(program.atomCount(), kNone);
  for (const auto& [name, lit] : named) {
    if (lit.constant() || lit.negative()) continue;
    names[lit.atom()] = name;
    if (predicateOf(name) == kMarkFunction)
      markers[lit.atom()] = checkedCount(std::stoul(name.substr(name.find('(') + 1)));
  }
  for (const uint32_t term : upTo(program.observed.shown.size())) {
    const Lit lit = program.observed.shown[term];
    if (!lit.constant() && !lit.negative() && names[lit.atom()].empty())
      names[lit.atom()] = program.observed.term(term);
  }
  eraseIf(program.externals, [&](External external) { return markers[external.atom] != kNone; });
  std::vector<Lit> body;
  for (const Rule rule : program.rules) {
    const Lit* const marker = std::find_if(rule.body.lits.begin(), rule.body.lits.end(),
                                           [&](Lit lit) { return markers[lit.atom()] != kNone; });
    statementOf.push_back(marker == rule.body.lits.end() ? kNone : markers[marker->atom()]);
    body.assign(rule.body.lits.begin(), rule.body.lits.end());
    if (statementOf.back() != kNone) body[marker - rule.body.lits.begin()] = kTrue;
    rules.add(rule.kind, rule.head, rule.body.weighted ? Body(rule.body.bound(), body, rule.body.weights) : Body(body));
  }
  program.rules = rules;
  if (statements.empty()) return;
  followMarkers();
  for (const uint32_t statement : upTo(statements.size())) {
    if (!statements[statement].isMarked) unmarked_.emplace(statements[statement].head, statement);
  }
  for (const bool isForNamed : {true, false}) {
    for (const uint32_t position : upTo(rules.size())) {
      const Rule rule = rules[position];
      if (statementOf[position] == kNone && rule.head.size() == 1 && !isFact(rule) &&
          names[rule.head[0]].empty() != isForNamed)
        statementOf[position] = statementByPredicates(rule);
    }
    passToHelpers();
  }
}

/// A helper whose rule has a marker belongs to that statement alone, and so does each rule that needs the helper.
void Provenance::followMarkers() {
  Table<Atom, uint32_t> owners(names.size(), kNone);
  for (bool hasNews = true; std::exchange(hasNews, false);) {
    for (const uint32_t position : upTo(rules.size())) {
      const Rule rule = rules[position];
      uint32_t& statement = statementOf[position];
      for (const Lit lit : rule.body.lits) statement = statement == kNone ? owners[lit.atom()] : statement;
      for (const Atom atom : statement == kNone ? Span<Atom>() : rule.head) {
        if (names[atom].empty() && std::exchange(owners[atom], statement) == kNone) hasNews = true;
      }
    }
  }
}

/// Any other helper belongs to a rule that uses it.
void Provenance::passToHelpers() {
  const FlatLists<uint32_t> definitions = rules.byHead(names.size());
  Table<Atom, bool> isPassed(names.size());
  std::vector<uint32_t> open;
  for (const uint32_t position : upTo(rules.size())) {
    if (statementOf[position] != kNone) open.push_back(position);
  }
  for (size_t next = 0; next < open.size(); ++next) {
    for (const Lit lit : rules[open[next]].body.lits) {
      if (!names[lit.atom()].empty() || isPassed[lit.atom()]) continue;
      isPassed[lit.atom()] = true;
      for (const uint32_t position : definitions[lit.atom()]) {
        if (statementOf[position] != kNone) continue;
        statementOf[position] = statementOf[open[next]];
        open.push_back(position);
      }
    }
  }
}

uint32_t Provenance::statementByPredicates(const Rule& rule) {
  const auto fits = [&](const SourceStatement& statement) {
    return std::all_of(rule.body.lits.begin(), rule.body.lits.end(), [&](Lit lit) {
      return names[lit.atom()].empty() || statement.predicates.count(predicateOf(names[lit.atom()])) > 0;
    });
  };
  std::vector<uint32_t> found;
  for (auto [each, end] = unmarked_.equal_range(predicateOf(names[rule.head[0]])); each != end; ++each) {
    if (fits(statements[each->second])) found.push_back(each->second);
  }
  if (found.size() < 2) return found.empty() ? kNone : found[0];
  const auto [entry, isNew] = merged_.emplace(found, checkedCount(statements.size()));
  if (!isNew) return entry->second;
  SourceStatement all = statements[found[0]];
  for (const uint32_t other : Span(found).after(1)) {
    if (statements[other].file == all.file && statements[other].lines == all.lines) continue;
    all.lines +=
        " or " + (statements[other].file == all.file ? "" : statements[other].file + ":") + statements[other].lines;
  }
  statements.push_back(std::move(all));
  return entry->second;
}

}  // namespace lp2x::core
