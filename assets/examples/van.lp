\ Loading a van
\ Eight parcels, and limits on weight and
\ volume. Cover inequalities push the bound
\ back until it misses the staircase.
Maximize
 fees: 64 a + 21 b + 88 c + 35 d + 52 e
   + 17 f + 73 g + 46 h
Maximize
 urgency: 19 a + 82 b + 24 c + 67 d + 48 e
   + 91 f + 31 g + 55 h
Subject To
 weight: 41 a + 35 b + 62 c + 28 d + 47 e
   + 53 f + 38 g + 44 h <= 180
 volume: 27 a + 54 b + 36 c + 48 d + 31 e
   + 39 f + 59 g + 42 h <= 175
Binaries
 a b c d e f g h
End
