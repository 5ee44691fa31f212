\ Ovens and loaves
\ A bakery buys whole ovens, and bakes any
\ amount. Bread earns money and uses energy.
Maximize
 profit: 5 bread - 8 ovens
Minimize
 energy: 2 bread + 5 ovens
Subject To
 room: bread <= 6 ovens
 demand: bread <= 21
Bounds
 ovens <= 4
Generals
 ovens
End
