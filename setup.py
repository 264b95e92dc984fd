"""Builds the libraries. See tools/building."""

import sys
from pathlib import Path

from setuptools import setup

sys.path.insert(0, str(Path(__file__).parent))

from tools.building.compiling import Build

if __name__ == "__main__":
    is_install = "build_ext" not in sys.argv
    build = Build(trains=is_install)
    setup(ext_modules=build.extensions(), cmdclass={"build_ext": build.command()})
