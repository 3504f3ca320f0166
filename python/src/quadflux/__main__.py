"""The `quadflux` command, run from the package's jars."""

import os
import subprocess
import sys

from quadflux import _java
from quadflux.errors import QuadfluxError


def main() -> None:
    try:
        command = _java.command(*sys.argv[1:])
    except QuadfluxError as error:
        sys.exit(str(error))
    if os.name == "posix":
        os.execvpe(command[0], command, _java.environment())
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main()
