\ Heating a school
\ Choose one of seven systems. Four of them
\ can pay more for a share of cleaner fuel.
Minimize
 cost: 10 coal + 15 gas + 25 oil
   + 30 pellets + 38 district + 48 pump
   + 80 geothermal + 30 biogas + 7 bio_oil
   + 36 waste_heat + 16 green_power
Minimize
 emissions: 100 coal + 90 gas + 88 oil
   + 66 pellets + 58 district + 56 pump
   + 20 geothermal - 30 biogas - 4 bio_oil
   - 18 waste_heat - 24 green_power
Subject To
 one: coal + gas + oil + pellets
   + district + pump + geothermal = 1
 with_gas: biogas <= gas
 with_oil: bio_oil <= oil
 with_district: waste_heat <= district
 with_pump: green_power <= pump
Binaries
 coal gas oil pellets
 district pump geothermal
End
