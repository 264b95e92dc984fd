"""What can be fuzzed, and the seeds for each, which come from the project's tests and examples.

A target is a package in the table of languages, such as `css`, or one dialect, such as `scss`.
`templates` is JavaScript that holds other languages, and `fixes` is `lint --select all --fix`.
"""

import json
import re
from functools import cache
from pathlib import Path

from fastlex.languages import DIALECTS, dialect_of_file
from fastlex.parsing import parse
from fastlex.regions import regions_of

PROJECT = Path(__file__).parents[2]
PACKAGES = list(dict.fromkeys(dialect.package for dialect in DIALECTS.values()))
TEMPLATES, FIXES = "templates", "fixes"


@cache
def dialects_of(target):
    """In the order by which the first byte of an input picks one."""
    return list(dict.fromkeys(dialect for dialect, _ in seeds(target)))


@cache
def seeds(target):
    """Pairs of a dialect and a source."""
    if target == FIXES:
        return _rule_cases()
    if target == TEMPLATES:
        return [(name, source) for name, source in seeds("js") if regions_of(parse(source, name))]
    if target not in PACKAGES:
        return [seed for seed in seeds(DIALECTS[target].package) if seed[0] == target]
    own = [seed for seed in _layout_cases() if DIALECTS[seed[0]].package == target]
    members = [name for name, row in DIALECTS.items() if row.package == target and _is_file(row)]
    unseeded = [name for name in members if name not in dict(own)]
    return own + [(name, source) for name in unseeded for _, source in own[:: len(unseeded)]]


def _is_file(dialect):
    """The others exist only inside a host, and are fuzzed through it."""
    return not dialect.variant or dialect.extensions or dialect.file_names


@cache
def _layout_cases():
    paths = [*PROJECT.glob("tests/fmt/*/cases/*"), *PROJECT.glob("examples/*.*")]
    found = []
    for path in sorted(path for path in paths if ".expected" not in path.suffixes):
        source = path.read_bytes()
        header = re.match(rb".*?options: (\{.*\})", source)
        options = json.loads(header[1]) if header else {}
        found.append(
            (options.get("dialect") or dialect_of_file(path.name) or path.suffix[1:], source)
        )
    return found


def _rule_cases():
    """The format is described in tests/rules/test_cases.py."""
    found = []
    for path in sorted(PROJECT.glob("tests/rules/cases/*.txt")):
        for line in path.read_text(encoding="utf-8").splitlines():
            if line.startswith("["):
                dialect = line[1:-1].split()[1]
            elif line[:1].isdigit():
                head = "component A(p) {" if dialect == "tsrx-draft" else "function A(p) @{"
                text = line.partition(" ")[2].replace("«", head).replace("»", "}")
                found.append((dialect, text.replace("⏎", "\n").encode()))
    return found
