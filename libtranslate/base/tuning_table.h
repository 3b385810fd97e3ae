// Every value that steers effort or choice, and on which no result depends. tuning.h makes each row a field, and
// `lp2x tuning` prints them. A row has the type, the name, the usual value, the least, the most, and the meaning.
// The random tests draw from the whole range, so each value in it must be sound.

// Checks
LP2X_TUNING(bool, verifiesSearch, false, 0, 1, "verify each learnt clause, core and reason of the native searcher")
LP2X_TUNING(uint32_t, checkedPartAtoms, 100, 1, 1e6, "smaller parts share one solver in the check of minimality")
LP2X_TUNING(int64_t, dpllEffort, 20'000, 0, 1e6,
            "literals that DPLL may read in the check of minimality, before CaDiCaL")
LP2X_TUNING(uint64_t, wholeChecks, 32, 0, 1e9,
            "answers that are checked in full before the check goes by their changes")
LP2X_TUNING(uint32_t, atomsPerChange, 8, 0, 1e6,
            "an answer that changes more than one atom in this many is checked in full")

// Simplification of the program
LP2X_TUNING(int, unfoundedRounds, 3, 0, 100, "searches for unfounded sets, each of the whole program")
LP2X_TUNING(size_t, widestDirectShift, 6, 2, 100, "wider disjunctions are shifted with helpers, in linear space")
LP2X_TUNING(size_t, strongPairs, 100, 0, 1e6, "pairs of a rule and a dependency up to which Tr_ACYC+ needs no helpers")
LP2X_TUNING(uint32_t, headCyclePartAtoms, 16, 1, 1e6, "smaller head cycles share one solver")

// Symmetry
LP2X_TUNING(size_t, symmetricLits, 1'000'000, 0, 1e9, "larger programs are not searched for symmetries")
LP2X_TUNING(uint64_t, visitsBeforeSymmetry, 500, 0, 1e9, "visits for each literal before a search looks for symmetries")
LP2X_TUNING(uint32_t, refinementRounds, 30, 0, 1000, "rounds of colour refinement before nauty")
LP2X_TUNING(uint64_t, automorphismEffort, 100'000'000, 0, 1e12,
            "nodes of nauty's search tree, times the size of the graph")
LP2X_TUNING(size_t, conjugates, 100, 0, 1e6, "conjugates of the generators that get a lex-leader constraint too")
LP2X_TUNING(size_t, comparedPairs, 50, 1, 1e6, "pairs of atoms that a lex-leader constraint compares")

// Simplification of the formula
LP2X_TUNING(int, reduceRounds, 4, 1, 100, "rounds of simplification, each of the whole formula")
LP2X_TUNING(size_t, subsumptionTries, 32, 0, 1e6, "clauses that each literal of a clause is compared with")
LP2X_TUNING(int64_t, cliqueEffort, 10, 0, 1e6, "visits of each implication in the search for groups")
LP2X_TUNING(int64_t, maximalCliqueEffort, 10'000'000, 0, 1e12,
            "further visits in the search for groups that may overlap")
LP2X_TUNING(size_t, supportTries, 8, 1, 1000, "implied literals, and groups of each, tried for a support")
LP2X_TUNING(size_t, pigeonholeGroups, 4, 1, 1000, "groups of a literal that the pigeonhole principle tries")
LP2X_TUNING(size_t, ladderGroups, 32, 1, 1000, "groups of a literal that are tried for a ladder")
LP2X_TUNING(int, resolutionRounds, 8, 0, 100, "rounds of variable elimination")
LP2X_TUNING(size_t, resolutionEffort, 700'000, 0, 1e12, "literals that all rounds of variable elimination may read")
LP2X_TUNING(size_t, resolventsPerVariable, 100, 0, 1e6, "resolvents that are tried for a variable")
LP2X_TUNING(size_t, longestResolvedClause, 128, 1, 1e6, "a longer clause keeps its variables")
LP2X_TUNING(size_t, rangeRounds, 4, 1, 1000, "rounds that always may narrow the ranges of integers")
LP2X_TUNING(size_t, rangeEffort, 1'000'000, 0, 1e12,
            "terms that further rounds of narrowing may read; a cycle can take endless rounds")
LP2X_TUNING(int64_t, thinnedSpan, 64, 0, 1e9,
            "differences of this wide a range are counted in steps, and bounded by their chains")
LP2X_TUNING(int64_t, shiftedMagnitude, 10'000, 1, 1e9, "a variable this far from 0 is shifted to its own range")

// Encodings
LP2X_TUNING(uint64_t, exactFillLimit, 2500, 0, 1e9, "product of degrees above which min-fill does not count the fill")
LP2X_TUNING(double, trianglesPerArc, 10, 0, 1e6, "triangles of vertex elimination for each arc")
LP2X_TUNING(double, spareTriangles, 3'000'000, 0, 1e12, "triangles of vertex elimination besides those for each arc")
LP2X_TUNING(double, trianglesPerByte, 1.5, 0, 1e6, "most triangles in a file, for each byte of the input as aspif")
LP2X_TUNING(double, smtTrianglesPerArc, 2, 0, 1e6,
            "triangles for each arc in SMT with arithmetic, where the rest gets levels")
LP2X_TUNING(double, freeTriangles, 10'000, 0, 1e12,
            "triangles that are allowed besides those for each byte or each arc in SMT")
LP2X_TUNING(uint64_t, reachabilityTriangles, 20, 0, 1e6,
            "triangles for each arc up to which reachability is eliminated")
LP2X_TUNING(uint64_t, inspectedTriangles, 50'000'000, 0, 1e12,
            "triangles after which inspect gives a bound on the width")
LP2X_TUNING(double, propagatingSumClauses, 60, 0, 1e6, "clauses for each term up to which a sum propagates fully")
LP2X_TUNING(double, propagatingSumSpare, 20'000, 0, 1e12, "further clauses for one sum that propagates fully")
LP2X_TUNING(double, allSumsClauses, 20, 0, 1e6, "clauses for each term that all sums get together")
LP2X_TUNING(double, allSumsSpare, 500'000, 0, 1e12, "further clauses for all sums")
LP2X_TUNING(size_t, largestPairwiseGroup, 8, 2, 1000, "larger at-most-one groups get the commander encoding")
LP2X_TUNING(size_t, commanderGroup, 4, 2, 100, "literals under one commander")
LP2X_TUNING(int64_t, widestOrdered, 4'096, 1, 1e6, "wider integers are encoded in binary")
LP2X_TUNING(double, orderedInequalityClauses, 8'192, 1, 1e9, "an inequality that takes more is encoded in binary")
LP2X_TUNING(double, orderedClauses, 6'000'000, 0, 1e12,
            "past this many clauses in all, only narrow integers get the order encoding")
LP2X_TUNING(int64_t, alwaysOrdered, 32, 1, 1e4, "width up to which an integer always gets the order encoding")
LP2X_TUNING(int64_t, widestDistinct, 1000, 0, 1e4, "width up to which distinct integers get a literal for each value")
LP2X_TUNING(double, listedOrderedClauses, 2'000'000, 0, 1e12,
            "clauses up to which the built-in solver lists values by the order encoding")
LP2X_TUNING(double, eagerOrderedClauses, 100'000, 0, 1e12,
            "clauses up to which &sum gets the order encoding in place of bounds")
LP2X_TUNING(double, cadicalOrderedClauses, 1'000'000, 0, 1e12,
            "clauses of the order encoding up to which CaDiCaL takes turns")
LP2X_TUNING(size_t, longestCountedClause, 16, 4, 1e6, "a model counter gets longer clauses as chains")
LP2X_TUNING(size_t, chainLink, 4, 2, 16, "literals in each link of a clause that is split for a model counter")

// MILP
LP2X_TUNING(uint32_t, leastFlowNodes, 16, 2, 1e6, "smaller components get vertex elimination, which needs no big M")
LP2X_TUNING(double, milpTrianglesPerArc, 1, 0, 1e6, "triangles of vertex elimination for each arc of a MILP")
LP2X_TUNING(double, milpSpareTriangles, 3'000, 0, 1e12, "triangles in a MILP besides those for each arc")
LP2X_TUNING(uint32_t, mostFlowNodes, 1000, 2, 1000, "larger components get no flow, since tolerances add up")
LP2X_TUNING(size_t, flowGroups, 8, 1, 1000, "groups of an arc that are tried for a flow")
LP2X_TUNING(size_t, thresholdClauses, 64, 0, 1e6, "clauses in which a literal of a threshold is looked for")
LP2X_TUNING(size_t, bigMEffort, 200'000, 0, 1e12, "terms that the search for small big Ms may read")
LP2X_TUNING(size_t, bigMQuotas, 8, 0, 1000, "quotas that the search reads for each big M")
LP2X_TUNING(size_t, bigMImplications, 16, 0, 1000, "implications that the search reads for each big M")
LP2X_TUNING(int64_t, scalingBases, 64, 1, 1000, "fractions of the heaviest weight that are tried as a base")
LP2X_TUNING(size_t, scalingListedTerms, 16, 0, 20, "terms up to which rescaling lists all values of a sum")
LP2X_TUNING(int64_t, liftingEffort, 500'000, 0, 1e12, "implications that lifting may follow")
LP2X_TUNING(int64_t, liftingEffortEach, 1, 0, 1000,
            "further implications that lifting may follow for each one in the formula")
LP2X_TUNING(size_t, liftingLookups, 256, 1, 1e6, "look-ups of lifting that count as one implication")
LP2X_TUNING(int64_t, clusterEffort, 60'000'000, 0, 1e12, "steps that the search for cluster cuts may take")
LP2X_TUNING(int64_t, clusterLookupEffort, 10, 1, 1000, "steps that a look-up counts as in the search for cluster cuts")
LP2X_TUNING(size_t, clusterGroups, 64, 1, 1000, "groups in which a literal is looked up")
LP2X_TUNING(int, clusterRounds, 40, 0, 1000, "rounds that add violated cuts and then move the prices")
LP2X_TUNING(int, clusterSteps, 50, 1, 1000, "moves of the prices in a round")
LP2X_TUNING(uint32_t, largestCluster, 40, 2, 1000, "nodes in a cluster")
LP2X_TUNING(size_t, clusterTerms, 150'000, 0, 1e9, "terms of all cuts; more slow a solver")
LP2X_TUNING(double, clusterAveraging, 0.03, 0.001, 1, "weight of the latest solution in the shares")
LP2X_TUNING(double, clusterNegligible, 0.01, 0.001, 0.5, "a smaller share counts as none")
LP2X_TUNING(double, clusterViolation, 0.05, 0.001, 1,
            "a cluster cut is added if the shares exceed its bound by this much")
LP2X_TUNING(double, clusterSlack, 0.5, 0, 10, "a cluster cut is dropped if the shares end this far below its bound")
LP2X_TUNING(double, clusterHopeless, 2, 0, 100, "a cluster this far below its bound grows no further")
LP2X_TUNING(size_t, probedCells, 400'000, 0, 1e9, "larger formulas are not probed")
LP2X_TUNING(int64_t, probingEffort, 4'000'000, 0, 1e12, "steps that one round of probing may take")
LP2X_TUNING(size_t, structuredLits, 400'000, 0, 1e9, "the loops of larger programs get plain Tr_ACYC")
LP2X_TUNING(size_t, mostDerivationSteps, 60'000, 0, 1e9,
            "larger linear loops get Tr_ACYC, and more differences no flows")
LP2X_TUNING(size_t, mostFlowTargets, 2, 0, 1000, "atoms of a loop that must hold, if each is to get a flow")
LP2X_TUNING(size_t, simplexCells, 400'000, 0, 1e9, "larger relaxations are not given to the simplex")
LP2X_TUNING(size_t, largestKernel, 1'500, 1, 1e4, "tight rows at which the simplex gives up")
LP2X_TUNING(int64_t, separationEffort, 300'000'000, 0, 1e12,
            "steps that the search for cuts may take, with its simplex")
LP2X_TUNING(double, cutViolation, 0.02, 0.001, 0.9, "a loop formula or capacity cut is added if violated by this much")
LP2X_TUNING(double, cutSlack, 0.3, 0, 10, "a loop formula or capacity cut is dropped if it ends with more slack")
LP2X_TUNING(size_t, cutTerms, 300'000, 0, 1e9, "terms of all loop formulas and capacity cuts together")
LP2X_TUNING(double, leastBoundGain, 1e-4, 0, 1, "share by which implications must raise the bound, beside a lifted row")
LP2X_TUNING(size_t, thresholdLits, 4'000'000, 0, 1e9, "larger programs are not searched for a maximum")
LP2X_TUNING(int64_t, thresholdEffort, 40'000'000, 0, 1e12, "steps that the search for a maximum may take")
LP2X_TUNING(size_t, leastThresholds, 3, 1, 1000, "a maximum with fewer values stays as it is")
LP2X_TUNING(int64_t, mostThresholds, 100'000, 1, 1e6, "values of a sum under a maximum")
LP2X_TUNING(int64_t, largestMaximum, 500'000, 1, 500'000, "a larger maximum stays as it is")
LP2X_TUNING(int, milpFruitlessRuns, 25, 1, 1000, "runs with only near misses before the built-in solver takes over")
LP2X_TUNING(size_t, milpDistinctWeights, 12, 1, 1e6, "distinct costs from which --solver auto puts MILP first")
LP2X_TUNING(size_t, milpRulesPerTerm, 100, 1, 1e6,
            "with more rules for each cost, --solver auto does not put MILP first")
LP2X_TUNING(size_t, milpMostRules, 20'000, 1, 1e9, "with more rules in all, --solver auto does not put MILP first")

// Conflict-driven search
LP2X_TUNING(double, stableDecay, 0.95, 0.5, 0.999,
            "factor on the activities at each conflict, outside the focused mode")
LP2X_TUNING(double, focusedDecay, 0.9, 0.5, 0.999, "factor on the activities at each conflict, in the focused mode")
LP2X_TUNING(uint64_t, firstMode, 2'000, 2, 1e9, "conflicts before the first change of mode")
LP2X_TUNING(uint64_t, lubyUnit, 128, 1, 1e6, "conflicts in a unit of the restarts of the stable mode")
LP2X_TUNING(double, restartMargin, 1.1, 0.5, 10, "the focused mode restarts if the glue is this many times the usual")
LP2X_TUNING(double, recentGlueWindow, 33, 1, 1e6, "conflicts over which the recent glue is averaged")
LP2X_TUNING(double, usualGlueWindow, 10'000, 1, 1e9, "conflicts over which the usual glue is averaged")
LP2X_TUNING(uint64_t, firstReduction, 2'000, 1, 1e9, "conflicts before learnt clauses are first deleted")
LP2X_TUNING(double, reductionUnit, 400, 1, 1e9,
            "conflicts to the next reduction, divided by the root of their number so far")
LP2X_TUNING(double, shortQuestionConflicts, 0.5, 0, 1e6,
            "conflicts for each variable between reductions in the test of a saturation")
LP2X_TUNING(uint64_t, rephasingUnit, 1000, 1, 1e9, "conflicts to the next rephasing, divided by their number so far")
LP2X_TUNING(size_t, deletedPercent, 75, 0, 100, "percentage of the unused clauses that a reduction deletes")
LP2X_TUNING(uint32_t, coreTierGlue, 2, 0, 100, "a clause of at most this glue stays for good (Oh)")
LP2X_TUNING(uint32_t, middleTierGlue, 6, 0, 100, "a clause of at most this glue stays longer, and is vivified")
LP2X_TUNING(uint32_t, loopNogoodGlue, 20, 0, 1e6,
            "a loop nogood of at most this glue is learnt if it leads to a conflict")
LP2X_TUNING(size_t, reattachedPerWaiting, 8, 0, 1e6,
            "all binary clauses are attached anew if that is this many for each new one")
LP2X_TUNING(uint64_t, vivificationDivisor, 10, 1, 1e6, "vivification gets the visits of the search divided by this")
LP2X_TUNING(uint32_t, minimizationDepth, 200, 0, 1000, "reasons that clause minimization follows in a row")
LP2X_TUNING(size_t, bumpedCauses, 10, 0, 1000, "variables behind each literal of a learnt clause that are bumped")
LP2X_TUNING(uint32_t, phaseSavingJump, 160, 1, 1e9,
            "in the stable mode, a backjump over this many levels saves the phases")
LP2X_TUNING(uint64_t, obviousCoreEffort, 50, 0, 1e6, "visits for each variable to find cores by propagation")
LP2X_TUNING(uint64_t, openingConflicts, 100, 0, 1e6, "conflicts in the order of the atoms, and then in a random one")
LP2X_TUNING(double, guessHeadStart, 1e-3, 0, 100, "first activity of a guessed atom, in conflicts")
LP2X_TUNING(double, exclusiveShare, 0.5, 0, 2, "a loop gets arcs if this share of its atoms has exclusive supports")
LP2X_TUNING(double, leastArcShare, 0.1, 0, 1,
            "no loop gets arcs unless such loops have this share of the atoms on loops")
LP2X_TUNING(uint32_t, longestTour, 300, 0, 1e9, "a loop gets no arcs if more of its atoms have several recursive rules")
LP2X_TUNING(uint64_t, cycleWalkPerRaise, 50, 0, 1e6, "steps in search of a negative cycle for each raised bound")
LP2X_TUNING(uint32_t, repeatsBeforeCycleWalk, 4, 0, 16, "a bound that rises more often is followed back in any case")
LP2X_TUNING(size_t, mostRaisesBySums, 300'000, 0, 1e6, "bounds that sums may raise in a row before CaDiCaL takes over")

// The two searchers
LP2X_TUNING(uint64_t, firstTurn, 10'000'000, 2, 1e12, "visits of a searcher before the other may take over")
LP2X_TUNING(uint64_t, litsToDoubleTurn, 1'000'000, 1000, 1e12,
            "literals of a formula on which the first turn is twice as long")
LP2X_TUNING(uint64_t, turnDivisor, 4, 1, 1000, "a later turn gets the visits on the question so far divided by this")
LP2X_TUNING(double, greatestLead, 8, 1, 1000, "how many times the other's work a searcher may get")
LP2X_TUNING(double, cadicalMerit, 1.5, 0.1, 100, "CaDiCaL's first lead, which is divided by the growth of its formula")
LP2X_TUNING(double, cadicalMeritOnArcs, 4, 0.1, 100, "CaDiCaL's first lead if it has eliminated all arcs")
LP2X_TUNING(double, cadicalMeritOnLoops, 0.5, 0.1, 100,
            "CaDiCaL's first lead if the native searcher propagates unfounded sets")
LP2X_TUNING(double, cadicalMeritOnBounds, 0.5, 0.1, 100,
            "CaDiCaL's first lead if the native searcher propagates bounds")
LP2X_TUNING(uint64_t, turnsAheadOnIntegers, 4, 0, 1000, "turns that CaDiCaL is ahead on the order encoding")
LP2X_TUNING(uint64_t, turnsAheadOnPropagators, 8, 0, 1000,
            "turns that the native searcher is ahead on loops and bounds")
LP2X_TUNING(uint64_t, visitsAheadPerLit, 300, 0, 1e6,
            "visits that the native searcher is ahead for each literal, without arcs")
LP2X_TUNING(uint64_t, busyTurnModels, 10, 1, 1e9, "a native turn with this many tested models is not charged")
LP2X_TUNING(double, cadicalSpareClauses, 200'000, -100, 1e12,
            "clauses that CaDiCaL's sums may take, besides one for each that it has")
LP2X_TUNING(double, cheapSumClauses, 6, 0, 1000,
            "a sum with at most this many clauses for each term is encoded at once")
LP2X_TUNING(double, cadicalSpareTriangles, 500'000, 0, 1e12, "triangles for CaDiCaL's arcs, besides those for each arc")
LP2X_TUNING(uint64_t, cadicalConflictCost, 1500, 1, 1e6, "visits that a conflict of CaDiCaL counts as")
LP2X_TUNING(uint64_t, cadicalVariablesPerVisit, 2, 1, 1e6,
            "variables for which a conflict of CaDiCaL counts one more visit")
LP2X_TUNING(uint64_t, cadicalClausesPerVisit, 16, 1, 1e6,
            "clauses for which a conflict of CaDiCaL counts one more visit")
LP2X_TUNING(uint64_t, cadicalCallCost, 10, 1, 1000, "visits for each variable that a call of CaDiCaL counts as")
LP2X_TUNING(int64_t, costLimitClauses, 300'000, 1, 1e9,
            "clauses of CaDiCaL's limit on the costs; more make a coarser unit")
LP2X_TUNING(int64_t, costLimitUnits, 8, 0, 1000, "with fewer units for each ladder, a limit on the costs takes adders")
LP2X_TUNING(size_t, nativePairwiseGroup, 8, 0, 100, "the native searcher takes larger groups as sums")

// Tests of models
LP2X_TUNING(uint64_t, lazyRefutations, 100, 0, 1e9, "refuted models after which arcs are propagated again")
LP2X_TUNING(uint64_t, lazyTurnDivisor, 4, 1, 1000, "arcs are checked lazily for at most a first turn divided by this")
LP2X_TUNING(uint64_t, checkCost, 8, 1, 1000, "visits for each variable that a refuted model counts as")
LP2X_TUNING(uint64_t, suggestionConflicts, 10, 0, 1e6, "conflicts to find a model near a refuted one")
LP2X_TUNING(uint64_t, refutationsToInvert, 4, 1, 1e9,
            "from this many refuted models on, each power of two inverts the phases")
LP2X_TUNING(uint64_t, votingPeriod, 8, 1, 1e6, "refuted models after which phase voting starts or ends")
LP2X_TUNING(int, saturationRounds, 3, 0, 100, "rounds of variable elimination in the test of a saturation")
LP2X_TUNING(uint64_t, hardeningEffort, 100'000, 0, 1e12, "visits to harden a counterexample")
LP2X_TUNING(uint64_t, hardeningConflicts, 5, 0, 1e6, "conflicts for each step in hardening a counterexample")

// Optimization
LP2X_TUNING(double, strategyTurnDivisor, 4, 1, 1000,
            "a strategy first gets the first turn of a searcher divided by this")
LP2X_TUNING(double, strategyTurnGrowth, 1.4, 1.1, 10, "factor on the turns after each round")
LP2X_TUNING(double, largestStrategyShare, 4, 1, 100, "how many times its turn a strategy that makes headway gets")
LP2X_TUNING(double, stalledStrategyShare, 0.5, 0.1, 1,
            "how many times its turn a strategy gets that is far from its end")
LP2X_TUNING(double, evenConflictDepth, 8, 0, 1000, "model-guided search gets more than its turn on shallower conflicts")
LP2X_TUNING(double, shallowSearchShare, 16, 1, 100,
            "most times its turn that model-guided search gets on shallow conflicts")
LP2X_TUNING(double, firstCoreShare, 2, 0.1, 100, "how many times its first turn core-guided search gets")
LP2X_TUNING(int64_t, coreTurnsToEnd, 8, 1, 1e6,
            "core-guided search makes headway if this many turns would close the gap")
LP2X_TUNING(double, steepBoundGain, 0.1, 0, 2,
            "core-guided search makes headway if a turn adds this share of the bound")
LP2X_TUNING(int64_t, coreTurnsToStall, 32, 1, 1e6,
            "core-guided search stalls if this many turns would not close the gap")
LP2X_TUNING(double, leastCoreShare, 0.125, 0.05, 1,
            "the turns of core-guided search halve down to this share while it stalls")
LP2X_TUNING(uint64_t, disjointCoreConflicts, 30, 0, 1e9, "conflicts to find a further core before the last ones count")
LP2X_TUNING(size_t, largestObviousCore, 4, 0, 1000, "larger cores that propagation finds are seldom minimal")
LP2X_TUNING(size_t, largestShrunkCore, 200, 0, 1e6, "larger cores are not shrunk")
LP2X_TUNING(uint64_t, shrinkEffort, 1, 0, 1000, "visits to shrink a core, as a multiple of those to find it")
LP2X_TUNING(uint64_t, shrinkSpare, 300'000, 0, 1e12, "further visits to shrink a core")
LP2X_TUNING(uint64_t, shrinkConflicts, 100, 0, 1e9, "conflicts to drop one literal from a core")
LP2X_TUNING(size_t, branchedLits, 300'000, 0, 1e9, "larger programs get no branch and cut")
LP2X_TUNING(double, branchingStartVisits, 200, 0, 1e6,
            "branch and cut starts at a turn with this many visits for each literal")
LP2X_TUNING(double, simplexStepsPerVisit, 40, 1, 1e4, "simplex steps of branch and cut for each visit of its turn")
LP2X_TUNING(double, trailingBranchShare, 0.03, 0.01, 1,
            "share of its turn that branch and cut gets without the best bound")
LP2X_TUNING(double, divingShare, 0.5, 0, 1, "a dive ends this far from the lowest bound to the incumbent")
LP2X_TUNING(uint32_t, reliablePseudoCost, 2, 0, 100, "gains after which a literal needs no strong branching")
LP2X_TUNING(int, branchingLookahead, 6, 1, 1000,
            "strong branching ends after this many candidates in a row are not the best")
LP2X_TUNING(int64_t, strongBranchingPivots, 25, 1, 1e6, "pivots for each side of a candidate in strong branching")
LP2X_TUNING(size_t, mostOpenSubproblems, 300'000, 1, 1e9, "open subproblems at which branch and cut gives up")
LP2X_TUNING(double, reducedCostShare, 2, 0.1, 100, "how many times its turn the search by reduced costs gets")
LP2X_TUNING(double, usefulRelaxation, 0.9, 0, 1, "part of the known bound that the relaxation must reach")
LP2X_TUNING(double, usefulLadderEstimate, 0.999, 0, 1,
            "share of the relaxation's bound that an estimate without groups must reach")
LP2X_TUNING(int64_t, stridesInTheGap, 64, 1, 1e6,
            "the first stride of the search by reduced costs is the gap divided by this")
LP2X_TUNING(uint64_t, neighbourhoodConflicts, 100, 0, 1e9, "conflicts for a neighbourhood")
LP2X_TUNING(uint64_t, neighbourhoodPatience, 4, 1, 1e6,
            "fruitless neighbourhoods after which each gets one more conflict")
LP2X_TUNING(double, firstNeighbourhood, 0.1, 0.001, 1, "part of the choices that is first set free")
LP2X_TUNING(double, neighbourhoodGrowth, 1.05, 1, 10, "factor on the size of a neighbourhood after one was exhausted")
LP2X_TUNING(double, neighbourhoodShrinkage, 0.85, 0.1, 1,
            "factor on the size of a neighbourhood after one was too hard")
LP2X_TUNING(size_t, neighboursPerConstraint, 12, 1, 1e6, "variables of a constraint that a neighbourhood spreads to")
LP2X_TUNING(uint64_t, strideConflicts, 300, 0, 1e9, "conflicts to improve an integer objective by more than one")
LP2X_TUNING(uint64_t, rivalConflicts, 10'000, 0, 1e9, "conflicts to adopt another solver's answer in a race")
LP2X_TUNING(size_t, confirmedLits, 200'000, 0, 1e9, "literals up to which decode tries to confirm an optimum")
LP2X_TUNING(uint64_t, confirmingConflicts, 20'000, 0, 1e9, "conflicts that decode spends to confirm an optimum")

// Reals
LP2X_TUNING(uint64_t, pivotsPerVariable, 2, 0, 1000,
            "pivots for each variable before the simplex turns to Bland's rule")
LP2X_TUNING(uint32_t, realBoundRounds, 20, 1, 1000, "rounds in which bounds on reals are passed on, for big Ms")
LP2X_TUNING(size_t, realBoundImplications, 30, 0, 1000,
            "literals that are followed from a condition for bounds on reals")
LP2X_TUNING(uint64_t, realBoundVisits, 20'000'000, 0, 1e12,
            "work of the simplex to find the bounds on reals that propagation misses")
LP2X_TUNING(double, scaledDifferenceReach, 1e17, 0, 1e17, "differences of reals become integers up to this size")
LP2X_TUNING(uint64_t, exactBranchNodes, 300, 0, 2000, "nodes to find or improve integer values for one model")

// Steps
LP2X_TUNING(double, leftoverFactor, 4, 0, 1e6,
            "a kept solver starts anew when questions have left this many times its size")
LP2X_TUNING(double, spareLeftovers, 10'000, 0, 1e12, "further literals that past questions may leave in a kept solver")
LP2X_TUNING(uint64_t, conflictsBeforeRace, 2'000, 0, 1e12,
            "conflicts that a kept solver gets before several solvers race")

// Races
LP2X_TUNING(uint32_t, sharedGlue, 3, 0, 1000, "a learnt clause of at most this glue goes to the other threads")
LP2X_TUNING(size_t, sharedSize, 40, 0, 1e6, "a longer clause or core stays in its thread")
LP2X_TUNING(int, cadicalSharedSize, 8, 0, 1e6, "CaDiCaL's learnt clauses up to this length go to the other threads")
LP2X_TUNING(size_t, cadicalImportedSize, 2, 0, 1e6, "CaDiCaL takes the other threads' clauses up to this length")
LP2X_TUNING(size_t, mailboxLits, 100'000, 0, 1e9, "literals of shared clauses that may wait for a searcher")

// Proofs
LP2X_TUNING(size_t, provedSumTerms, 20'000'000, 0, 1e12,
            "terms that a proof may spend to say the sums in clauses for CaDiCaL")
LP2X_TUNING(size_t, provedLoopLits, 2'000, 1, 1e9,
            "literals in the loop formulas that a proof adds for one set on a head cycle")

// Cubes
LP2X_TUNING(double, cubeSeconds, 0.05, 1e-6, 1e6, "the least time after which a thread hands a cube back")
LP2X_TUNING(double, remoteCubeSeconds, 0.1, 1e-6, 1e6,
            "the least time after which a cluster's worker hands a cube back")
LP2X_TUNING(double, outsideCubeFactor, 5, 1, 100,
            "factor on that least time for an outside solver, which must start anew")
LP2X_TUNING(double, cubeTimeShare, 0.125, 0.01, 100, "a cube gets this share of the time so far, if that is more")
LP2X_TUNING(uint32_t, workersToRaceCubes, 4, 2, 1e6,
            "with this many workers, a cluster races its cubes against one search for a first answer")
LP2X_TUNING(double, wholeSearchStretch, 100, 1, 1e6,
            "how many times the time of a cube the search that races them gets")
LP2X_TUNING(double, portfolioShare, 0.5, 0, 0.9,
            "the share of a cluster's tasks that look for a first answer in the whole problem")
LP2X_TUNING(uint32_t, mostCubePieces, 32, 2, 1000, "the number of cubes that one is split into while workers are idle")
LP2X_TUNING(size_t, cubeClauseSize, 12, 0, 1e6, "a longer learnt clause does not go to the other cubes")
LP2X_TUNING(size_t, cubeClauseLits, 100'000, 0, 1e9, "literals of the latest learnt clauses that go with each cube")
LP2X_TUNING(size_t, lookaheadCandidates, 200, 1, 1e6, "variables that are tried before a cube is split")
LP2X_TUNING(uint64_t, lookaheadAssignments, 50'000, 0, 1e9, "no further variable is tried after this many assignments")

// Linear relaxations
LP2X_TUNING(size_t, relaxationCells, 400'000, 0, 1e9, "a larger formula gets no relaxation")
LP2X_TUNING(size_t, largestSplitGroup, 24, 0, 1000, "groups up to this size may grow into maximal cliques")
LP2X_TUNING(uint64_t, contradictionDivisor, 4, 1, 1e6, "the search for a contradiction gets each turn divided by this")
LP2X_TUNING(uint32_t, lpCheckInterval, 32, 1, 1000,
            "iterations of the first-order LP method between looks at the error")
LP2X_TUNING(uint32_t, lpIterations, 20'000, 1, 1e9, "iterations of the first-order LP method in all")
LP2X_TUNING(double, lpRestartDecay, 0.2, 0, 1,
            "the first-order LP method restarts once the error has fallen to this share")
