function tests = solvingTests()
%SOLVINGTESTS Answers, their evidence, and what carries over from call to call.

tests = {@bothSenses; @editsAgreeWithGlpk; @infeasible; @unbounded; @noConclusion; ...
    @belowDoublePrecision; @anOptimumServesAsABound; @warmStarts; @onlyChangesAreSent};
end

function bothSenses()
problem = smallProblem();
solution = quadfluxSolveLP(problem);
assert({solution.stat, solution.origStat, solution.obj}, {1, 'optimal', 3.5});
assert({solution.full, solution.slack}, {[3; 0.5], 0});
assert({solution.dual, solution.rcost}, {-0.5, [-0.5; 0]});
problem.osense = 1;
problem.csense = 'G';
solution = quadfluxSolveLP(problem);
assert({solution.obj, solution.full, solution.dual, solution.rcost}, {2, [0; 2], 0.5, [0.5; 0]});
end

function editsAgreeWithGlpk()
% Most rounds edit the last problem, so the child's copy is right only if each edit arrives.
rand('state', 1);
seen = [];
for round = 0:119
    if mod(round, 12) == 0
        [m, n] = deal(randi(6), 3 + randi(6));
        problem = randomProblem(m, n);
    end
    other = randomProblem(m, n);
    for name = fieldnames(other)'
        taken = rand(size(other.(name{1}))) < 0.25;
        problem.(name{1})(taken) = other.(name{1})(taken);
    end
    solution = quadfluxSolveLP(problem);
    [stat, objective] = byGlpk(problem);
    assert(solution.stat, stat);
    if stat == 1
        assert(solution.obj, objective, 1e-9);
        assertOptimal(problem, solution);
    end
    seen(end + 1) = stat; %#ok<AGROW>
end
assert(all(sum(seen' == [0, 1, 2]) >= 5));
end

function problem = randomProblem(m, n)
letters = 'ELG';
problem.A = sparse(randi([-4, 4], m, n) .* (rand(m, n) < 0.5));
problem.b = randi([-6, 6], m, 1);
problem.c = randi([-3, 3], n, 1);
problem.lb = -randi(4, n, 1) ./ (rand(n, 1) < 0.85);
problem.ub = randi(4, n, 1) ./ (rand(n, 1) < 0.85);
problem.csense = reshape(letters(randi(3, m, 1)), m, 1);
problem.osense = 2 * randi(2) - 3;
end

function [stat, objective] = byGlpk(p)
kinds = strrep(strrep(strrep(p.csense', 'E', 'S'), 'L', 'U'), 'G', 'L');
solve = @(c) glpk(c, p.A, p.b, p.lb, p.ub, kinds, repmat('C', size(c')), p.osense, ...
    struct('msglev', 0));
[~, objective, ~, whole] = solve(p.c);
[~, ~, ~, withoutCosts] = solve(0 * p.c);
optimal = 5;
stat = (withoutCosts.status == optimal) * (2 - (whole.status == optimal));
end

function assertOptimal(p, s)
assert(p.A * s.full + s.slack, p.b, 1e-12);
assert(p.A' * s.dual + s.rcost, p.osense * p.c, 1e-12);
assert(s.obj, p.c' * s.full, 1e-12);
assert(all(s.slack(p.csense ~= 'G') >= 0) && all(s.slack(p.csense ~= 'L') <= 0));
assert(all(s.dual(p.csense == 'L') <= 0) && all(s.dual(p.csense == 'G') >= 0));
assert(all(s.dual .* s.slack == 0) && all(p.lb <= s.full & s.full <= p.ub));
assert(all(s.rcost <= 0 | s.full == p.lb) && all(s.rcost >= 0 | s.full == p.ub));
end

function infeasible()
problem = smallProblem();
problem.b = -1e-25;
solution = quadfluxSolveLP(problem);
assert({solution.stat, solution.origStat, solution.obj}, {0, 'infeasible', NaN});
assert(isempty([solution.full; solution.slack; solution.dual; solution.rcost]));
assert(solution.farkas < 0);
problem = smallProblem();
problem.lb(1) = 3.5;
assert(quadfluxSolveLP(problem).stat, 0);
end

function unbounded()
problem = struct('A', [1, -1], 'b', 1, 'c', [1; 0], 'lb', [0; 0]);
solution = quadfluxSolveLP(problem);
assert({solution.stat, solution.origStat}, {2, 'unbounded'});
assert(problem.A * [solution.full, solution.ray], [1, 0]);
assert(all(solution.ray > 0));
end

function noConclusion()
problem = denseProblem(30);
solution = quadfluxSolveLP(problem, 'iterationLimit', 1, 'warmStart', false);
assert({solution.stat, solution.origStat}, {-1, 'iteration_limit'});
assert(isempty(solution.full));
assert(quadfluxSolveLP(problem).stat, 1);
end

function belowDoublePrecision()
problem = struct('A', [1, -1e-30], 'c', [1; 0], 'lb', [0; 0], 'ub', [1; 3]);
assert(quadfluxSolveLP(problem).obj, 3e-30);
end

function anOptimumServesAsABound()
% The double nearest to 5/7 lies above it.
problem = struct('A', 7, 'b', 5, 'c', 1);
problem.lb = quadfluxSolveLP(problem).obj;
assert(quadfluxSolveLP(problem).stat, 1);
assert(quadfluxSolveLP(problem, 'roundedBounds', false).stat, 0);
end

function warmStarts()
problem = denseProblem(30);
cold = quadfluxSolveLP(problem, struct('warmStart', false, 'printLevel', 0));
assert(cold.iterations > 5);
assert(quadfluxSolveLP(problem).iterations, 0);
quadfluxSolveLP(smallProblem());
problem.basis = cold.basis;
warm = quadfluxSolveLP(problem, 'strategy', 'exact');
assert({warm.iterations, warm.obj}, {0, cold.obj});
end

function onlyChangesAreSent()
problem = denseProblem(100);
quadfluxSolveLP(problem);
problem.b(1) = 1.5;
problem.A(2, 3) = 0;
before = bytesWritten();
assert(quadfluxSolveLP(problem).stat, 1);
assert(bytesWritten() - before < 1000);
end

function count = bytesWritten()
count = str2double(regexp(fileread('/proc/self/io'), 'wchar: (\d+)', 'tokens', 'once'));
end
