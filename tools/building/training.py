"""Runs the busiest libraries on everyday code, so that GCC can lay them out for it.

That makes a large run about an eighth quicker. It compiles those libraries twice, so only an
install does it, and not the edit loop.
"""

import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tools.building.sources import LIBRARY, PACKAGES

BUSIEST = [f"{name}.{LIBRARY}" for name in ("fastlex.js", "fmt", "fmt.js", "lint", "lint.js")]
MEASURING_FLAGS = ["-fprofile-generate"]
TRAINED_FLAGS = ["-fprofile-use", "-fprofile-partial-training", "-Wno-missing-profile"]
OLDEST_GCC = 10  # before which, code that the samples miss would be compiled for size
SAMPLES = Path(__file__).with_name("samples")
EXERCISE = """
import pathlib, sys
from fmt.formatting import format_source
from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules

linter = Linter(choose(built_in_rules()))
for path in sorted(pathlib.Path(sys.argv[1]).iterdir()) * 50:
    format_source(path.read_bytes(), path.suffix[1:], {})
    linter.lint(path.read_bytes(), path.suffix[1:])
"""


def can_train(compiler: list[str]) -> bool:
    """Whether a command runs a recent GCC. Clang poses as version 4."""
    try:
        asked = subprocess.run([*compiler, "-dM", "-E", "-"], input=b"", capture_output=True)
    except OSError:
        return False
    version = asked.stdout.partition(b"#define __GNUC__ ")[2].partition(b"\n")[0]
    return version.isdigit() and int(version) >= OLDEST_GCC


def train(root: Path, built: list[Path], built_root: Path) -> None:
    """Run the measuring libraries on the samples. Each leaves its counts where GCC will look."""
    with TemporaryDirectory() as folder:
        for package in PACKAGES:
            ignored = shutil.ignore_patterns("__pycache__", f"{LIBRARY}.*")
            shutil.copytree(root / package, Path(folder, package), ignore=ignored)
        for path in built:
            shutil.copy(path, folder / path.relative_to(built_root))
        command = [sys.executable, "-E", "-c", EXERCISE, str(SAMPLES)]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    if done.returncode:  # as when the libraries are for another machine
        print(f"The libraries stay untrained, as they did not run:\n{done.stderr}", file=sys.stderr)
