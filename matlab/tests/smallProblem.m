function problem = smallProblem()
%SMALLPROBLEM Maximises x + y where x + 2y <= 4 and both lie between 0 and 3. The optimum is 3.5.

problem = struct('A', [1, 2], 'b', 4, 'c', [1; 1], 'lb', [0; 0], 'ub', [3; 3], ...
    'csense', 'L', 'osense', -1);
end
