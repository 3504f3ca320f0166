function problem = denseProblem(n)
%DENSEPROBLEM A covering LP of n rows and columns, which takes many pivots.

rand('state', n);
problem = struct('A', round(1e6 * rand(n)) / 1e6, 'b', ones(n, 1), 'c', ones(n, 1), ...
    'lb', zeros(n, 1), 'csense', repmat('G', n, 1), 'osense', 1);
end
