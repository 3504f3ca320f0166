* The optimum is 22/35, which no binary format holds.
NAME small
OBJSENSE
    MAX
ROWS
 N total
 L a
 L b
COLUMNS
    x total 1 a 1
    x b 77
    y total 1 a 2
    y b 14
RHS
    rhs a 1 b 25
ENDATA
