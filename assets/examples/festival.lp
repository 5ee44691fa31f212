\ Booking a festival
\ Eight acts, and 90 to spend: which line-up
\ sells most tickets, and pleases the critics?
Maximize
 tickets: 41 pop + 35 rock + 27 dance
   + 19 comedy + 14 folk + 9 jazz + 6 opera
   + 4 poetry
Maximize
 acclaim: 5 pop + 12 rock + 8 dance
   + 14 comedy + 21 folk + 30 jazz + 37 opera
   + 16 poetry
Subject To
 fees: 38 pop + 33 rock + 24 dance + 17 comedy
   + 19 folk + 23 jazz + 36 opera + 11 poetry
   <= 90
Binaries
 pop rock dance comedy folk jazz opera poetry
End
