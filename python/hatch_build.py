"""Builds the jars with Maven, and puts them into the wheel or the source distribution.

With QUADFLUX_RUNTIME=1 the wheel also gets a Java runtime, and is for this platform only.
"""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MODULES = "java.base,java.logging,java.management,java.xml,jdk.charsets,jdk.unsupported"


class Jars(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return  # The package then runs the checkout's launcher.
        python = Path(self.root).resolve()
        package = "quadflux" if self.target_name == "wheel" else "src/quadflux"
        # A source distribution has the jars already.
        if not (python / "src/quadflux/_lib").is_dir():
            build_data["force_include"][str(build_jars(python.parent))] = f"{package}/_lib"
            build_data["force_include"][str(python.parent / "LICENSE")] = f"{package}/LICENSE"
        if self.target_name == "wheel" and os.environ.get("QUADFLUX_RUNTIME") == "1":
            runtime = link_runtime(python / "target/runtime")
            build_data["force_include"][str(runtime)] = f"{package}/_runtime"
            build_data["pure_python"] = False
            build_data["tag"] = "py3-none-" + re.sub(r"[-.]", "_", sysconfig.get_platform())


def build_jars(root: Path) -> Path:
    if not (root / "pom.xml").is_file():
        sys.exit("Quadflux's jars are built from its whole checkout, and this is only python/.")
    distribution = root / "cli/target/quick/wheel"
    shutil.rmtree(distribution, ignore_errors=True)
    words = ["-B", "-q", "-Dquick", "-Ddist.name=wheel", "package", "-pl", "cli", "-am"]
    run("mvn", *words, folder=root)
    return distribution / "lib"


def link_runtime(runtime: Path) -> Path:
    shutil.rmtree(runtime, ignore_errors=True)
    words = ["--strip-java-debug-attributes", "--no-header-files", "--no-man-pages"]
    run("jlink", "--add-modules", MODULES, *words, "--output", str(runtime))
    return runtime


def run(tool: str, *words: str, folder: Path | None = None) -> None:
    home = os.environ.get("JAVA_HOME")
    program = (home and shutil.which(tool, path=os.path.join(home, "bin"))) or shutil.which(tool)
    if not program:
        sys.exit(f"Building Quadflux needs Maven and a JDK, version 17 or later: found no {tool}.")
    if subprocess.run([program, *words], cwd=folder, stdout=sys.stderr).returncode:
        sys.exit(f"Building Quadflux failed in {tool}.")
