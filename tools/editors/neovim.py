"""The lines of the Neovim recipe that list files, file types and comments."""

import json
from collections.abc import Iterable
from pathlib import Path

from fastlex.languages import Dialect
from tools.editors.vscode import MODES
from tools.file_lists import EDITOR_IDS, globs, with_lines


def neovim_files(root: Path) -> dict[Path, str]:
    recipe = root / "editors" / "neovim" / "tagsmith.lua"
    modes = (f"{extension} = {_mode(row)}" for row in MODES for extension in row.extensions)
    lines = {
        "local files = ": _table(map(json.dumps, globs())),
        "local filetypes = ": _table(map(json.dumps, EDITOR_IDS)),
        "local modes = ": _table(modes),
    }
    return {recipe: with_lines(recipe, lines)}


def _mode(row: Dialect) -> str:
    opener, closer = row.comments[0]
    return _table(map(json.dumps, (row.editor_ids[0], f"{opener} %s {closer}".rstrip())))


def _table(items: Iterable[str]) -> str:
    return "{ " + ", ".join(items) + " }"
