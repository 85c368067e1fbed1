% Title: Normal form
% Repeated variables, negative values and a variable on the right.
var -3..3: a;
var -3..3: b;
var -3..3: c;
constraint 5*a - 2*b - 5 + b == c;
solve satisfy;
