"""Ignore files, with Git's rules."""

import os
from collections.abc import Iterable

from tagsmith.files.globs import GitGlob


class IgnoreList:
    """The patterns of one ignore file. `prefix` is its folder, with a last slash."""

    def __init__(self, prefix: str, lines: Iterable[str], ignores_case: bool = False) -> None:
        self._prefix = prefix
        self._ignores_case = ignores_case
        lines = map(str.lower, lines) if ignores_case else lines
        self._patterns = [_Pattern(line) for line in map(_trimmed, lines) if line]
        self._clues = {pattern.glob.clue for pattern in self._patterns}

    def verdict(self, path: str, is_folder: bool) -> bool | None:
        """Whether the last pattern to match ignores the path. Its parents are not considered."""
        return self._verdict(path[len(self._prefix) :], is_folder)

    def covers(self, path: str, is_folder: bool) -> bool:
        """Whether a path or one of its parents is ignored. It may lie outside the list's folder."""
        *parents, name = os.path.relpath(path, self._prefix).split(os.sep)
        return any(
            self._verdict("/".join(parents[: depth + 1]), is_folder=True)
            for depth, parent in enumerate(parents)
            if parent != os.pardir
        ) or bool(self._verdict("/".join([*parents, name]), is_folder))

    def _verdict(self, relative: str, is_folder: bool) -> bool | None:
        if self._ignores_case:
            relative = relative.lower()
        if any(map(relative.__contains__, self._clues)):
            for pattern in reversed(self._patterns):
                if (is_folder or not pattern.needs_folder) and pattern.glob.matches(relative):
                    return pattern.ignores
        return None


def is_ignored(lists: list[IgnoreList], path: str, is_folder: bool) -> bool:
    """Whether a path is ignored, by the first of some lists, nearest first, that matches it."""
    for patterns in lists:
        verdict = patterns.verdict(path, is_folder)
        if verdict is not None:
            return verdict
    return False


class _Pattern:
    def __init__(self, line: str) -> None:
        self.ignores = not line.startswith("!")
        self.needs_folder = line.endswith("/")
        self.glob = GitGlob(line.removeprefix("!").removesuffix("/"))


def _trimmed(line: str) -> str:
    """The pattern on a line. Empty for a comment, and for one that ends in half an escape."""
    trimmed = line.rstrip()
    if line.startswith("#") or line.removesuffix("/").endswith("\\"):
        return ""
    return line[: len(trimmed) + 1] if trimmed.endswith("\\") else trimmed
