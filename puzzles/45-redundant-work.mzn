% Title: Redundant work
var 1..10: A;
var 1..10: B;
var 1..10: C;
var 1..10: D;
constraint A + 8 < C;
constraint B = 5 * D;
solve satisfy;
