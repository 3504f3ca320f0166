function command = findCommand()
%FINDCOMMAND The launcher: QUADFLUX_COMMAND's, the distribution's, the checkout's or the PATH's.

root = fileparts(fileparts(fileparts(mfilename('fullpath'))));
folders = strsplit(getenv('PATH'), pathsep);
name = getenv('QUADFLUX_COMMAND');
if isempty(name)
    name = 'quadflux';
    folders = [{fullfile(root, 'bin'), root}, folders];
    problem = 'Found no quadflux beside this folder or on the PATH. Set QUADFLUX_COMMAND to it.';
else
    problem = sprintf('QUADFLUX_COMMAND is %s, and there is no such file.', name);
end
candidates = {name};
if isempty(fileparts(name))
    candidates = cellfun(@(folder) fullfile(folder, name), folders, 'UniformOutput', false);
end
endings = {''};
if ispc && isempty(regexpi(name, '\.(cmd|bat|exe)$', 'once'))
    endings = {'.cmd', '.exe'};
end
for candidate = candidates
    for ending = endings
        command = [candidate{1}, ending{1}];
        if isfile(command)
            return
        end
    end
end
error('quadflux:start', '%s', problem);
end
