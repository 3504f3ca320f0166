function tests = processTests()
%PROCESSTESTS The life of the child process. These need Linux's ps and pgrep.

tests = {@oneChildServesAllCalls; @aDeadChildIsReplaced; @aChildDiesWhileSolving; ...
    @closingAllFilesDoesNoHarm; @ctrlCLeavesThingsUsable; @noChildOutlivesOctave; ...
    @commandsThatDoNotWork};
end

function oneChildServesAllCalls()
quadfluxSolveLP(smallProblem());
first = solvers(getpid());
quadfluxSolveLP(denseProblem(3));
assert(isscalar(first) && isequal(solvers(getpid()), first));
clear quadfluxSolveLP
assert(~isRunning(first));
end

function aDeadChildIsReplaced()
quadfluxSolveLP(smallProblem());
first = solvers(getpid());
kill(first, 9);
await(@() ~isRunning(first));
pause(0.2);
assert(quadfluxSolveLP(smallProblem()).obj, 3.5);
end

function aChildDiesWhileSolving()
quadfluxSolveLP(smallProblem());
system(sprintf('sleep 1; kill -9 %d', solvers(getpid())), false, 'async');
slow = slowCall();
assertError('quadflux:died', 'the next call starts another', slow{:});
assert(quadfluxSolveLP(smallProblem()).obj, 3.5);
end

function closingAllFilesDoesNoHarm()
quadfluxSolveLP(smallProblem());
fclose('all');
files = [tmpfile(), tmpfile()];
assert(quadfluxSolveLP(smallProblem()).obj, 3.5);
assert(arrayfun(@ftell, files), [0, 0]);
arrayfun(@fclose, files);
end

function ctrlCLeavesThingsUsable()
[octave, child] = busyOctave();
kill(octave.pid, 2);
await(@() ~isRunning(child));
assert(ask(octave, 'quadfluxSolveLP(smallProblem()).obj'), 3.5);
end

function noChildOutlivesOctave()
[octave, child] = busyOctave();
kill(octave.pid, 9);
await(@() ~isRunning(child));
end

function commandsThatDoNotWork()
given = getenv('QUADFLUX_COMMAND');
script = [tempname(), ' with a space'];
restore = onCleanup(@() setenv('QUADFLUX_COMMAND', given));
setenv('QUADFLUX_COMMAND', script);
clear quadfluxSolveLP
assertError('quadflux:start', 'no such file', smallProblem());
removal = onCleanup(@() delete(script));
cases = {'echo found no Java >&2', 'quadflux:died', 'found no Java'; ...
    'echo Hello, world; read line', 'quadflux:start', 'does not answer'};
for item = cases'
    file = fopen(script, 'w');
    fprintf(file, '#!/bin/sh\n%s\n', item{1});
    fclose(file);
    system(sprintf('chmod +x "%s"', script));
    assertError(item{2:3}, smallProblem());
end
end

function call = slowCall()
call = {denseProblem(250), 'strategy', 'quad', 'quad', 'apfloat:100'};
end

function [octave, child] = busyOctave()
% Another Octave, which has a prompt and is in a solve that takes minutes.
here = fileparts(mfilename('fullpath'));
[octave.input, octave.output, octave.pid] = popen2('octave-cli', ...
    {'--quiet', '--norc', '--no-history', '--interactive', '--no-line-editing', ...
     '--path', here, '--path', fileparts(here)});
octave.closing = onCleanup(@() fclose(octave.input));
assert(ask(octave, 'quadfluxSolveLP(smallProblem()).obj'), 3.5);
child = solvers(octave.pid);
fputs(octave.input, ...
    "quadfluxSolveLP(denseProblem(250), 'strategy', 'quad', 'quad', 'apfloat:100');\n");
fflush(octave.input);
pause(1.5);
assert(isRunning(child));
end

function number = ask(octave, expression)
fprintf(octave.input, 'printf("<%%g>\\n", %s); fflush(stdout);\n', expression);
fflush(octave.input);
text = '';
started = tic();
while isempty(regexp(text, '<.+>', 'once'))
    assert(toc(started) < 120, 'the other Octave said only: %s', text);
    pause(0.05);
    fclear(octave.output);
    text = [text, fread(octave.output, Inf, 'char=>char')']; %#ok<AGROW>
end
number = str2double(regexp(text, '<(.+?)>', 'tokens', 'once'));
end

function pids = solvers(parent)
[~, text] = system(sprintf('pgrep -P %d -f "Main [s]erve"', parent));
pids = sscanf(text, '%d');
end

function yes = isRunning(pid)
[~, state] = system(sprintf('ps -o stat= -p %d', pid));
yes = ~isempty(state) && state(1) ~= 'Z';
end

function await(condition)
started = tic();
while ~condition()
    assert(toc(started) < 30, 'waited in vain for %s', func2str(condition));
    pause(0.05);
end
end
