% Tests quadfluxSolveLP under Octave, and exits with 1 if a test fails:
%
%     octave-cli matlab/tests/run_tests.m
%
% With QUADFLUX_TRANSPORT=java they go through MATLAB's transport, for which Octave needs Java.

here = fileparts(mfilename('fullpath'));
addpath(here, fileparts(here));
tests = [solvingTests(); inputTests(); processTests()];
failures = 0;
for k = 1:numel(tests)
    try
        tests{k}();
        fprintf('ok: %s\n', func2str(tests{k}));
    catch failure
        failures = failures + 1;
        fprintf('FAILED: %s\n%s\n', func2str(tests{k}), failure.message);
        for frame = failure.stack(:)'
            fprintf('    %s, line %d\n', frame.name, frame.line);
        end
    end
end
fprintf('%d of %d tests passed\n', numel(tests) - failures, numel(tests));
exit(failures > 0);
