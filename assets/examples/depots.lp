\ Two depots, five shops
\ Open depots a and b, and serve each shop
\ from one: at low cost, and with short trips.
Minimize
 cost: 30 a + 22 b
   + 4 a1 + 15 a2 + 6 a3 + 13 a4 + 3 a5
   + 12 b1 + 5 b2 + 17 b3 + 6 b4 + 9 b5
Minimize
 distance: 14 a1 + 3 a2 + 16 a3 + 6 a4
   + 11 a5 + 5 b1 + 15 b2 + 2 b3
   + 11 b4 + 8 b5
Subject To
 shop1: a1 + b1 = 1
 shop2: a2 + b2 = 1
 shop3: a3 + b3 = 1
 shop4: a4 + b4 = 1
 shop5: a5 + b5 = 1
 room_a: 6 a1 + 9 a2 + 7 a3 + 8 a4 + 5 a5
   <= 25 a
 room_b: 6 b1 + 9 b2 + 7 b3 + 8 b4 + 5 b5
   <= 24 b
Binaries
 a b a1 a2 a3 a4 a5 b1 b2 b3 b4 b5
End
