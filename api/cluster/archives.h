// Tells cereal how to write and read a Program, the settings of a solver and the messages of cube and conquer.
#pragma once

#include <cereal/cereal.hpp>
#include <cereal/types/map.hpp>
#include <cereal/types/optional.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/utility.hpp>
#include <cereal/types/vector.hpp>

#include "libtranslate/program/program.h"
#include "libtranslate/solve/driver/cube.h"

// The names are bound by position, so a struct that gains a field does not compile until that is listed here.
#define LP2X_FIELDS(Type, ...)                                                             \
  template <class Archive>                                                                 \
  void serialize(Archive& archive, Type& value) { /* NOLINT(bugprone-macro-parentheses) */ \
    auto& [__VA_ARGS__] = value;                                                           \
    archive(__VA_ARGS__);                                                                  \
  }

namespace lp2x {

LP2X_FIELDS(SearchStatistics, choices, conflicts, restarts, cadicalConflicts, loopFormulas, cores)
LP2X_FIELDS(SolveLimit, conflicts, restarts)
LP2X_FIELDS(ClaspOption, name, argument)
LP2X_FIELDS(DefaultModification, modifier, atoms)
LP2X_FIELDS(TranslationSettings, translations, componentAware, simplify, acyclicity, order, reachability, weights,
            sizeLimit, dropObjective)
LP2X_FIELDS(SolverSettings, name, path, python, format, arguments, logPath, threads, parallelMode, seed, limit,
            strategy, sign, claspOptions, idleOptions, usesDomainHeuristic, domainDefault)

namespace core {

LP2X_FIELDS(WeightedLit, lit, weight)
LP2X_FIELDS(Origin, kind, first, second)
LP2X_FIELDS(Arc, from, to, lit)
LP2X_FIELDS(ArcGraph, nodeCount, arcs)
LP2X_FIELDS(External, atom, truth)
LP2X_FIELDS(Heuristic, atom, modifier, bias, priority, condition)
LP2X_FIELDS(Range, least, most)
LP2X_FIELDS(NumberTerm, variable, factor, condition, origin)
LP2X_FIELDS(Expression, constant, terms, numberTerms)
LP2X_FIELDS(TheoryElement, expression, condition, length, use)
LP2X_FIELDS(Product, left, right, factor, condition)
LP2X_FIELDS(TheoryAtom, kind, lit, isExact, comparison, elements, intervals, products, capacity)
LP2X_FIELDS(RealTerm, variable, factor, condition)
LP2X_FIELDS(RealSum, constant, terms)
LP2X_FIELDS(RealAtom, lit, sum, comparison, intervals, isExact)
LP2X_FIELDS(RealFactor, variable, factor)
LP2X_FIELDS(RealInequality, condition, terms, bound, isStrict, most)
LP2X_FIELDS(RealVariable, name, isShown, isWhole)
LP2X_FIELDS(RealObjective, sum, isMaximum)
LP2X_FIELDS(Reals, variables, objective, inequalities)
LP2X_FIELDS(Theory, atoms, range, isAmended, realAtoms, causeOfReals)
LP2X_FIELDS(Value, name, expression, shownIf)
LP2X_FIELDS(Observed, terms, shown, objectives, projection, tracked, values, valueStyle, reals, isWithinGuesses)
LP2X_FIELDS(Program, source, origins, rules, edges, externals, assumptions, heuristics, theory, observed, wellSupported,
            leftToSolver)
LP2X_FIELDS(GuidingPath, lits, open)
LP2X_FIELDS(CubeTask, path, goal, modelLimit, costBound, seconds, secondsToReport, pieces, clauses, seed, stretch)
LP2X_FIELDS(CubeResult, models, count, rest, repeatsModels, lowerBounds, clauses, isUnbounded, seconds, statistics,
            warnings, failure)

template <class Archive>
void serialize(Archive& archive, Objective& objective) {
  archive(objective.constant, objective.terms, objective.numberTerms, objective.priority, objective.floor);
}

// NOLINTBEGIN(readability-identifier-naming): cereal looks for these names.
template <class Archive>
uint32_t save_minimal(const Archive& /*archive*/, const Lit& lit) {
  return lit.code();
}

template <class Archive>
void load_minimal(const Archive& /*archive*/, Lit& lit, const uint32_t& code) {
  lit = Lit(code);
}
// NOLINTEND(readability-identifier-naming)

/// An enumeration would convert to a Rational, so the type has to match exactly.
template <class Archive, class Fraction, class = std::enable_if_t<std::is_same_v<Fraction, Rational>>>
void save(Archive& archive, const Fraction& number) {
  archive(number.text());
}

template <class Archive>
void load(Archive& archive, Rational& number) {
  std::string text;
  archive(text);
  number = Rational::parse(text).value();
}

template <class Archive>
void save(Archive& archive, const std::shared_ptr<const RealValues>& values) {
  archive(values ? std::optional<std::vector<Rational>>(*values) : std::nullopt);
}

template <class Archive>
void load(Archive& archive, std::shared_ptr<const RealValues>& values) {
  std::optional<std::vector<Rational>> read;
  archive(read);
  values = read ? std::make_shared<const RealValues>(RealValues{std::move(*read)}) : nullptr;
}

}  // namespace core
}  // namespace lp2x

#undef LP2X_FIELDS
