"""The Control, for lp2x.Control and for the main of a #script. The command carries a copy of this folder alone."""
