% Title: A table of tuples
include "globals.mzn";
var 1..2: x1;
var 1..2: x2;
constraint table([x1, x2], [| 1, 1 | 1, 2 | 2, 1 |]);
solve satisfy;
