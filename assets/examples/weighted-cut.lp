\ Why Benders needs weighted cuts
\ Example 1 of Raith, Lusby and Sohrabi
\ Yousefkhani. Under Options, allow only
\ single-objective cuts to see a false corner.
\ @master: y*
Minimize
 z1: 4 x1 - x2 + 2 y1 + 0 y2 - 4 y3
Minimize
 z2: -2 x1 - 2 x2 + 4 y1 - 6 y2 - 3 y3
Subject To
 own: y1 - 6 y2 - 4 y3 >= -2
 first: -2 x1 - 6 x2
        - 4 y1 - 3 y2 - 6 y3 >= -5
 second: -5 x1 - 3 y2 - 5 y3 >= -2
End
