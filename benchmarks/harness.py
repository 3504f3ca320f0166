"""What the benchmark scripts share: timing a whole process, verdicts, and the command line."""

import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

QUADFLUX = Path(__file__).resolve().parent.parent / "quadflux"


@dataclass
class Run:
    """A finished process: its clock time, peak resident memory, what it returned, and CPU time."""

    seconds: float
    megabytes: float
    code: int
    output: str
    cpu_seconds: float


def run(*words):
    start = time.monotonic()
    with subprocess.Popen(
        list(map(str, words)), stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as process:
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    seconds, cpu_seconds = time.monotonic() - start, usage.ru_utime + usage.ru_stime
    return Run(seconds, usage.ru_maxrss * 1024 / 1e6, process.returncode, output, cpu_seconds)


def succeed(*words):
    """Runs a command whose time means nothing unless it succeeds."""
    done = run(*words)
    if done.code != 0:
        sys.exit(f"exit code {done.code} from: {' '.join(map(str, words[:4]))} ...")
    return done


def quadflux(*words):
    """The seconds that a command of ours takes, and its JSON."""
    done = run(QUADFLUX, *words, "--json")
    if not done.output:
        sys.exit(f"no result from: quadflux {' '.join(map(str, words[:3]))} ...")
    return done.seconds, json.loads(done.output)


def verdict(met, text):
    print(f"{'ok    ' if met else 'MISSED'} {text}", flush=True)
    return met


def remark(text):
    print(f"       {text}", flush=True)


def main(usage, *every):
    """Runs the parts that the command line names, or all, and exits with 0 if all targets are met.

    A part takes the data folder and a scratch folder, and yields a verdict for each target.
    """
    parts = {part.__name__.replace("_", "-"): part for part in every}
    words = sys.argv[1:]
    if not words or not Path(words[0]).is_dir() or not set(words[1:]) <= set(parts):
        sys.exit(usage)
    try:
        succeed(QUADFLUX, "--version")  # The first use builds.
        with tempfile.TemporaryDirectory() as scratch:
            folders = Path(words[0]), Path(scratch)
            met = [ok for name in words[1:] or parts for ok in parts[name](*folders)]
    except FileNotFoundError as missing:
        sys.exit(f"{missing.filename}: not found")
    sys.exit(0 if all(met) else 1)
