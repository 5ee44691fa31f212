\ What weighted sums miss
\ A town has 20 million to spend. No weights
\ on jobs and health find every good choice.
Maximize
 jobs: 48 port + 31 campus + 22 tram
   + 9 clinic + 4 park + 15 market + 7 baths
Maximize
 health: 2 port + 9 campus + 19 tram
   + 42 clinic + 27 park + 6 market + 21 baths
Subject To
 budget: 9 port + 7 campus + 8 tram
   + 8 clinic + 4 park + 3 market + 5 baths
   <= 20
Binaries
 port campus tram clinic park market baths
End
