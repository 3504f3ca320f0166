function request = solveRequest(old, lp, words, warmStart)
%SOLVEREQUEST The bytes of docs/protocol.md that turn the child's LP into another, and solve that.

code = struct('close', 3, 'options', 5, 'addColumns', 10, 'addRows', 11, 'coefficients', 14, ...
    'columnBounds', 15, 'rowBounds', 16, 'costs', 17, 'start', 21, 'solve', 30, 'vector', 31, ...
    'basis', 32);
[m, n] = size(lp.A);
request = zeros(1, 0, 'uint8');
if isempty(old) || ~isequal(size(old.A), [m, n])
    request = [intBytes([code.close, 0]), ...
        intBytes(code.addColumns), bounds(lp.columnBounds), ...
        intBytes(code.addRows), bounds(lp.rowBounds)];
    old = lp;
    old.A = sparse(m, n);
    old.costs = zeros(n, 1);
end

% Each entry that differs is removed, and then set if the new matrix has it.
differs = old.A ~= lp.A;
[oldRows, oldColumns] = find(old.A .* differs);
[rows, columns, values] = find(lp.A .* differs);
costs = find(old.costs ~= lp.costs);
request = [request, intBytes(code.options), texts(words), ...
    intBytes(code.coefficients), ints([oldRows(:); rows(:)] - 1), ...
    ints([oldColumns(:); columns(:)] - 1), numbers([zeros(numel(oldRows), 1); values(:)]), ...
    intBytes(code.columnBounds), changedBounds(old.columnBounds, lp.columnBounds), ...
    intBytes(code.rowBounds), changedBounds(old.rowBounds, lp.rowBounds), ...
    intBytes(code.costs), ints(costs - 1), numbers(lp.costs(costs))];

if ~warmStart
    request = [request, intBytes(code.start), ints([]), ints([])];
elseif ~isempty(lp.basis)
    request = [request, intBytes(code.start), ints(lp.basis.columns), ints(lp.basis.rows)];
end
vectors = [code.vector * ones(1, 6); 1:6];
request = [request, intBytes([code.solve, code.basis]), intBytes(vectors)];
end

function bytes = changedBounds(old, new)
changed = find(any(old ~= new, 2));
bytes = [ints(changed - 1), bounds(new(changed, :))];
end

function bytes = bounds(pairs)
bytes = [numbers(pairs(:, 1)), numbers(pairs(:, 2))];
end

function bytes = ints(values)
bytes = intBytes([numel(values); double(values(:))]);
end

function bytes = numbers(values)
bytes = [intBytes(numel(values)), reshape(typecast(full(values(:)), 'uint8'), 1, [])];
end

function bytes = texts(words)
bytes = intBytes(numel(words));
for k = 1:numel(words)
    encoded = unicode2native(words{k}, 'UTF-8');
    bytes = [bytes, intBytes(numel(encoded)), encoded(:)']; %#ok<AGROW>
end
end
