"""Reads the keys of `tagsmith.toml` that choose files: for both commands, or under one's name."""

from tagsmith.files.choices import FMT, LINT, FileChoice
from tagsmith.files.ignoring import IgnoreList
from tagsmith.files.languages import families
from tagsmith.settings.documents import Document, Table

COMMANDS = (FMT, LINT)
COMMAND_KEYS = ("exclude", "ignoreFiles", "languages")
ALL = "all"


def file_choice(document: Document, prefix: str, top: Table, own: Table) -> FileChoice:
    """Read which files one command takes.

    `own` is the command's table. Its `exclude` adds to that of `top`, and its other keys win.
    """
    choice = FileChoice()
    shared, added = (document.patterns("exclude", each.get("exclude", [])) for each in (top, own))
    choice.excluded = [IgnoreList(prefix, shared + added)]
    if "ignoreFiles" in own:
        choice.ignore_files = document.patterns("ignoreFiles", own["ignoreFiles"])
        if any("/" in name for name in choice.ignore_files):
            raise document.bad_value("ignoreFiles", own["ignoreFiles"], "names without a folder")
    for table in (top, own):
        if "languages" in table:
            choice.languages = _languages(document, table["languages"])
    return choice


def _languages(document: Document, value: object) -> list[str]:
    known = families()
    names = [
        document.choice("languages", name, (ALL, *known))
        for name in (value if isinstance(value, list) else [value])
    ]
    return known if ALL in names else names
