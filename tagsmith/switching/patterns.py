"""Turns other tools' patterns into those of `files` and of `exclude`."""

import re
from itertools import product

from tagsmith.files.braces import FEW_PATTERNS, expansion_of
from tagsmith.settings.values import Override, Settings

EXTENDED = r"[?*+@!]\("
SIMPLE_GROUP = r"([?@])\(([\w.|-]*)\)"


class Scope:
    """The files that match each of the `required` lists, and nothing in `excluded`."""

    def __init__(self, *required: list[str], excluded: list[str] | None = None) -> None:
        self.required = [each for each in required if "*" not in each]
        self.excluded = excluded or []

    def __and__(self, other: "Scope") -> "Scope":
        required = self.required + [each for each in other.required if each not in self.required]
        return Scope(*required, excluded=list(dict.fromkeys(self.excluded + other.excluded)))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Scope) and vars(self) == vars(other)

    def __bool__(self) -> bool:
        """Whether the scope leaves out any file."""
        return bool(self.required or self.excluded)

    def holds(self, path: str) -> bool:
        return all(matching(each, [path]) for each in self.required) and not matching(
            self.excluded, [path]
        )

    def simplified(self, existing: list[str]) -> "Scope":
        return Scope(self.files(existing), excluded=self.excluded)

    def files(self, existing: list[str]) -> list[str]:
        """The scope as one list of patterns, since `files` cannot require two to match."""
        patterns, *others = self.required or [["*"]]
        for other in others:
            patterns = _intersection(patterns, other, existing)
        return patterns


def _intersection(one: list[str], other: list[str], existing: list[str]) -> list[str]:
    """Patterns for the files that match both of two lists.

    An existing file that the patterns found still miss is given by its name.
    """
    for narrow, wide in (one, other), (other, one):
        if all(_covers(wide, each) for each in _alternatives(narrow)):
            return narrow
    found = [each for each in _alternatives(one) if _covers(other, each)]
    found += [each for each in _alternatives(other) if _covers(one, each)]
    for opened, names in (one, other), (other, one):
        for start, name in product(_alternatives(opened), names):
            if (joined := _joined(start, name)) and not _covers(found, joined):
                found.append(joined)
    common = matching(one, matching(other, existing))
    missed = sorted({*common} - {*matching(found, common)})
    return list(dict.fromkeys([*found, *(f"/{path}" for path in missed)]))


def _joined(start: str, name: str) -> str | None:
    """One pattern for the files that match two, or None if there is no simple one.

    `src/**` and `*.ts` give `src/**/*.ts`. `*.test.*` and `*.ts` give `*.test.ts`.
    """
    if "/" in name:
        return None
    if start.endswith(("**", "**/*")):
        return f"{start.removesuffix('/*')}/{name}"
    return start[:-2] + name[1:] if start.endswith(".*") and name.startswith("*.") else None


def _alternatives(patterns: list[str]) -> list[str]:
    return [each for pattern in patterns for each in as_ignore_lines(pattern) or [pattern]]


def _covers(patterns: list[str], pattern: str) -> bool:
    """Whether some patterns match all that another one does.

    Judged by made-up paths, one as shallow as the pattern allows and one deeper.
    """
    placed = pattern.removeprefix("/") if "/" in pattern else f"**/{pattern}"
    samples = [re.sub(r"\*+", "any", placed.replace("**/", each)) for each in ("", "some/where/")]
    return matching(patterns, samples) == samples


def matching(patterns: list[str], paths: list[str]) -> list[str]:
    return list(filter(Override(patterns, [], Settings("")).applies_to, paths))


def from_root(pattern: str) -> str:
    """Translate a pattern of a tool in which `*.js` matches only beside the settings file."""
    if pattern.startswith("!") and not pattern.startswith("!("):
        return f"!{from_root(pattern[1:])}"
    pattern = pattern.removeprefix("./").removeprefix("/")
    anywhere = pattern.removeprefix("**/")
    if "/" not in anywhere.rstrip("/") and (anywhere != pattern or pattern == "**"):
        return "*" if anywhere == "**" else anywhere
    return pattern if "/" in pattern.rstrip("/") else f"/{pattern}"


def below(folder: str, pattern: str) -> str:
    """A pattern of a settings file in some folder, as it would be written further up."""
    if not folder:
        return pattern
    if pattern.startswith("!"):
        return f"!{below(folder, pattern[1:])}"
    is_anchored = "/" in pattern.rstrip("/")
    return folder + (pattern.removeprefix("./").lstrip("/") if is_anchored else f"**/{pattern}")


def as_ignore_lines(pattern: str) -> list[str] | None:
    """A pattern as lines for `exclude`, which has no braces or groups. None if it cannot be."""
    pattern = re.sub(SIMPLE_GROUP, _as_braces, pattern)
    return None if re.search(EXTENDED, pattern) else expansion_of(pattern, FEW_PATTERNS)


def _as_braces(group: re.Match[str]) -> str:
    choices = [*group[2].split("|"), *[""] * (group[1] == "?")]
    return "{" + ",".join(choices) + "}" if choices[1:] else choices[0]
