"""What makes any fix unsafe, whichever rule offers it: it disturbs a directive, or makes one."""

import re
from bisect import bisect_left
from itertools import accumulate

from fastlex.tree import Tree
from fastlex.view import SyntaxNode, Token, root_of, token_at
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


class Hazards:
    """Made for a file when its first safe fix is reported."""

    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        reaches = sorted(_reaches_of_directives(tree))
        self._starts = [start for start, _ in reaches]
        self._farthest_ends = list(accumulate((end for _, end in reaches), max))

    def endanger(self, fix: Fix) -> bool:
        return any(self._is_governed(edit) or self._moves_prologue(edit) for edit in fix.edits)

    def _is_governed(self, edit: Edit) -> bool:
        """The comment could come to govern other code, or an error that it expects could vanish."""
        earlier = bisect_left(self._starts, edit.end)
        return earlier > 0 and edit.start <= self._farthest_ends[earlier - 1]

    def _moves_prologue(self, edit: Edit) -> bool:
        """A string such as `"use strict"` is a directive only if no statement stands before it."""
        if self._tree.language != "js" or edit.end >= len(self._tree.source):
            return False
        token = token_at(self._tree, edit.end)
        token = token.next if token.is_trivia else token
        return token.kind == "String" and token.start >= edit.end and _is_statement(token)


def _reaches_of_directives(tree: Tree) -> list[tuple[int, int]]:
    """For each directive comment, the stretch from it to the end of the code that it governs."""
    source = tree.source
    if not any(clue in source for clue in CLUES.split()):
        return []
    reaches = []
    pattern = b"(%s)|(%s)|%s" % (ABOUT_OWN_LINE, ABOUT_WHAT_FOLLOWS, ONLY_AT_THE_TOP)
    for match in re.finditer(pattern, source):
        comment = token_at(tree, match.start())
        if not comment.is_comment:
            continue
        if match[1]:
            reaches.append((source.rfind(b"\n", 0, comment.start), _line_end(source, comment.end)))
        elif match[2]:
            reaches.append((comment.start, _line_end(source, _governed_by(comment))))
        else:
            reaches.append((-1, comment.end))
    return reaches


def _governed_by(comment: Token) -> int:
    """Where the code after a comment starts. Among JSX children, that is past the `}`."""
    token = comment.next
    if token.text == "}" and comment.previous.text == "{":
        token = token.next
    return token.start + len(token.text) - len(token.text.lstrip()) if token else comment.end


def _line_end(source: bytes, offset: int) -> int:
    end = source.find(b"\n", offset)
    return len(source) if end < 0 else end


def _is_statement(string: Token) -> bool:
    if string.previous.text in ("import", "from", "=", "(", ","):  # which saves the search below
        return False
    node: SyntaxNode | None = root_of(string.tree)
    while node and node.kind != "StringLiteral":
        children = node.child_nodes
        node = next((each for each in children if each.start <= string.start < each.end), None)
    return node is not None and node.parent.kind in ("ExpressionStatement", "Directive")
