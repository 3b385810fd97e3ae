% The chordal graphs edge/2 over node/1 and the candidates pair/2, each given once.
#include "parts/choose.lp".
#include "parts/chordal-simplicial.lp".
