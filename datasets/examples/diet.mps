* The cheapest day's food that meets four needs. The data are made up.
* Variables are portions of 100 g, and costs are in cents.
NAME          diet
ROWS
 N  cost
 G  energy
 G  protein
 G  calcium
 L  fat
COLUMNS
    oats      cost      30             energy    380
    oats      protein   13             calcium   50
    oats      fat       7
    milk      cost      12             energy    60
    milk      protein   3.5            calcium   120
    milk      fat       3.5
    lentils   cost      45             energy    340
    lentils   protein   25             calcium   40
    lentils   fat       1
    eggs      cost      60             energy    150
    eggs      protein   12             calcium   55
    eggs      fat       11
    spinach   cost      50             energy    25
    spinach   protein   3              calcium   100
RHS
    need      energy    2000           protein   90
    need      calcium   900            fat       45
BOUNDS
 UP most      oats      3
 UP most      milk      6
ENDATA
