% Title: Branch and bound
include "globals.mzn";
var 1..9: a;
var 1..9: b;
var 1..9: c;
var 1..9: top;
constraint increasing([a, b, c]);
constraint alldifferent([a, b, c]);
constraint top = max([a, b, c]);
constraint a + b + c >= 20;
solve minimize 2*top + a;
