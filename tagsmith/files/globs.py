"""Glob patterns in the three syntaxes that settings use.

A library does the matching, but importing it takes longer than formatting a file. So the plainest
patterns are compared as strings, and any other is first checked for a piece of its literal text.
"""

import re
from collections.abc import Callable

Matcher = Callable[[str], object]

PLAIN = re.compile(r"(\*?)([\w./-]*)(?:\{([\w.-]*,[\w.,-]*)\})?")  # `dist`, `*.{js,ts}`
BELOW = re.compile(r"/?((?:[\w.-]+/)*)\*\*/([^/]+)")  # `src/**/*.ts` is `*.ts` below `src/`
ALTERNATIVES = re.compile(r"[?*+@!]?[\[{(].*[\]})]")


class Glob:
    """Matches a path with forward slashes. A pattern without a slash matches at any depth."""

    has_braces = True

    def __init__(self, pattern: str) -> None:
        below = BELOW.fullmatch(pattern)
        self._folder, pattern = below.groups() if below else ("", pattern)
        self._is_anchored = "/" in pattern
        self._pattern = pattern.removeprefix("/")
        self._matcher: Matcher | None = None
        literals = ALTERNATIVES.sub("*", pattern).replace("?", "*").replace("\\", "*")
        self.clue = max(literals.replace("/", "*").split("*"), key=len)

    def matches(self, path: str) -> bool:
        if self.clue not in path or not path.startswith(self._folder):
            return False
        if not self._matcher:
            self._matcher = self._plain_matcher() or self._compile(self._pattern)
        return bool(self._matcher(path if self._is_anchored else path.rpartition("/")[2]))

    def _plain_matcher(self) -> Matcher | None:
        plain = PLAIN.fullmatch(self._pattern)
        if not plain or (plain[1] and self._is_anchored) or (plain[3] and not self.has_braces):
            return None
        texts = tuple(plain[2] + ending for ending in (plain[3] or "").split(","))
        return (lambda name: name.endswith(texts)) if plain[1] else texts.__contains__

    def _compile(self, pattern: str) -> Matcher:
        """Prettier's syntax, where `(a|b)` means `@(a|b)` and `[id]` also matches itself."""
        from wcmatch import glob

        pattern = re.sub(r"(?<!\\)\[(\w+|\[?\.\.\.\w+\]?)\]", _class_or_itself, pattern)
        pattern = re.sub(r"(?<![\\?*+@!])\((?=[^()]*\|)", "@(", pattern)
        flags = glob.GLOBSTAR | glob.DOTGLOB | glob.FORCEUNIX | glob.BRACE | glob.EXTGLOB
        return glob.compile(pattern, flags=flags, limit=0).match


def _class_or_itself(brackets: re.Match[str]) -> str:
    """Routers name files `[id].js` and `[...path].js`."""
    itself = brackets[0].replace("[", r"\[").replace("]", r"\]")
    return itself if "..." in itself else f"@({itself}|{brackets[0]})"


class GitGlob(Glob):
    has_braces = False

    def _compile(self, pattern: str) -> Matcher:
        from wcmatch import glob

        return glob.compile(pattern, flags=glob.GLOBSTAR | glob.DOTGLOB | glob.FORCEUNIX).match


class EditorConfigGlob(Glob):
    def _compile(self, pattern: str) -> Matcher:
        from editorconfig.fnmatch import fnmatchcase

        return lambda path: fnmatchcase(f"/{path}", f"/{pattern}")
