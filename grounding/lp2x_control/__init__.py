"""lp2x's stand-in for clingo.Control. It is a package of its own, since the command carries a copy for #script."""
