\ A canteen's lunch
\ Portions of 100 g that feed one person well,
\ for little money and little carbon.
Minimize
 price: 20 rice + 45 lentils + 70 eggs
   + 110 cheese + 60 kale + 150 nuts
   + 15 milk
Minimize
 carbon: 400 rice + 90 lentils + 350 eggs
   + 900 cheese + 40 kale + 30 nuts
   + 250 milk
Subject To
 energy: 130 rice + 115 lentils + 150 eggs
   + 400 cheese + 45 kale + 600 nuts
   + 60 milk >= 800
 protein: 3 rice + 9 lentils + 13 eggs
   + 25 cheese + 3 kale + 20 nuts
   + 3 milk >= 30
 calcium: 10 rice + 20 lentils + 50 eggs
   + 700 cheese + 150 kale + 250 nuts
   + 120 milk >= 400
Bounds
 rice <= 3
 lentils <= 2.5
 kale <= 2
 nuts <= 1
 milk <= 3
End
