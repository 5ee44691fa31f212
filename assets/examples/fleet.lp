\ Buying a fleet
\ A courier needs room for 31 pallets. Diesel
\ lorries are cheap; electric vans are clean.
Minimize
 cost: 60 lorries + 45 vans
Minimize
 emissions: 17 lorries + 2 vans
Subject To
 pallets: 5 lorries + 2 vans >= 31
 drivers: lorries + vans <= 17
Bounds
 lorries <= 8
Generals
 lorries vans
End
