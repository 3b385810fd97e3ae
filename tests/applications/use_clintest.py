from clintest.assertion import Contains
from clintest.quantifier import All, Any
from clintest.solver import Clingo
from clintest.test import Assert

for quantifier in (All, Any):
    test = Assert(quantifier(), Contains("tea"))
    Clingo(["0"], "1 { tea; coffee }.").solve(test)
    print(test.outcome())
