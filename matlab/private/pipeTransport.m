function child = pipeTransport(words, log)
%PIPETRANSPORT Octave's way to a child process, which needs no Java of its own.

fclose(fopen(log, 'w'));
if ispc
    words{end + 1} = ['2>', log];
else
    words = [{'sh', '-c', 'exec "$@" 2>"$0"', log}, words];
end
[requests, replies, pid] = popen2(words{1}, words(2:end));
if ~ispc
    % A later child that inherited this pipe would keep ours alive after Octave has ended.
    fcntl(requests, F_SETFD, 1);
end
pipes = [requests, replies];
names = {fopen(requests), fopen(replies)};
% After fclose('all'), the same numbers may belong to the user's files.
openPipes = @() pipes(strcmp({fopen(requests), fopen(replies)}, names));
isRunning = @() waitpid(pid, WNOHANG) == 0;
child.write = @(bytes) write(requests, bytes);
child.read = @(most) read(replies, most);
child.isAlive = @() numel(openPipes()) == 2 && isRunning();
child.sleep = @pause;
% Unlike a name, a handle still finds its function during "clear all".
ending = @stop;
child.stop = @() ending(openPipes(), pid, isRunning(), log);
end

function write(requests, bytes)
fwrite(requests, bytes);
fflush(requests);
end

function bytes = read(replies, most)
fclear(replies);
bytes = fread(replies, min(most, 65536), 'uint8=>uint8');
end

function stop(pipes, pid, isRunning, log)
arrayfun(@fclose, pipes);
if isRunning && ~ispc
    kill(pid, 9);
    waitpid(pid);
end
[~] = unlink(log);
end
