\ Rail or road
\ 60 tonnes must go by road, by barge, or by
\ trains that are hired whole and hold 25 each.
Minimize
 cost: 2 road + 5 barge + rail
   + 70 trains
Minimize
 emissions: 9 road + 5 barge + rail
   + 25 trains
Subject To
 load: road + barge + rail = 60
 wagons: rail <= 25 trains
Bounds
 barge <= 30
 trains <= 3
Generals
 trains
End
