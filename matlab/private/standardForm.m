function lp = standardForm(problem)
%STANDARDFORM Checks a problem, and returns it as a minimisation with bounds on rows and columns.

if ~isstruct(problem) || ~isscalar(problem)
    refuse('The problem must be a struct with the fields A, b, c, lb, ub, csense and osense.');
end
if ~isfield(problem, 'A')
    refuse('The problem has no field A. From a COBRA model, buildOptProblemFromModel makes one.');
end
if has(problem, 'vartype') && any(upper(char(problem.vartype(:))) ~= 'C')
    refuse('The problem has integer variables, which Quadflux does not solve: use solveCobraMILP.');
end
if has(problem, 'F') && nnz(problem.F) > 0
    refuse('The problem has a quadratic objective F: use solveCobraQP.');
end
if ~isRealArray(problem.A) || ~ismatrix(problem.A)
    refuse('A must be a real matrix.');
end
lp.A = sparse(double(problem.A));
[rows, columns, values] = find(lp.A);
bad = find(~isfinite(values), 1);
if ~isempty(bad)
    refuse('A(%d,%d) is %g.', rows(bad), columns(bad), values(bad));
end
[m, n] = size(lp.A);

lp.osense = -1;
if has(problem, 'osense')
    if ~isequal(problem.osense, 1) && ~isequal(problem.osense, -1)
        refuse('osense must be 1 to minimise or -1 to maximise.');
    end
    lp.osense = full(double(problem.osense));
end
lp.costs = lp.osense * vector(problem, 'c', n, 'columns', 0, [-Inf, Inf]);
lp.columnBounds = [vector(problem, 'lb', n, 'columns', -Inf, Inf), ...
                   vector(problem, 'ub', n, 'columns', Inf, -Inf)];
lp.b = vector(problem, 'b', m, 'rows', 0, NaN);
lp.rowBounds = rowBounds(lp.b, senses(problem, m));
lp.basis = basis(problem, m, n);
end

function bounds = rowBounds(b, csense)
bounds = [b, b];
bounds(csense == 'L', 1) = -Inf;
bounds(csense == 'G', 2) = Inf;
bad = find(bounds(:, 1) == Inf | bounds(:, 2) == -Inf, 1);
if ~isempty(bad)
    refuse('b(%d) is %g, which a row of sense %s cannot meet.', bad, b(bad), csense(bad));
end
end

function csense = senses(problem, m)
csense = char('E' + zeros(m, 1));
if has(problem, 'csense')
    given = problem.csense;
    if iscellstr(given) || isa(given, 'string')
        given = char(given);
    end
    if ~ischar(given) || numel(given) ~= m
        refuse('csense must have a letter for each of the %d rows of A.', m);
    end
    csense = upper(given(:));
    bad = find(all(csense ~= 'ELG', 2), 1);
    if ~isempty(bad)
        refuse('csense(%d) is ''%s'', and must be E, L or G.', bad, given(bad));
    end
end
end

function values = vector(problem, name, count, what, default, forbidden)
values = default + zeros(count, 1);
if has(problem, name)
    given = problem.(name);
    if ~isRealArray(given) || ~isvector(given) || numel(given) ~= count
        refuse('%s must have a real number for each of the %d %s of A.', name, count, what);
    end
    values = full(double(given(:)));
    bad = find(isnan(values) | any(values == forbidden, 2), 1);
    if ~isempty(bad)
        refuse('%s(%d) is %g.', name, bad, values(bad));
    end
end
end

function start = basis(problem, m, n)
% A basis is only a hint, and a problem may still carry that of another solver.
start = [];
if has(problem, 'basis')
    given = problem.basis;
    if isstruct(given) && isscalar(given) && fits(given, 'columns', n) && fits(given, 'rows', m)
        start = given;
    else
        warning('quadflux:basis', 'The basis is ignored: it is not Quadflux''s for this size of A.');
    end
end
end

function yes = fits(basis, name, count)
yes = isfield(basis, name) && isnumeric(basis.(name)) && numel(basis.(name)) == count ...
    && all(ismember(basis.(name)(:), 0:3));
end

function yes = has(problem, name)
yes = isfield(problem, name) && ~isempty(problem.(name));
end

function yes = isRealArray(value)
yes = (isnumeric(value) || islogical(value)) && isreal(value);
end

function refuse(varargin)
error('quadflux:problem', varargin{:});
end
