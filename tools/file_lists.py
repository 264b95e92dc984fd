"""The lists of file types in the pre-commit hooks and the editor clients, made from the table."""

import json
import re
from pathlib import Path

from fastlex.languages import DIALECTS

EXTENSIONS = list(dict.fromkeys(name for each in DIALECTS.values() for name in each.extensions))
FILE_NAMES = list(dict.fromkeys(name for each in DIALECTS.values() for name in each.file_names))


def file_lists(root: Path) -> dict[Path, str]:
    hooks, neovim = root / ".pre-commit-hooks.yaml", root / "editors" / "neovim" / "tagsmith.lua"
    return {
        hooks: _with_line(hooks, "  files: &sources ", _regular_expression()),
        neovim: _with_line(neovim, "local files = ", "{ " + json.dumps(_globs())[1:-1] + " }"),
        root / "editors" / "vscode" / "languages.json": _vscode_languages(),
    }


def _with_line(path: Path, start: str, rest: str) -> str:
    line = re.compile(f"^{re.escape(start)}.*", re.M)
    text, count = line.subn(lambda _: start + rest, path.read_text(encoding="utf-8"))
    if count != 1:
        raise ValueError(f"{path} must have one line that starts with `{start}`")
    return text


def _regular_expression() -> str:
    endings = [rf"(?i:\.({'|'.join(map(re.escape, EXTENSIONS))}))"]
    if FILE_NAMES:
        names = "|".join(map(re.escape, FILE_NAMES)).replace(r"\*", "[^/]*")
        endings.append(f"(^|/)({names})")
    return f"({'|'.join(endings)})$"


def _globs() -> list[str]:
    return [f"*.{{{','.join(EXTENSIONS)}}}", *FILE_NAMES]


def _vscode_languages() -> str:
    """The table of the files that the extension serves.

    VS Code has no language of its own for some files, so they are also matched by name.
    """
    ids = dict.fromkeys(name for each in DIALECTS.values() for name in each.editor_ids)
    table = {"languages": list(ids), "patterns": [f"**/{glob}" for glob in _globs()]}
    return json.dumps(table, indent=2) + "\n"
