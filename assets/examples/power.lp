\ Build first, run later
\ The master builds power stations, and the
\ subproblem runs them by day and by night.
\ @master: build*
Minimize
 cost: 9 buildSun + 3 buildGas
       + 2 coalDay + 2 coalNight
       + 3 gasDay + 3 gasNight
Minimize
 carbon: buildSun
       + 9 coalDay + 9 coalNight
       + 4 gasDay + 4 gasNight
Subject To
 day: sunDay + gasDay + coalDay >= 10
 night: gasNight + coalNight >= 6
 sun: sunDay <= buildSun
 gas1: gasDay <= buildGas
 gas2: gasNight <= buildGas
Bounds
 coalDay <= 8
 coalNight <= 8
End
