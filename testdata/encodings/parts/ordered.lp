% Every test derives order(X) for the nodes that it clears, and all nodes must be cleared.
:- node(X), not order(X).
