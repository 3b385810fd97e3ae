% The directed forests edge/2 over node/1 and the candidates pair/2.
#include "parts/choose.lp".
#include "parts/acyclic-root.lp".
#include "parts/one-parent.lp".
#include "parts/one-cardinality.lp".
