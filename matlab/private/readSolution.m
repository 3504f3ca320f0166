function solution = readSolution(bytes, lp)
%READSOLUTION Takes apart the results of solveRequest. A vector that the status lacks is empty.

statuses = {'optimal', 'infeasible', 'unbounded', 'inaccurate', 'iteration_limit', ...
    'time_limit', 'numerical_failure', 'interrupted', 'unknown'};
stats = [1, 0, 2, -1];
status = double(typecast(bytes(1:4), 'int32')) + 1;

solution.solver = 'quadflux';
solution.stat = stats(min(status, end));
solution.origStat = statuses{min(status, end)};
solution.obj = lp.osense * typecast(bytes(9:16), 'double') + 0;
solution.iterations = double(typecast(bytes(17:20), 'int32'));
[columns, next] = array(bytes, 21, 'int32', 4);
[rows, next] = array(bytes, next, 'int32', 4);
solution.basis = [];
if ~isempty(columns) || ~isempty(rows)
    solution.basis = struct('columns', columns, 'rows', rows);
end
for name = {'full', 'dual', 'rcost', 'slack', 'farkas', 'ray'}
    [solution.(name{1}), next] = array(bytes, next, 'double', 8);
end
if ~isempty(solution.slack)
    % The child sends A*full.
    solution.slack = lp.b - solution.slack;
end
end

function [values, next] = array(bytes, first, type, width)
next = first + 4 + width * double(typecast(bytes(first:first + 3), 'int32'));
values = reshape(double(typecast(bytes(first + 4:next - 1), type)), [], 1);
end
