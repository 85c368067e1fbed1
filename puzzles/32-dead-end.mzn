% Title: A dead end
var 3..4: x1;
var 2..3: x2;
constraint x1 < x2;
solve satisfy;
