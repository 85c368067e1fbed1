% Title: Coefficients
var 0..20: x;
var 1..5: y;
constraint 7*x + y == 50;
solve satisfy;
