function solution = quadfluxSolveLP(problem, varargin)
%QUADFLUXSOLVELP Solve a linear program to Quad accuracy, and check the answer exactly.
%   SOLUTION = QUADFLUXSOLVELP(PROBLEM) minimises osense*c'*x where lb <= x <= ub and each row of
%   A*x equals b ('E'), is at most b ('L') or at least b ('G'). The structs are those of the COBRA
%   Toolbox's solveCobraLP.
%
%   PROBLEM has the field A, and any of b (zero), c (zero), lb (-Inf), ub (Inf), csense ('E'),
%   osense (-1, which maximises) and basis (that of the last call).
%
%   SOLUTION has
%     stat      1 optimal, 0 infeasible, 2 unbounded, -1 no conclusion
%     origStat  the status in words
%     obj       c'*full
%     full, slack, dual, rcost
%               A*full + slack = b and osense*c = A'*dual + rcost
%     farkas, ray
%               the evidence for stat 0 and for stat 2
%     basis, iterations, time, solver
%
%   QUADFLUXSOLVELP(PROBLEM, NAME, VALUE, ...) takes options, which may also come in a struct:
%   strategy, algorithm, quad, inner, tolerance, timeLimit, iterationLimit, presolve,
%   roundedBounds and warmStart.
%
%   The solver's process stays for later calls, which send only what changed. To end it, type
%   "clear quadfluxSolveLP". See docs/matlab.md.

persistent idle

if nargin < 1
    error('quadflux:problem', 'quadfluxSolveLP needs a problem; see "help quadfluxSolveLP".');
end
started = tic;
lp = standardForm(problem);
[words, warmStart] = optionWords(varargin);

% While the child works, only this call holds it. Ctrl-C or an error thus ends it, and the next
% call starts another.
child = idle;
idle = [];
if isempty(child) || ~child.isAlive()
    child = startChild();
end
reply = exchange(child, solveRequest(child.lp, lp, words, warmStart));
child.lp = [];
if isempty(reply.refusal)
    child.lp = lp;
end
idle = child;

if ~isempty(reply.refusal)
    error('quadflux:refused', 'Quadflux: %s', reply.refusal);
end
solution = readSolution(reply.bytes, lp);
solution.time = toc(started);
end
