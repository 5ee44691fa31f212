\ Paths and covers
\ Paths between the hull's corners find most
\ points, and cover inequalities help to prove
\ the rest. Example 10 of Cerqueus's thesis.
Maximize
 z1: 180 x1 + 80 x2 + 90 x3 + 200 x4 + 110 x5
Maximize
 z2: 29 x1 + 128 x2 + 127 x3 + 16 x4 + 112 x5
Subject To
 weight: 180 x1 + 76 x2 + 90 x3 + 198 x4
   + 98 x5 <= 423
 volume: 13 x1 + 99 x2 + 112 x3 + 55 x4
   + 60 x5 <= 167
Binaries
 x1 x2 x3 x4 x5
End
