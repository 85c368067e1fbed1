% Title: A Hall set with a hole
include "globals.mzn";
var {1, 3}: a;
var {1, 3}: b;
var 1..4: c;
var 1..5: d;
constraint alldifferent([a, b, c, d]);
solve satisfy;
