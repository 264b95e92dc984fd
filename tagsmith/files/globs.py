"""Glob patterns in the three syntaxes that settings use.

A library does the matching, but importing it takes longer than formatting a file. So the plainest
patterns are compared as strings, and any other is first checked for a piece of its literal text.
"""

from collections.abc import Callable

TYPE_CHECKING = False  # importing `typing` would slow every start
if TYPE_CHECKING:
    from re import Match

Matcher = Callable[[str], object]

NUMBER_RANGE = r"\{[-+]?\d+\.\.[-+]?\d+\}"


class Glob:
    """Matches a path with forward slashes. A pattern without a slash matches at any depth."""

    has_braces = True

    def __init__(self, pattern: str) -> None:
        self._folder, pattern = _folder_and_name(pattern)
        self._is_anchored = "/" in pattern
        self._pattern = pattern.removeprefix("/")
        self._matcher: Matcher | None = None
        literals = _without_alternatives(pattern).replace("?", "*").replace("\\", "*")
        self.clue = max(literals.replace("/", "*").split("*"), key=len)

    def matches(self, path: str) -> bool:
        if self.clue not in path or not path.startswith(self._folder):
            return False
        if not self._matcher:
            self._matcher = self._plain_matcher() or self._library_matcher()
        return bool(self._matcher(path if self._is_anchored else path.rpartition("/")[2]))

    def _library_matcher(self) -> Matcher:
        """Compile the pattern. One that makes no sense matches nothing, as in Git and Prettier."""
        import re
        import warnings

        try:
            with warnings.catch_warnings(action="ignore"):  # about `[[` and `--` in a class
                return self._compile(self._pattern)
        except (re.error, RecursionError, ValueError):
            return lambda _: False

    def _plain_matcher(self) -> Matcher | None:
        """A matcher that compares strings, if the pattern is as plain as `dist` or `*.{js,ts}`."""
        has_star = self._pattern.startswith("*")
        start, brace, rest = self._pattern[has_star:].partition("{")
        endings = rest.removesuffix("}").split(",")
        if brace and not (self.has_braces and rest.endswith("}") and len(endings) > 1):
            return None
        if (has_star and self._is_anchored) or not _is_plain(start.replace("/", ""), *endings):
            return None
        texts = tuple(start + ending for ending in endings)
        return (lambda name: name.endswith(texts)) if has_star else texts.__contains__

    def _compile(self, pattern: str) -> Matcher:
        """Compile Prettier's syntax: `(a|b)` means `@(a|b)` and `[id]` matches itself too."""
        import re

        from wcmatch import glob

        from tagsmith.files.braces import with_groups_for_braces

        pattern = re.sub(r"(?<!\\)\[(\w+|\[?\.\.\.\w+\]?)\]", _class_or_itself, pattern)
        pattern = re.sub(r"(?<![\\?*+@!])\((?=[^()]*\|)", "@(", pattern)
        flags = glob.GLOBSTAR | glob.DOTGLOB | glob.FORCEUNIX | glob.EXTGLOB
        return glob.compile(with_groups_for_braces(pattern), flags=flags, limit=0).match


def _is_plain(*names: str) -> bool:
    return all(each.isalnum() or each in "_.-" for each in "".join(names))


def _folder_and_name(pattern: str) -> tuple[str, str]:
    """Split a plain folder off a pattern: `src/**/*.ts` is `*.ts` below `src/`."""
    folder, stars, name = pattern.removeprefix("/").partition("**/")
    *parents, unfinished = folder.split("/")
    is_below = stars and name and "/" not in name and not unfinished and all(parents)
    return (folder, name) if is_below and _is_plain(*parents) else ("", pattern)


def _without_alternatives(pattern: str) -> str:
    """A pattern with `*` in place of all from its first bracket to its last."""
    start = min((pattern.find(each) for each in "[{(" if each in pattern), default=len(pattern))
    end = max(map(pattern.rfind, "]})"))
    if end < start:
        return pattern
    return f"{pattern[:start].rstrip('+@!')}*{pattern[end + 1 :]}"


def _class_or_itself(brackets: "Match[str]") -> str:
    """A pattern that matches `[id]` both as a class of characters and as written.

    Routers name files `[id].js` and `[...path].js`.
    """
    itself = brackets[0].replace("[", r"\[").replace("]", r"\]")
    return itself if "..." in itself else f"@({itself}|{brackets[0]})"


class GitGlob(Glob):
    has_braces = False

    def _compile(self, pattern: str) -> Matcher:
        from wcmatch import glob

        return glob.compile(pattern, flags=glob.GLOBSTAR | glob.DOTGLOB | glob.FORCEUNIX).match


class EditorConfigGlob(Glob):
    def _compile(self, pattern: str) -> Matcher:
        import re

        from editorconfig.fnmatch import translate

        from tagsmith.files.braces import with_groups_for_braces

        with_groups_for_braces(re.sub(NUMBER_RANGE, "0", pattern))  # refuses what would never end
        expression, ranges = translate(f"/{pattern}")
        compiled = re.compile(expression)

        def matches(path: str) -> bool:
            found = compiled.match(f"/{path}")
            return found is not None and all(map(_is_in_range, found.groups(), ranges))

        return matches


def _is_in_range(digits: str | None, limits: tuple[int, int]) -> bool:
    """Whether a number meets a range such as `{1..9}`. With no digits, the range was not used."""
    return digits is None or (str(int(digits)) == digits and limits[0] <= int(digits) <= limits[1])
