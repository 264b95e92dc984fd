"""The names between the braces of an import or an export, each with its comments."""

from collections.abc import Callable

from fastlex.js.imports.comments import comments_ending_line, line_break_at
from fastlex.view import SyntaxNode, comments_between

NAMED = ("ImportSpecifier", "ExportSpecifier")
INDENTATION = b"  "

NameKey = Callable[[SyntaxNode], tuple[str | int, ...]]


class Name:
    """A specifier's text, the comments above it, and those that end its line."""

    __slots__ = ("above", "beside", "node", "text")

    def __init__(self, node: SyntaxNode, above: list[bytes], beside: list[bytes]) -> None:
        self.node = node
        self.text = node.tree.source[node.start : node.end]
        self.above = above
        self.beside = beside


def named_in(declaration: SyntaxNode) -> list[SyntaxNode]:
    return [each for each in declaration.specifiers if each.kind in NAMED]


def braces_of(named: list[SyntaxNode]) -> tuple[int, int]:
    """The range from the brace before some specifiers to the one after them."""
    closer = named[-1].last_token.next
    return named[0].first_token.previous.start, (closer.next if closer.text == "," else closer).end


def read_names(named: list[SyntaxNode]) -> tuple[list[Name], list[bytes]]:
    """The specifiers of one declaration with their comments, and the comments below the last."""
    tree, (position, end) = named[0].tree, braces_of(named)
    names = []
    for node, limit in zip(named, [*(each.start for each in named[1:]), end], strict=True):
        above = comments_between(tree, position, node.start)
        beside = comments_ending_line(tree, node.end, limit)
        if limit < end and tree.source.find(b"\n", node.end, limit) < 0:  # `a, /* b's */ b`
            beside = [each for each in beside if each.start < node.last_token.next.start]
        position = beside[-1].end if beside else node.end
        texts = ([tree.source[each.start : each.end] for each in side] for side in (above, beside))
        names.append(Name(node, *texts))
    below = comments_between(tree, position, end)
    return names, [tree.source[each.start : each.end] for each in below]


def braced(names: list[Name], below: list[bytes], line_break: bytes) -> bytes:
    """Write names in braces: on one line, or each on its own if there are comments."""
    if not below and not any(name.above or name.beside for name in names):
        return b"{ " + b", ".join(name.text for name in names) + b" }"
    lines = []
    for name in names:
        lines += [*name.above, b" ".join([name.text + b",", *name.beside])]
    inside = b"".join(line_break + INDENTATION + line for line in (*lines, *below))
    return b"{" + inside + line_break + b"}"


def sorted_names(declaration: SyntaxNode, key: NameKey) -> tuple[int, int, bytes] | None:
    """The range and the text that put a declaration's names in order. None if they are."""
    named = named_in(declaration)
    if len(named) < 2 or (wanted := sorted(named, key=key)) == named:
        return None
    tree, (start, end) = declaration.tree, braces_of(named)
    if comments_between(tree, start, end):
        names, below = read_names(named)
        names.sort(key=lambda name: key(name.node))
        return start, end, braced(names, below, line_break_at(tree.source, declaration.start))
    source, pieces, position = tree.source, [], start
    for old, new in zip(named, wanted, strict=True):
        pieces += [source[position : old.start], source[new.start : new.end]]
        position = old.end
    return start, position, b"".join(pieces)
