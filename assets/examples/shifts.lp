\ Sharing out the shifts
\ Nurses a to d take shifts 1 to 4, one each.
\ The ward counts pay; they count travel.
Minimize
 pay: 3 a1 + 9 a2 + 7 a3 + 14 a4
   + 8 b1 + 5 b2 + 16 b3 + 6 b4
   + 13 c1 + 7 c2 + 2 c3 + 9 c4
   + 5 d1 + 11 d2 + 8 d3 + 4 d4
Minimize
 travel: 12 a1 + 7 a2 + 3 a3 + 2 a4
   + 9 b1 + 15 b2 + 1 b3 + 8 b4
   + 2 c1 + 5 c2 + 13 c3 + 11 c4
   + 10 d1 + 2 d2 + 6 d3 + 14 d4
Subject To
 nurse_a: a1 + a2 + a3 + a4 = 1
 nurse_b: b1 + b2 + b3 + b4 = 1
 nurse_c: c1 + c2 + c3 + c4 = 1
 nurse_d: d1 + d2 + d3 + d4 = 1
 dawn: a1 + b1 + c1 + d1 = 1
 day: a2 + b2 + c2 + d2 = 1
 eve: a3 + b3 + c3 + d3 = 1
 night: a4 + b4 + c4 + d4 = 1
Binaries
 a1 a2 a3 a4
 b1 b2 b3 b4
 c1 c2 c3 c4
 d1 d2 d3 d4
End
