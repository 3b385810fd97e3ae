# shellcheck shell=bash
# Bash completion for lp2x. The options come from --help.
_lp2x() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} choices=""
  if [[ $previous == = ]]; then previous=${COMP_WORDS[COMP_CWORD - 2]}; fi
  if [[ $word == = ]]; then word=""; fi
  case $previous in
    --to) choices="aspif smodels text graph-cnf cnf wcnf qdimacs opb smt smt-bv smt-pb lp mps fzn" ;;
    --tr) choices="none el acyc acyc+ el,acyc el,acyc+" ;;
    --acyclicity) choices="auto ve closure tree binary levels flow graph lazy" ;;
    --order) choices="product min-degree min-fill" ;;
    --reachability) choices="auto ve acyclicity explicit" ;;
    --weights) choices="auto counter bdd radix adder" ;;
    --solver) choices="auto builtin cadical kissat clasp depqbf z3 cvc5 highs cbc glpk cplex gurobi scip cpsat rc2 fzn-gecode" ;;
    -e | --enum-mode) choices="auto brave cautious" ;;
    --grounder) choices="gringo clingo python3" ;;
    --opt-mode) choices="opt optN enum ignore" ;;
    --counter) choices="pyganak enumerate" ;;
  esac
  if ((COMP_CWORD == 1)); then
    choices="solve count translate decode check verify explain inspect solvers tuning --help --version"
  elif [[ $word == -* ]]; then
    choices=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE '^  (-., )?--[a-z-]+' | grep -oE -- '--[a-z-]+')
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _lp2x lp2x
