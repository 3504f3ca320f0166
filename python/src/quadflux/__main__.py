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
    try:
        if os.name == "posix":
            os.execvpe(command[0], command, _java.environment())
        sys.exit(subprocess.call(command, env=_java.environment()))
    except OSError as error:
        sys.exit(f"Quadflux cannot run {command[0]}: {error.strerror}.")


if __name__ == "__main__":
    main()
