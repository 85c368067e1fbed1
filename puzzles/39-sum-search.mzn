% Title: A sum and a search
var {2, 3}: x1;
var 1..3: x2;
var {4, 5}: x3;
constraint x1 > x2;
constraint x1 + x2 = x3;
solve satisfy;
