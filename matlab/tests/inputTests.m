function tests = inputTests()
%INPUTTESTS Problems and options as people give them, right and wrong.

tests = {@formsOfOneProblem; @missingFields; @noRowsOrColumns; @wrongProblems; @wrongOptions; ...
    @aForeignBasis};
end

function formsOfOneProblem()
forms = {'A', sparse([1, 2]); 'A', single([1, 2]); 'A', int8([1, 2]); 'c', sparse([1, 1]); ...
    'c', [true, true]; 'ub', [3, 3]; 'csense', 'l'; 'csense', {'L'}; 'osense', []; ...
    'vartype', 'CC'; 'F', zeros(2); 'basis', []; 'rxns', {'a', 'b'}};
for form = forms'
    assert(quadfluxSolveLP(setfield(smallProblem(), form{:})).full, [3; 0.5]);
end
end

function missingFields()
solution = quadfluxSolveLP(struct('A', [1, 1], 'c', [1, 0], 'ub', [2, 1]));
assert({solution.obj, solution.full}, {2, [2; -2]});
assert(quadfluxSolveLP(struct('A', [1; 2], 'b', [-1, -2])).full, -1);
end

function noRowsOrColumns()
assert(quadfluxSolveLP(struct('A', zeros(0, 2), 'c', [1, 2], 'ub', [1, 1])).obj, 3);
assert(quadfluxSolveLP(struct('A', zeros(1, 0), 'b', 1)).stat, 0);
assert(quadfluxSolveLP(struct('A', [])).obj, 0);
end

function wrongProblems()
cases = {'A', [1, NaN], 'A(1,2) is NaN'; 'A', [1, 2i], 'real matrix'; ...
    'b', [1, 2], 'each of the 1 rows'; 'b', -Inf, 'b(1) is -Inf'; 'c', [1, Inf], 'c(2) is Inf'; ...
    'c', 'ab', 'c must have'; 'lb', [0, Inf], 'lb(2) is Inf'; 'ub', [NaN, 1], 'ub(1) is NaN'; ...
    'csense', '<', 'csense(1) is ''<'''; 'csense', 'LL', 'each of the 1 rows'; ...
    'osense', 'max', 'osense must be'; 'vartype', 'CB', 'solveCobraMILP'; 'F', eye(2), 'quadratic'};
for item = cases'
    assertError('quadflux:problem', item{3}, setfield(smallProblem(), item{1:2}));
end
assertError('quadflux:problem', 'no field A', struct('S', 1));
assertError('quadflux:problem', 'must be a struct', [1, 2]);
assertError('quadflux:problem', 'needs a problem');
end

function wrongOptions()
problem = smallProblem();
quadfluxSolveLP(problem);
assertError('quadflux:option', 'no option ''speed''', problem, 'speed', 1);
assertError('quadflux:option', 'with its value', problem, 'strategy');
assertError('quadflux:option', 'true or false', problem, 'presolve', 'no');
assertError('quadflux:option', 'number or a word', problem, 'tolerance', [1, 2]);
problem.b = 5;
assertError('quadflux:refused', 'fastest', problem, 'strategy', 'fastest');
assert(quadfluxSolveLP(problem, 'TimeLimit', Inf, 'tolerance', 1e-25, 'presolve', false).obj, 4);
end

function aForeignBasis()
problem = setfield(smallProblem(), 'basis', struct('vbasis', [0; -1], 'cbasis', 0));
said = evalc('solution = quadfluxSolveLP(problem);');
assert(solution.obj, 3.5);
assert(~isempty(strfind(said, 'The basis is ignored')));
end
