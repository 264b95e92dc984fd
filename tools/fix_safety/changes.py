"""What fixes make of the project's own samples, or of the files in a folder."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from fastlex.languages import DIALECTS, dialect_of_file
from lint.documentation import examples_of
from lint.fixing import fix_source
from lint.linter import Linter
from lint.settings.selection import choose
from rules import built_in_rules
from tagsmith.dialects import dialect_named
from tagsmith.settings.projects import Projects
from tools.fix_safety.cases import all_cases

AS_TYPESCRIPT = {"js": "tsx", "mjs": "tsx"}  # most samples of JavaScript are TypeScript too
PACKAGES = ("js", "tsrx", "wml")  # whose files are fixed in a folder
SKIPPED_FOLDERS = ("node_modules", ".git")
SORTING_RULES = (
    "import/first",
    "import/no-duplicates",
    "import/order",
    "simple-import-sort/exports",
    "simple-import-sort/imports",
    "sort-imports",
)


class Change(NamedTuple):
    """A source before and after its fixes. `path` is made up if the source is no file's.

    `may_reorder` says that a sorting rule had a say, whose users have declared the order free.
    """

    name: str
    path: str
    dialect: str
    before: str
    after: str
    may_reorder: bool


def changes_to_samples(unsafe: bool) -> list[Change]:
    """What safe fixes make of each sample: by its own rule alone, and by all the rules together."""
    every_rule = Linter(choose(built_in_rules(), select=["all"]))
    names: dict[tuple[str, str, str], tuple[str, bool]] = {}
    for name, own_rule, dialect, source in _samples():
        for reading in {dialect: None, AS_TYPESCRIPT.get(dialect, dialect): None}:
            if any(map(own_rule.is_syntax, own_rule.lint(source.encode(), reading))):
                continue  # what does not compile has no behaviour to keep
            for linter in own_rule, every_rule:
                after = fix_source(linter, source.encode(), reading, unsafe).source.decode()
                if after != source:
                    sorts = _sorts(linter, source.encode(), reading)
                    names.setdefault((reading, source, after), (f"{name} as {reading}", sorts))
    return [
        Change(name, f"/samples/{number}.{dialect}", dialect, before, after, sorts)
        for number, ((dialect, before, after), (name, sorts)) in enumerate(names.items())
    ]


def changes_in_folder(folder: Path, unsafe: bool) -> list[Change]:
    """What the safe fixes of every rule make of a folder, whatever its own lint settings say."""
    linter, projects = Linter(choose(built_in_rules(), select=["all"])), Projects()
    changes = []
    for path, dialect in _scripts_in(folder):
        source = Path(path).read_bytes()
        fixed = fix_source(linter.within(projects.around(path, None)), source, dialect, unsafe)
        if fixed.source != source:
            before, after = (each.decode(errors="replace") for each in (source, fixed.source))
            name, sorts = os.path.relpath(path, folder), _sorts(linter, source, dialect)
            changes.append(Change(name, path, dialect, before, after, sorts))
    return changes


def _sorts(linter: Linter, source: bytes, dialect: str) -> bool:
    return any(each.rule in SORTING_RULES for each in linter.lint(source, dialect))


def _samples() -> Iterator[tuple[str, Linter, str, str]]:
    """The name, the linter, the dialect and the source of each rule case and each example."""
    rules = built_in_rules()
    for case in all_cases():
        if not case.verdict.endswith(">"):
            linter = Linter(choose(rules, {case.rule: case.setting}, select=[case.rule]))
            yield case.name, linter, case.dialect, case.source
    for rule in rules:
        linter = Linter(choose(rules, select=[rule.name]))
        for example in examples_of(rule):
            name = example.dialect
            dialect = name if name in DIALECTS else dialect_named(name) or name
            yield f"{example.verdict} example of {rule.name}", linter, dialect, example.source


def _scripts_in(folder: Path) -> Iterator[tuple[str, str]]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(each for each in folders if each not in SKIPPED_FOLDERS)
        for name in sorted(names):
            path, dialect = os.path.join(parent, name), dialect_of_file(name)
            if dialect and DIALECTS[dialect].package in PACKAGES and os.path.isfile(path):
                yield path, dialect
