"""The file types of the table as lists, and the means to write them into other files."""

import re
from pathlib import Path

from fastlex.languages import DIALECTS

EXTENSIONS = list(dict.fromkeys(name for each in DIALECTS.values() for name in each.extensions))
FILE_NAMES = list(dict.fromkeys(name for each in DIALECTS.values() for name in each.file_names))
EDITOR_IDS = list(dict.fromkeys(name for each in DIALECTS.values() for name in each.editor_ids))


def hook_files(root: Path) -> dict[Path, str]:
    hooks = root / ".pre-commit-hooks.yaml"
    return {hooks: with_lines(hooks, {"  files: &sources ": _regular_expression()})}


def globs() -> list[str]:
    return [f"*.{{{','.join(EXTENSIONS)}}}", *FILE_NAMES]


def with_lines(path: Path, rests: dict[str, str]) -> str:
    """The text of a file, with a new rest for the one line that has each of some starts."""
    lines = path.read_text(encoding="utf-8").split("\n")
    for start, rest in rests.items():
        numbers = [number for number, line in enumerate(lines) if line.startswith(start)]
        if len(numbers) != 1:
            raise ValueError(f"{path} must have one line that starts with `{start}`")
        lines[numbers[0]] = start + rest
    return "\n".join(lines)


def with_block(path: Path, language: str, code: str) -> str:
    """The text of a Markdown file, with new code in its first fence of a language."""
    before, fence, rest = path.read_text(encoding="utf-8").partition(f"```{language}\n")
    if not fence:
        raise ValueError(f"{path} must have a fence of {language}")
    return f"{before}{fence}{code}\n{rest[rest.index('```'):]}"


def _regular_expression() -> str:
    endings = [rf"(?i:\.({'|'.join(map(re.escape, EXTENSIONS))}))"]
    if FILE_NAMES:
        names = "|".join(map(re.escape, FILE_NAMES)).replace(r"\*", "[^/]*")
        endings.append(f"(^|/)({names})")
    return f"({'|'.join(endings)})$"
