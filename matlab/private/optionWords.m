function [words, warmStart] = optionWords(given)
%OPTIONWORDS Spells options, in structs or as names and values, as the command line does.

options = struct('strategy', [], 'algorithm', [], 'quad', [], 'inner', [], 'tolerance', [], ...
    'timeLimit', [], 'iterationLimit', [], 'presolve', true, 'roundedBounds', true, 'warmStart', true);
names = fieldnames(options);
% The COBRA Toolbox passes these to every solver. Our answers are checked far more tightly.
ignored = {'printLevel', 'feasTol', 'optTol'};

while ~isempty(given)
    if isstruct(given{1}) && isscalar(given{1})
        pairs = [fieldnames(given{1}), struct2cell(given{1})]';
        given = [pairs(:)', given(2:end)];
        continue
    end
    if numel(given) < 2 || ~isText(given{1})
        error('quadflux:option', 'Options come in a struct, or as names each with its value.');
    end
    known = strcmpi(given{1}, names);
    if any(known)
        options.(names{known}) = given{2};
    elseif ~any(strcmpi(given{1}, ignored))
        error('quadflux:option', 'There is no option ''%s''. There are %s.', ...
            char(given{1}), strjoin(names', ', '));
    end
    given = given(3:end);
end

words = [valued(options, 'strategy', '--strategy'), valued(options, 'quad', '--quad'), ...
    valued(options, 'inner', '--inner'), valued(options, 'tolerance', '--tolerance'), ...
    valued(options, 'algorithm', '--algorithm'), valued(options, 'timeLimit', '--time-limit'), ...
    valued(options, 'iterationLimit', '--iteration-limit')];
if ~isOn(options, 'presolve')
    words{end + 1} = '--no-presolve';
end
if isOn(options, 'roundedBounds')
    words{end + 1} = '--rounded-bounds';
end
warmStart = isOn(options, 'warmStart');
end

function words = valued(options, name, flag)
value = options.(name);
if isempty(value) || (isequal(value, Inf) && ~isempty(strfind(name, 'Limit')))
    words = {};
elseif isText(value)
    words = {flag, char(value)};
elseif isnumeric(value) && isscalar(value) && isreal(value)
    words = {flag, sprintf('%.15g', value)};
else
    error('quadflux:option', 'The option %s must be a number or a word.', name);
end
end

function yes = isOn(options, name)
yes = isequal(options.(name), 1);
if ~yes && ~isequal(options.(name), 0)
    error('quadflux:option', 'The option %s must be true or false.', name);
end
end

function yes = isText(value)
yes = (ischar(value) && isrow(value)) || (isa(value, 'string') && isscalar(value));
end
