\ Masts for seven villages
\ Every village needs a mast in range. Build
\ cheaply, and spoil the view little.
Minimize
 cost: 19 a + 7 b + 26 c + 12 d + 31 e
   + 9 f + 22 g + 15 h + 28 i + 6 j + 17 k
Minimize
 eyesore: 11 a + 27 b + 6 c + 18 d + 4 e
   + 24 f + 9 g + 16 h + 7 i + 29 j + 13 k
Subject To
 ash: a + b + c + h >= 1
 beck: b + d + e + k >= 1
 cove: a + d + f + i >= 1
 dale: c + f + g + k >= 1
 eyot: e + g + h + j >= 1
 fell: a + e + i + j >= 1
 garth: b + g + i + k >= 1
Binaries
 a b c d e f g h i j k
End
