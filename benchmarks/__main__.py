"""Measures tagsmith and its peers in one run, and prints a Markdown table."""

import argparse
import compileall
import os
import platform
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.comparisons import COMPARISONS
from benchmarks.reporting import HEADER, chart, table_line


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", help=f"some of {', '.join(COMPARISONS)} (default: all)")
    parser.add_argument("--runs", type=int, default=7, help="runs of each command (default: 7)")
    parser.add_argument("--chart", type=Path, metavar="SVG", help="draw the first row")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(COMPARISONS):
        parser.error(f"no such comparison: {', '.join(unknown)}")

    _write_bytecode()
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
    print(HEADER)
    rows = []
    for name, comparison in COMPARISONS.items():
        if name in (arguments.names or COMPARISONS):
            with TemporaryDirectory() as folder:
                for row in comparison(Path(folder), arguments.runs):
                    print(table_line(row), flush=True)
                    rows.append(row)
    if arguments.chart:
        arguments.chart.write_text(chart(rows[0]))


def _write_bytecode() -> None:
    """Compile the packages to bytecode, as an installer does and a checkout may not have."""
    for package in ("fastlex", "fmt", "lint", "rules", "tagsmith"):
        compileall.compile_dir(import_module(package).__path__[0], quiet=1)


if __name__ == "__main__":
    main()
