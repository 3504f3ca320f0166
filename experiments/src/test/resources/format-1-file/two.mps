NAME two
ROWS
 N cost
 G need
COLUMNS
 x cost 2 need 1
 y cost 3 need 2.5
RHS
 rhs need 5
ENDATA
