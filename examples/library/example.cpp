// Builds a program with a positive loop, writes it for an SMT solver, and asks the built-in solver twice.
#include <iostream>
#include <lp2x/lp2x.h>

int main() try {
  enum : lp2x::Atom { Rain = 1, Wet, Slippery };
  lp2x::Program program;
  program.addRule(lp2x::Head::Choice, {Rain}, {});              // {rain}.
  program.addRule(lp2x::Head::Disjunction, {Wet}, {Rain});      // wet :- rain.
  program.addRule(lp2x::Head::Disjunction, {Wet}, {Slippery});  // wet :- slippery.
  program.addRule(lp2x::Head::Disjunction, {Slippery}, {Wet});  // slippery :- wet.
  program.addShow("rain", {Rain});
  program.addShow("slippery", {Slippery});

  lp2x::translate(program, "smt", std::cout);

  const auto print = [](const lp2x::Answer& answer) {
    std::cout << "; answer set:";
    for (const std::string_view term : answer.terms) std::cout << ' ' << term;
    std::cout << '\n';
    return true;  // false would end the search
  };
  lp2x::Solver solver(program);
  solver.settings().query.assumptions = {Slippery};
  solver.solve(print);
  solver.settings().query.assumptions = {-Rain};
  solver.solve(print);
} catch (const lp2x::Error& error) {
  std::cerr << error.what() << '\n';
  return static_cast<int>(error.failure());
}
