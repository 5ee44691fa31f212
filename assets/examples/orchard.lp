\ Planting an orchard
\ How many hectares of apples and of cherries
\ earn the most, and feed the most bees?
Maximize
 income: 5 apples + cherries
Maximize
 bees: - apples + 4 cherries
Subject To
 land: apples + cherries <= 12
 water: 3 apples + cherries <= 28
 pickers: apples + 2 cherries <= 20
 nets: apples + 6 cherries <= 54
Bounds
 apples <= 9
End
