\ Two capacities as one
\ Blend weight and volume into one limit, and
\ see what it proves in the Bounds tab.
\ Example 5 of Cerqueus's thesis.
Maximize
 z1: 10 x1 + 7 x2 + 20 x3 + 7 x4 + 8 x5
Maximize
 z2: 15 x1 + 17 x2 + 7 x3 + 4 x4 + 10 x5
Subject To
 weight: 3 x1 + x2 + 9 x3 + 4 x4 + 9 x5
   <= 13
 volume: 13 x1 + 11 x2 + 2 x3 + x4 + 7 x5
   <= 17
Binaries
 x1 x2 x3 x4 x5
End
