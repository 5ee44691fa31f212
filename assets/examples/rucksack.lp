\ Packing a rucksack
\ A hiker can carry 12 kg. Which things
\ give the most comfort, and the most fun?
Maximize
 comfort: 14 tent + 9 stove + 8 mattress
   + 6 chair + 5 lantern + 2 book
   + 1 camera + 1 guitar + 3 rod + 4 hammock
Maximize
 fun: 2 tent + 3 stove + 1 mattress
   + 2 chair + 3 lantern + 5 book
   + 9 camera + 13 guitar + 8 rod + 6 hammock
Subject To
 weight: 5 tent + 3 stove + 2 mattress
   + 3 chair + 2 lantern + 1 book
   + 2 camera + 5 guitar + 3 rod + 3 hammock
   <= 12
Binaries
 tent stove mattress chair lantern
 book camera guitar rod hammock
End
