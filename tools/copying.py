"""Copies the project, for the tools that build it in a way of their own."""

import shutil
import subprocess
from pathlib import Path

from tools.building.sources import ROOT


def copy_project(target: Path) -> None:
    """Replace a copy with the files that Git does not ignore. Its `build` folder stays."""
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    for old in target.glob("*"):
        if old.is_dir() and old.name != "build":
            shutil.rmtree(old)
    for name in subprocess.check_output(listing, cwd=ROOT, text=True).split("\0"):
        if (ROOT / name).is_file():
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(ROOT / name, target / name)
