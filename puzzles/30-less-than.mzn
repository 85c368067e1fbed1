% Title: Less than
var 1..3: x1;
var 1..3: x2;
constraint x1 < x2;
solve satisfy;
