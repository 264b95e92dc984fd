"""The regular expressions of a file: its literals, and what it hands to `RegExp`."""

import re
from collections.abc import Iterator
from functools import cached_property

from lint import Context, Node, Span
from lint.js.literals import ESCAPE, holds_merge_field, string_value, unescape
from lint.js.regexp.outline import Outline
from lint.js.regexp.patterns import check_regexp
from lint.js.regexp.reader import PatternError
from rules.core.shared.constant_strings import constant_string
from rules.core.shared.global_values import calls_of_global

SURROGATE_PAIR = "[\ud800-\udbff][\udc00-\udfff]"


class RegExp:
    """A regular expression whose pattern is known.

    `node` is the literal or the call, and `source` the expression that gives the pattern.
    `flags` is None if they are not known.
    """

    def __init__(self, node: Node, source: Node, pattern: str, flags: str | None) -> None:
        self.node = node
        self.source = source
        self.flags = flags
        self.is_unicode = not {"u", "v"}.isdisjoint(flags or "")
        self.pattern = re.sub(SURROGATE_PAIR, _joined, pattern) if self.is_unicode else pattern

    @cached_property
    def outline(self) -> Outline:
        """The pattern's groups and characters. Empty if it is invalid, which other rules report."""
        try:
            return check_regexp(self.pattern, "".join(set(self.flags or "") & {"u", "v"}))
        except PatternError:
            return Outline()

    def place_of(self, start: int, end: int) -> Span | None:
        """Where some characters of the pattern are written, if it is all in one literal."""
        places = self._places
        return Span(places[start].start, places[end - 1].end) if places else None

    @cached_property
    def _places(self) -> list[Span]:
        is_string = string_value(self.source) is not None
        if not is_string and self.source.kind != "RegExpLiteral":
            return []
        places: list[Span] = []
        position = self.source.start + 1
        for piece in re.finditer(f"{ESCAPE}|." if is_string else "(?s).", self.source.text[1:]):
            end = position + len(piece[0].encode("utf-8", "surrogateescape"))
            value = unescape(piece[0])
            if (
                self.is_unicode
                and places
                and "\udc00" <= value <= "\udfff"
                and self._is_whole(places)
            ):
                places[-1].end = end
            elif value:
                places.append(Span(position, end))
            position = end
        return places

    def _is_whole(self, places: list[Span]) -> bool:
        """Whether the last of these is for a character that two escapes wrote."""
        return self.pattern[len(places) - 1 : len(places)] > "\uffff"


def regexps_at(context: Context, node: Node) -> Iterator[RegExp]:
    """The regular expression of a literal, or those that a mention of `RegExp` leads to."""
    if node.kind == "RegExpLiteral":
        if not holds_merge_field(node):
            pattern, _, flags = node.text[1:].rpartition("/")
            yield RegExp(node, node, pattern, flags)
        return
    for call in calls_of_global(context, node):
        if regexp := _constructed(context, call, *call.arguments[:2]):
            yield regexp


def _constructed(
    context: Context, call: Node, source: Node | None = None, flags: Node | None = None
) -> RegExp | None:
    if not source:
        return None
    if source.kind == "RegExpLiteral" and flags and not holds_merge_field(source):
        pattern: str | None = source.text[1:].rpartition("/")[0]
    else:
        pattern = constant_string(context, source)
    if pattern is None:
        return None
    return RegExp(call, source, pattern, constant_string(context, flags) if flags else "")


def _joined(pair: re.Match[str]) -> str:
    return pair[0].encode("utf-16", "surrogatepass").decode("utf-16")
