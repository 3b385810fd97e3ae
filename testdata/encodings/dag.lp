% The directed acyclic graphs edge/2 over node/1 and the candidates pair/2.
#include "parts/choose.lp".
#include "parts/acyclic-leaf.lp".
