1 { order(tea; coffee; juice) } 1. :- order(juice).
