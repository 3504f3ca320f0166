function child = startChild()
%STARTCHILD Starts "quadflux serve". The process ends when the last copy of the result is cleared.
%   A transport gives the functions write(bytes), read(most), isAlive(), sleep(seconds) and stop().

command = findCommand();
words = {command, 'serve'};
if ispc
    words = [{'cmd.exe', '/c'}, words];
end
log = [tempname, '.log'];
if exist('OCTAVE_VERSION', 'builtin') && ~strcmp(getenv('QUADFLUX_TRANSPORT'), 'java')
    child = pipeTransport(words, log);
elseif usejava('jvm')
    child = javaTransport(words, log);
else
    error('quadflux:start', 'quadfluxSolveLP needs the JVM: start without -nojvm.');
end
child.owner = onCleanup(child.stop);
child.command = command;
child.log = log;
child.lp = [];

hello = 1;
protocol = 1;
reply = exchange(child, intBytes([hello, protocol]), 1000);
if ~isempty(reply.refusal)
    error('quadflux:start', 'Quadflux: %s', reply.refusal);
end
end
