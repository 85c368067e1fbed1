% Title: At most one 2
include "globals.mzn";
var 1..2: x1;
var 1..2: x2;
var 1..3: x3;
constraint x1 <= x2;
constraint x2 <= x3;
constraint count([x1, x2, x3], 2) <= 1;
solve satisfy;
