\ Which item to branch on?
\ A bandit learns which order of six items
\ shrinks the bound fastest. Example 4 of
\ Cerqueus's thesis.
Maximize
 z1: 11 x1 + 2 x2 + 8 x3 + 10 x4 + 9 x5 + x6
Maximize
 z2: 2 x1 + 7 x2 + 8 x3 + 4 x4 + x5 + 3 x6
Subject To
 weight: 4 x1 + 4 x2 + 6 x3 + 4 x4 + 3 x5
   + 2 x6 <= 11
Binaries
 x1 x2 x3 x4 x5 x6
End
