"""What makes any fix unsafe, whichever rule offers it: it disturbs a directive, makes one,
or joins two words.
"""

import re
from bisect import bisect_left
from functools import cached_property
from itertools import accumulate

from fastlex.tree import Tree
from fastlex.view import Token, root_of, token_at
from lint.findings import Edit, Fix

# Comments that compilers, linters, formatters, bundlers and coverage tools obey.
ABOUT_OWN_LINE = rb"-(?:disable|ignore)-line|NOSONAR"
ABOUT_WHAT_FOLLOWS = (
    rb"@ts-(?:expect-error|ignore)|-disable-next-line|[$](?:Flow[A-Z]|Expect[A-Z])|nosemgrep"
    rb"|(?:prettier|oxfmt|biome|dprint|deno-lint|deno-fmt|svelte|tagsmith|@vite)-ignore\b(?!-)"
    rb"|(?:istanbul|[cv]8|node:coverage) ignore (?!file|start|stop)"
    rb"|[@#]__(?:PURE|NO_SIDE_EFFECTS|INLINE|NOINLINE)__|webpack[A-Z]\w+:"
)
ONLY_AT_THE_TOP = (
    rb"\A#!|<(?:reference|amd-module)\s|@(?:ts-(?:no)?check|jsx|flow|(?:jest|vitest)-environment)"
)
# Every directive holds one of these. Most files hold none, and `in` is quicker than a pattern.
CLUES = (
    b"@ts- disable- ignore NOSONAR $Flow $Expect nosemgrep _PURE_ _EFFECTS_ INLINE_ webpack #!"
    b" <reference <amd- @jsx @flow -environment"
)
TWO_WORDS = rb"[\w$\x80-\xff]{2}"


class Hazards:
    """The places in one file where an edit may do more than its rule meant."""

    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        reaches = sorted(_reaches_of_directives(tree))
        self._starts = [start for start, _ in reaches]
        self._farthest_ends = list(accumulate((end for _, end in reaches), max))

    def endanger(self, fix: Fix) -> bool:
        return any(
            self._is_governed(edit) or self._moves_prologue(edit) or self._joins_words(edit)
            for edit in fix.edits
        )

    def _is_governed(self, edit: Edit) -> bool:
        """Whether an edit is within a directive's reach.

        The comment could come to govern other code, or an error that it expects could vanish.
        """
        earlier = bisect_left(self._starts, edit.end)
        return earlier > 0 and edit.start <= self._farthest_ends[earlier - 1]

    def _moves_prologue(self, edit: Edit) -> bool:
        """Whether a string such as `"use strict"` follows, which is a directive only if first."""
        if self._tree.language != "js" or edit.end >= len(self._tree.source):
            return False
        token = token_at(self._tree, edit.end)
        token = token.next if token.is_trivia else token
        if token.kind != "String" or token.start < edit.end:
            return False
        is_operand = token.previous.text in ("import", "from", "=", "(", ",")
        return not is_operand and token.start in self._string_statements

    @cached_property
    def _string_statements(self) -> set[int]:
        statements = root_of(self._tree).descendants("ExpressionStatement", "Directive")
        return {each.start for each in statements if each.expression.kind == "StringLiteral"}

    def _joins_words(self, edit: Edit) -> bool:
        """Whether new text runs into the word beside it, as in `keyof(A)[]` to `keyofArray<A>`."""
        source, text = self._tree.source, edit.text.encode("utf-8", "surrogateescape")
        before, after = source[edit.start - 1 : edit.start], source[edit.end : edit.end + 1]
        seams = (edit.start, before + (text or after)[:1]), (edit.end, text[-1:] + after)
        return self._tree.language == "js" and any(
            re.fullmatch(TWO_WORDS, pair) and token_at(self._tree, offset).start == offset
            for offset, pair in seams
        )


def _reaches_of_directives(tree: Tree) -> list[tuple[int, int]]:
    """For each directive comment, the stretch from it to the end of the code that it governs."""
    source = tree.source
    if not any(clue in source for clue in CLUES.split()):
        return []
    reaches = []
    line_ends = [-1, *(each.start() for each in re.finditer(b"\n", source)), len(source)]
    pattern = b"(%s)|(%s)|%s" % (ABOUT_OWN_LINE, ABOUT_WHAT_FOLLOWS, ONLY_AT_THE_TOP)
    for match in re.finditer(pattern, source):
        comment = token_at(tree, match.start())
        if not comment.is_comment:
            continue
        if match[1]:
            start = line_ends[bisect_left(line_ends, comment.start) - 1]
            reaches.append((start, line_ends[bisect_left(line_ends, comment.end)]))
        elif match[2]:
            reaches.append(
                (comment.start, line_ends[bisect_left(line_ends, _governed_by(comment))])
            )
        else:
            reaches.append((-1, comment.end))
    return reaches


def _governed_by(comment: Token) -> int:
    """Where the code after a comment starts. Among JSX children, that is past the `}`."""
    token = comment.next
    if token.text == "}" and comment.previous.text == "{":
        token = token.next
    return token.start + len(token.text) - len(token.text.lstrip()) if token else comment.end
