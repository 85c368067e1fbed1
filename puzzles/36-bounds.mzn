% Title: Bounds of a sum
var 1..2: a;
var 5..9: b;
constraint a + b == 6;
solve satisfy;
