function assertError(identifier, text, varargin)
%ASSERTERROR quadfluxSolveLP must fail on the other arguments, with a message that holds the text.

try
    quadfluxSolveLP(varargin{:});
catch failure
    assert(failure.identifier, identifier);
    assert(~isempty(strfind(failure.message, text)), 'the message is: %s', failure.message);
    return
end
error('there was no error about "%s"', text);
end
