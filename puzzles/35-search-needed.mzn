% Title: Search is needed
var 3..5: x;
var 3..5: y;
constraint x >= y;
constraint y > 3;
solve satisfy;
