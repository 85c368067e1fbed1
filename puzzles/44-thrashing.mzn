% Title: Thrashing
var 1..10: A;
var 1..10: B;
var 1..10: C;
var 1..10: D;
var 1..10: E;
constraint A > E;
solve satisfy;
