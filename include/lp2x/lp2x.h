// The public interface of lp2x; docs/library.md is its manual. Failures throw lp2x::Error. Threads may work at the same
// time on their own objects, or on one const Program.
#pragma once

#include "lp2x/binding.h"
#include "lp2x/cluster.h"
#include "lp2x/explain.h"
#include "lp2x/grounder.h"
#include "lp2x/option_parser.h"
#include "lp2x/printer.h"
#include "lp2x/program.h"
#include "lp2x/propagator.h"
#include "lp2x/shorthands.h"
#include "lp2x/solver.h"
#include "lp2x/steps.h"
#include "lp2x/system.h"
#include "lp2x/translate.h"
#include "lp2x/verify.h"
