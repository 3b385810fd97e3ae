// The theory atoms of a Program.
#include "api/program_access.h"

namespace lp2x {
namespace {

/// All is checked before anything is written, so that a refused statement leaves no variable behind.
class TheoryWriter : public StatementWriter {
 public:
  enum Degree : size_t { Linear = 1, Quadratic = 2 };

  TheoryWriter(Program& program, Atom atom, const std::vector<Element>& elements, Degree degree)
      : StatementWriter(program) {
    if (atom != 0) lit_ = core::pos(this->atom(atom));
    for (const Element& element : elements) lits(element.condition);
    checkMonomials(elements, degree);
  }

  core::Polynomial sumOf(const std::vector<Element>& elements) const {
    core::Polynomial sum;
    for (const Element& element : elements) sum.addIf(conditionOf(element), valueOf(element));
    core::mergeNumberTerms(sum.numberTerms);
    return sum;
  }

  core::TheoryElement convert(const Element& element) const { return {valueOf(element), conditionOf(element)}; }

  void compare(const std::vector<Element>& elements, Comparison comparison, int32_t bound) const {
    core::Polynomial sum = sumOf(elements);
    sum.constant -= bound;
    core::TheoryAtom atom{core::TheoryAtom::Compare, lit_, false, comparison};
    atom.products = std::move(sum.products);
    atom.elements = {{std::move(sum)}};
    builder.theoryAtom(std::move(atom));
  }

  std::vector<core::TheoryElement> tasksOf(const std::vector<Task>& tasks, bool countsUse) const {
    std::vector<core::TheoryElement> elements;
    for (const Task& task : tasks) {
      const int32_t use = countsUse ? task.use : 1;
      if (task.length > 0 && use > 0)
        elements.push_back({valueOf(task.start), conditionOf(task.start), task.length, use});
    }
    return elements;
  }

  /// One that clingo-dl does not have.
  core::TheoryAtom atomOf(core::TheoryAtom::Kind kind, std::vector<core::TheoryElement> elements) const {
    builder.enumerateAssignments();
    return {kind, lit_, false, Comparison::Equal, std::move(elements)};
  }

  static void checkName(const std::string& name) {
    if (name.empty() || core::contains(name, "\n") || core::parseInteger(name))
      core::fail(Failure::Input, "'{}' cannot name a variable", core::excerpt(name));
  }

 private:
  static void checkMonomials(const std::vector<Element>& elements, Degree degree) {
    std::map<std::vector<std::string>, core::Weight> factors;
    for (const Element& element : elements) {
      factors.erase(std::vector<std::string>());
      for (const auto& [factor, variables] : element.sum) {
        if (variables.size() > degree)
          core::fail(Failure::Input, "a product of {} variables is not supported here", variables.size());
        std::for_each(variables.begin(), variables.end(), checkName);
        if ((factors[variables] += std::abs(core::Weight{factor})) > -core::kMinInt)
          core::fail(Failure::Input, "a number in a theory atom does not fit in 32 bits");
      }
    }
  }

  core::Lit conditionOf(const Element& element) const { return builder.conjunction(lits(element.condition)); }

  core::Polynomial valueOf(const Element& element) const {
    core::Polynomial value;
    for (const auto& [factor, names] : element.sum) {
      if (names.empty()) value.constant += factor;
      if (names.size() == 1) value.numberTerms.push_back({builder.variable(names[0]), factor});
      if (names.size() == 2) value.products.push_back({builder.variable(names[0]), builder.variable(names[1]), factor});
    }
    core::mergeNumberTerms(value.numberTerms);
    return value;
  }

  core::Lit lit_ = core::kTrue;
};

}  // namespace

void Program::addDifference(Atom atom, const std::string& left, const std::string& right, Comparison comparison,
                            int32_t bound) {
  Element difference;
  if (!left.empty()) difference.sum.push_back({1, {left}});
  if (!right.empty()) difference.sum.push_back({-1, {right}});
  TheoryWriter(*this, atom, {difference}, TheoryWriter::Linear).compare({difference}, comparison, bound);
}

void Program::addSum(Atom atom, const std::vector<Element>& elements, Comparison comparison, int32_t bound) {
  const TheoryWriter writer(*this, atom, elements, TheoryWriter::Quadratic);
  writer.builder.enumerateAssignments();
  writer.compare(elements, comparison, bound);
}

void Program::addDomain(Atom atom, const std::string& variable,
                        const std::vector<std::pair<int32_t, int32_t>>& intervals) {
  const Element element{{{1, {variable}}}};
  const TheoryWriter writer(*this, atom, {element}, TheoryWriter::Linear);
  std::vector<core::Range> ranges;
  for (const auto& [least, most] : intervals) ranges.push_back({least, most});
  core::TheoryAtom domain = writer.atomOf(core::TheoryAtom::Domain, {writer.convert(element)});
  domain.intervals = core::mergedIntervals(std::move(ranges));
  writer.builder.theoryAtom(std::move(domain));
}

void Program::addDistinct(Atom atom, const std::vector<Element>& elements) {
  const TheoryWriter writer(*this, atom, elements, TheoryWriter::Linear);
  std::vector<core::TheoryElement> values;
  for (const Element& element : elements) values.push_back(writer.convert(element));
  writer.builder.theoryAtom(writer.atomOf(core::TheoryAtom::Distinct, std::move(values)));
}

void Program::addDisjoint(Atom atom, const std::vector<Task>& tasks) {
  std::vector<Element> starts;
  for (const Task& task : tasks) starts.push_back(task.start);
  const TheoryWriter writer(*this, atom, starts, TheoryWriter::Linear);
  writer.builder.theoryAtom(writer.atomOf(core::TheoryAtom::Disjoint, writer.tasksOf(tasks, false)));
}

void Program::addCumulative(Atom atom, const std::vector<Task>& tasks, const std::vector<Monomial>& capacity) {
  std::vector<Element> parts{{capacity}};
  for (const Task& task : tasks) {
    if (task.use < 0) core::fail(Failure::Input, "the use of a task cannot be negative");
    parts.push_back(task.start);
  }
  const TheoryWriter writer(*this, atom, parts, TheoryWriter::Linear);
  core::TheoryAtom cumulative = writer.atomOf(core::TheoryAtom::Cumulative, writer.tasksOf(tasks, true));
  cumulative.capacity = writer.convert(parts[0]).value;
  writer.builder.theoryAtom(std::move(cumulative));
}

void Program::addMinimizeSum(const std::vector<Element>& elements) {
  const TheoryWriter writer(*this, 0, elements, TheoryWriter::Linear);
  writer.builder.enumerateAssignments();
  writer.builder.minimize(writer.sumOf(elements));
}

void Program::addShowVariables(const std::vector<std::string>& names) {
  std::for_each(names.begin(), names.end(), TheoryWriter::checkName);
  const StatementWriter writer(*this);
  writer.builder.enumerateAssignments();
  writer.builder.showVariables(names);
}

}  // namespace lp2x
