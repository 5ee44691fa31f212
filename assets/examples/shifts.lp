\ Sharing out the shifts
\ Nurses a to d take shifts 1 to 4, one each.
\ The ward counts pay; they count travel.
Minimize
 pay: 3 a1 + 9 a2 + 7 a3 + 12 a4
  + 8 b1 + 4 b2 + 11 b3 + 6 b4
  + 10 c1 + 7 c2 + 2 c3 + 9 c4
  + 6 d1 + 12 d2 + 8 d3 + 3 d4
Minimize
 travel: 14 a1 + 3 a2 + 9 a3 + 2 a4
  + 5 b1 + 13 b2 + 2 b3 + 10 b4
  + 3 c1 + 8 c2 + 15 c3 + 6 c4
  + 9 d1 + 2 d2 + 5 d3 + 12 d4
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
