function child = javaTransport(words, log)
%JAVATRANSPORT MATLAB's way to a child process. It uses nothing newer than Java 8.

list = javaObject('java.util.ArrayList');
for word = words
    list.add(javaObject('java.lang.String', word{1}));
end
builder = javaObject('java.lang.ProcessBuilder', list);
logFile = javaObject('java.io.File', log);
builder.redirectError(logFile);
builder.directory(javaObject('java.io.File', pwd));
setEnvironment(builder.environment());
try
    process = builder.start();
catch
    error('quadflux:start', 'Cannot run %s.', words{end - 1});
end
requests = process.getOutputStream();
replies = process.getInputStream();
channel = javaMethod('newChannel', 'java.nio.channels.Channels', replies);
child.write = @(bytes) write(requests, bytes);
child.read = @(most) read(channel, min(most, double(replies.available())));
child.isAlive = @() process.isAlive();
child.sleep = @(seconds) javaMethod('parkNanos', 'java.util.concurrent.locks.LockSupport', ...
    int64(1e9 * seconds));
% Unlike a name, a handle still finds its function during "clear all".
ending = @stop;
child.stop = @() ending(process, logFile);
end

function setEnvironment(variables)
% The JVM has the environment with which it started, and does not see setenv.
current = javaObject('java.util.HashMap');
for name = {'PATH', 'JAVA_HOME', 'QUADFLUX_JAVA_OPTS', 'QUADFLUX_PLUGINS'}
    variables.remove(name{1});
    if ~isempty(getenv(name{1}))
        current.put(name{1}, javaObject('java.lang.String', getenv(name{1})));
    end
end
variables.putAll(current);
% MATLAB puts its own libraries here, those of Java 8 among them.
variables.remove('LD_LIBRARY_PATH');
end

function write(requests, bytes)
try
    requests.write(typecast(bytes, 'int8'));
    requests.flush();
catch
    % The child has ended, as the wait for its reply will find.
end
end

function bytes = read(channel, count)
% MATLAB passes Java a copy of an array, so the bytes must come back in a buffer.
bytes = [];
if count > 0
    buffer = javaMethod('allocate', 'java.nio.ByteBuffer', int32(count));
    while buffer.hasRemaining() && channel.read(buffer) >= 0
    end
    bytes = typecast(buffer.array(), 'uint8');
end
end

function stop(process, logFile)
% This also closes the pipes, which ends the solver where it runs under cmd.exe.
process.destroyForcibly();
process.waitFor();
javaMethod('delete', logFile);
end
