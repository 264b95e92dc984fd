"""`python -m tools.coverage [PYTEST ARGUMENTS]` shows which compiled lines the tests run.

It builds a copy of the project in `build/coverage` with GCC's `--coverage`, and prints the share
for each library. `build/coverage/missed.txt` then lists the other lines.
"""

import json
import os
import re
import subprocess
import sys
from collections import defaultdict

from tools.building.sources import LIBRARY, ROOT, library_of
from tools.building.translating import LINE_DIRECTIVE
from tools.copying import copy_project
from tools.lowering.project import module_name

FOLDER = ROOT / "build" / "coverage"
COPY = FOLDER / "project"
OWN_FUNCTION = re.compile(r"^static [^\n;(]*\b__pyx_p?f_\w+\([^\n]*\{$.*?^\}$", re.M | re.S)
EXPECTED_SHARE = 0.95

Hits = dict[str, dict[int, bool]]  # for each file and line, whether it ran


def main(arguments: list[str]) -> int:
    copy_project(COPY)
    environment = os.environ | {
        "PYTHONPATH": str(COPY),
        "TAGSMITH_CFLAGS": "-O0 -g0 --coverage",
        "TAGSMITH_BUILD_CACHE": str(FOLDER / "cache"),
    }
    subprocess.run([sys.executable, "-m", "tools.build"], cwd=COPY, env=environment, check=True)
    _forget_earlier_runs()
    tests = subprocess.run([sys.executable, "-m", "pytest", *arguments], cwd=COPY, env=environment)
    hits = _read_hits()
    (FOLDER / "missed.txt").write_text(_missed_lines(hits), encoding="utf-8")
    share = _print_shares(hits)
    return tests.returncode or int(share < EXPECTED_SHARE)


def _forget_earlier_runs() -> None:
    """Remove earlier counts, and earlier builds, which the compiler's notes no longer describe."""
    for counts in (COPY / "build").rglob("*.gcda"):
        counts.unlink()
    for library in (FOLDER / "cache").iterdir():
        for old in sorted(library.iterdir(), key=os.path.getmtime)[:-1]:
            old.unlink()


def _read_hits() -> Hits:
    hits: Hits = defaultdict(dict)
    translations = (COPY / "build" / "cython").rglob("*.c")
    own = {line for path in translations for line in own_lines(path.read_text(encoding="utf-8"))}
    for notes in (COPY / "build" / "objects").rglob("*.gcno"):
        command = ["gcov", "--json-format", "--stdout", str(notes)]
        report = subprocess.run(command, cwd=COPY, capture_output=True, check=True).stdout
        for file in json.loads(report)["files"]:
            path = file["file"]
            for line in file["lines"] if (COPY / path).is_file() else []:
                number = line["line_number"]
                if (path, number) in own:
                    hits[path][number] = hits[path].get(number, False) or line["count"] > 0
    return hits


def own_lines(translation: str) -> set[tuple[str, int]]:
    """The source lines behind the bodies of our functions in a C file, without their signatures.

    gcov does not tell them from Cython's scaffolding, which it also books on source lines.
    """
    lines: set[tuple[str, int]] = set()
    for function in OWN_FUNCTION.finditer(translation):
        places = [(path, int(number)) for number, path in LINE_DIRECTIVE.findall(function[0])]
        if places:
            lines |= set(places) - {min(places, key=lambda place: place[1])}
    return lines


def _missed_lines(hits: Hits) -> str:
    missed = []
    for path, lines in sorted(hits.items()):
        source = ["", *(COPY / path).read_text(encoding="utf-8").split("\n")]
        missed += [f"{path}:{n}: {source[n].strip()}\n" for n in sorted(lines) if not lines[n]]
    return "".join(missed)


def _print_shares(hits: Hits) -> float:
    """Print the share of each library's lines that ran, and return that of all lines."""
    libraries: dict[str, list[bool]] = defaultdict(list)
    for path, lines in sorted(hits.items()):
        libraries[library_of(module_name(path)).removesuffix(f".{LIBRARY}")] += lines.values()
    total = [ran for lines in libraries.values() for ran in lines]
    for name, results in [*sorted(libraries.items()), ("all", total)]:
        print(f"{name:20} {sum(results):6} of {len(results):6}  {sum(results) / len(results):.1%}")
    return sum(total) / len(total)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
