% Title: AC-3 in five revisions
var 1..3: x1;
var 1..3: x2;
var 1..3: x3;
constraint x1 = x2;
constraint x2 + 1 = x3;
solve satisfy;
