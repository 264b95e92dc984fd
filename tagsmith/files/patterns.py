"""The patterns of the command line. Package scripts quote them, out of a shell's reach."""

import os

from tagsmith.files.globs import Glob

WILDCARD = r"[*?\[{(]|[+@!]\("
ESCAPE = r"\\(?=[][(){}])"  # on Windows, any other backslash divides folders


class PathPattern:
    """A pattern whose braces hold no choice of folders. All its matches are below `top`."""

    def __init__(self, pattern: str) -> None:
        import re

        self.top = os.path.dirname(re.split(f"{ESCAPE}|{WILDCARD}", pattern)[0])
        rest = pattern[len(self.top) :].replace(os.sep, "/").lstrip("/")
        self.top = os.path.normpath(self.top)
        self._skipped = 0 if self.top == os.curdir else len(os.path.join(self.top, ""))
        self._depth = None if "**" in rest else rest.count("/")
        self._glob = Glob("/" + rest)

    def matches(self, path: str) -> bool:
        """Whether a path matches, spelled as a walk from `top` spells it."""
        return self._glob.matches(path[self._skipped :].replace(os.sep, "/"))

    def reaches_into(self, folder: str) -> bool:
        return self._depth is None or folder.count(os.sep, self._skipped) < self._depth


class Negations:
    """The patterns that start with `!`. Each takes files and whole folders out of the run."""

    def __init__(self, arguments: list[str]) -> None:
        self._globs = [
            Glob("/" + _from_here(each))
            for argument in arguments
            for each in alternatives_of(argument[1:])
        ]

    def cover(self, path: str) -> bool:
        relative = _from_here(path) if self._globs else ""
        while relative:
            if any(glob.matches(relative) for glob in self._globs):
                return True
            relative = relative.rpartition("/")[0]
        return False


def is_pattern(argument: str) -> bool:
    import re

    return bool(re.search(WILDCARD, argument))


def is_negation(argument: str) -> bool:
    """Whether an argument takes files out of the run. `!(a|b).js` is an ordinary pattern."""
    return argument[:1] == "!" and argument[:2] != "!(" and not os.path.lexists(argument)


def alternatives_of(pattern: str) -> list[str]:
    """Split a pattern whose braces choose among folders, such as `{.,src}/*.ts`.

    `*.{js,ts}` stays whole.
    """
    if "/" not in pattern.partition("{")[2]:
        return [pattern]

    from tagsmith.files.braces import with_groups_for_braces

    return with_groups_for_braces(pattern)


def _from_here(path: str) -> str:
    return os.path.relpath(path or os.curdir).replace(os.sep, "/")
