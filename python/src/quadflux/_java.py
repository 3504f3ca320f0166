"""Finds a Java that can run the jars, and the command line that does so."""

from __future__ import annotations

import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

from quadflux.errors import JavaNotFoundError, QuadfluxError

OLDEST = 17

_PACKAGE = Path(__file__).resolve().parent
_LIB = _PACKAGE / "_lib"
_RUNTIME = _PACKAGE / "_runtime"
_ADVICE = (
    f"install version {OLDEST} or later, for instance with 'conda install -c conda-forge openjdk'"
    " or 'apt install default-jre-headless', or set JAVA_HOME to one."
)


def command(*words: str) -> list[str]:
    """The command line for `quadflux WORDS`."""
    if os.environ.get("QUADFLUX_COMMAND"):
        return [*_split("QUADFLUX_COMMAND"), *words]
    jar = _LIB / "quadflux-cli.jar"
    if not jar.is_file():
        return [str(_launcher()), *words]
    options = [f"@{_LIB / 'jvm.options'}"]
    serving = words[:1] == ("serve",)
    if serving:
        options.append(f"@{_LIB / 'serve.options'}")
    # The JVM refuses a second choice of collector, so ours yields to the user's.
    theirs = ("QUADFLUX_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")
    if not any(re.search(r"-XX:\+Use\w+GC\b", os.environ.get(name, "")) for name in theirs):
        options.append("-XX:+UseSerialGC")
    options += _split("QUADFLUX_JAVA_OPTS")
    classes = [str(jar)]
    for plugin in filter(None, os.environ.get("QUADFLUX_PLUGINS", "").split(os.pathsep)):
        classes += [plugin, os.path.join(plugin, "*")] if os.path.isdir(plugin) else [plugin]
    java = find(own_first=serving)
    return [java, *options, "-cp", os.pathsep.join(classes), "io.quadflux.cli.Main", *words]


def environment() -> dict[str, str]:
    """Ours, but for the C locale, in which Java cannot open a file whose name is not ASCII."""
    variables = dict(os.environ)
    # It may name this package's own command, which would then start itself for ever.
    variables.pop("QUADFLUX_COMMAND", None)
    locale = variables.get("LC_ALL") or variables.get("LC_CTYPE") or variables.get("LANG") or "C"
    if locale in ("C", "POSIX"):
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def find(*, own_first: bool = True) -> str:
    """The first that is new enough of the wheel's own Java, JAVA_HOME's and the PATH's.

    The wheel's cannot draw, so for commands that may, it comes last.
    """
    home = os.environ.get("JAVA_HOME")
    own = [shutil.which("java", path=_RUNTIME / "bin")]
    others = [home and shutil.which("java", path=Path(home, "bin")), shutil.which("java")]
    problem = "found none"
    for java in filter(None, [*own, *others] if own_first else [*others, *own]):
        version = _version(java)
        if version is not None and version >= OLDEST:
            return java
        problem = f"{java} does not run" if version is None else f"{java} is version {version}"
    raise JavaNotFoundError(f"Quadflux needs Java, and {problem}: {_ADVICE}")


def _version(java: str) -> int | None:
    """Read from the runtime's release file, which is much quicker than asking it."""
    try:
        text = (Path(java).resolve().parent.parent / "release").read_text(errors="replace")
    except OSError:
        text = ""
    found = re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', text)
    if not found:
        try:
            asked = subprocess.run(
                [java, "-version"], stdin=subprocess.DEVNULL, capture_output=True, timeout=60
            )
        except (OSError, subprocess.TimeoutExpired):
            return None
        text = (asked.stderr + asked.stdout).decode(errors="replace")
        found = re.search(r'version "(?:1\.)?(\d+)', text)
    return int(found[1]) if found else None


def _launcher() -> Path:
    """In a checkout the package has no jars, and the project's launcher builds them."""
    root = _PACKAGE.parents[2]
    if not (root / "pom.xml").is_file():
        raise QuadfluxError(f"Quadflux's jars are missing from {_LIB}: install it again.")
    return root / "quadflux"


def _split(variable: str) -> list[str]:
    return shlex.split(os.environ.get(variable, ""), posix=os.name == "posix")
