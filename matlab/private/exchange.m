function reply = exchange(child, request, longest)
%EXCHANGE Sends one frame and waits for the reply: its bytes, or else the solver's refusal.

limit = 2^30;
if nargin < 3
    longest = limit;
end
if numel(request) > limit
    error('quadflux:problem', 'The problem is too large: a request is limited to 1 GiB.');
end
child.write([intBytes(numel(request)), request]);
count = double(typecast(receive(child, 4), 'int32'));
if count < 4 || count > longest
    error('quadflux:start', '%s does not answer as Quadflux does.', child.command);
end
bytes = receive(child, count);
reply = struct('bytes', bytes(5:end), 'refusal', '');
if any(bytes(1:4))
    reply.refusal = native2unicode(bytes(13:end), 'UTF-8');
end
end

function bytes = receive(child, count)
% Polls, because a read that blocks would not hear Ctrl-C.
parts = {};
waiting = tic;
while count > 0
    part = child.read(count);
    if isempty(part) && ~child.isAlive()
        part = child.read(count);
        if isempty(part)
            said = regexprep(strtrim(fileread(child.log)), '\s+', ' ');
            error('quadflux:died', '%s', strtrim([ ...
                'Quadflux''s process has ended; the next call starts another. ', ...
                said(max(1, end - 500):end)]));
        end
    end
    if ~isempty(part)
        parts{end + 1} = part(:)'; %#ok<AGROW>
        count = count - numel(part);
        waiting = tic;
    elseif toc(waiting) > 0.002
        child.sleep(min(toc(waiting) / 20, 0.05));
    end
end
bytes = [parts{:}];
end
