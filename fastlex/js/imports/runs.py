"""Reads a run of neighbouring imports, and gives each the comments that move with it."""

from collections.abc import Callable, Sequence

from fastlex.js.imports import comments
from fastlex.js.imports.orders import BARRIER, Order, Place
from fastlex.view import SyntaxNode, Token, comments_between

BLANK_LINE, LINE_BREAK = b"\n\n", b"\n"


class Item:
    """A declaration in a run. It reaches from `start` to `end`, with all of its comments.

    `loose` are the comments above it that a blank line parts from it, `above` are the others, and
    `beside` end its line. Each has the white space between it and the declaration.
    """

    loose = above = beside = b""
    is_after_blank = False
    is_leading = False  # it is fixed, as are all above it

    def __init__(self, node: SyntaxNode, start: int, end: int, place: Place) -> None:
        self.node = node
        self.start = start
        self.end = end
        self.place = place
        self.role = place.role

    def leave_comments(self) -> None:
        """Let the comments directly above stay where they are, unless one is about this line."""
        if self.above and not comments.governs_next_line(self.above):
            self.start, self.above = self.node.start, b""


def runs_in(statements: Sequence[SyntaxNode]) -> list[list[SyntaxNode]]:
    """Each series of imports with no other statement between them."""
    runs: list[list[SyntaxNode]] = []
    last = None
    for index, statement in enumerate(statements):
        if statement.kind == "ImportDeclaration":
            if last != index - 1:
                runs.append([])
            runs[-1].append(statement)
            last = index
    return runs


def read_run(run: Sequence[SyntaxNode], order: Order, is_first: bool = True) -> list[Item]:
    """The items of a run. If it `is_first`, the comments above it may be the file's header."""
    source, places = run[0].tree.source, order.places
    items: list[Item] = []
    position = -1
    for node in run:
        start, end = node.start, node.end
        is_plain = source.startswith((b'";\n', b"';\n"), end - 2)
        if not is_plain:
            end = code_end(node)
        text = source[start:end]
        item = Item(node, start, end, places.get(text) or order.place_of(node, text))
        if position < 0:
            if start:
                _take_first_comments(item, order, is_first)
        elif (gap := source[position:start]) == BLANK_LINE:
            item.is_after_blank = True
        elif gap != LINE_BREAK:
            _take_comments(item, comments_between(node.tree, position, start))
            item.is_after_blank = source.count(LINE_BREAK, position, item.start) > 1
        if not (is_plain or source.startswith(LINE_BREAK, end)):
            _take_line_end(item)
        if (item.above or item.beside) and comments.says_ignore(item.above + item.beside):
            item.role = order.ignored_role or item.role
        position = item.end
        items.append(item)
    return items


def partitions(
    items: list[Item], starts_one: Callable[[Item], bool], has_headings: bool = False
) -> list[list[Item]]:
    """The parts of a run that are each sorted alone, without its barriers.

    The loose comments above a part stay where they are. If it `has_headings`, so do the others.
    """
    parts: list[list[Item]] = [[]]
    for item in items:
        if item.role == BARRIER:
            parts.append([])
            continue
        if starts_one(item):
            parts.append([])
            item.start, item.loose, item.is_after_blank = item.start + len(item.loose), b"", False
            if has_headings:
                item.leave_comments()
        parts[-1].append(item)
    return [part for part in parts if part]


def code_end(statement: SyntaxNode) -> int:
    """Where a statement ends, without a semicolon that guards the next line, as in `;[a] = b`."""
    source, end = statement.tree.source, statement.end
    if not source.startswith(b";", end - 1) or not source[end - 2 : end - 1].isspace():
        return end
    before = statement.last_token.previous.end
    return before if source.find(LINE_BREAK, before, end) >= 0 else end


def _take_first_comments(item: Item, order: Order, is_first: bool) -> None:
    tree, previous = item.node.tree, item.node.first_token.previous
    floor = previous.end if previous else 0
    found = comments_between(tree, floor, item.start)
    if previous:
        found = found[len(comments.comments_ending_line(tree, floor, item.start)) :]
    if not is_first:
        _take_comments(item, found)
        return
    attached = found[comments.first_attached(tree.source, found, item.start) :]
    count = 0
    for comment in reversed(attached):
        is_on_line = tree.source.find(LINE_BREAK, comment.start, item.start) < 0
        is_own = is_on_line or not order.keeps_header
        if not (
            comments.is_about_next_line(comment) or (is_own and not comments.is_about_file(comment))
        ):
            break
        count += 1
    _take_comments(item, attached[len(attached) - count :])


def _take_comments(item: Item, found: list[Token]) -> None:
    if found:
        source = item.node.tree.source
        index = comments.first_attached(source, found, item.start)
        middle = found[index].start if index < len(found) else item.start
        item.loose, item.above = source[found[0].start : middle], source[middle : item.start]
        item.start = found[0].start


def _take_line_end(item: Item) -> None:
    tree = item.node.tree
    following = item.node.last_token.next
    limit = following.start if following else len(tree.source)
    if item.end < item.node.end:
        limit = item.node.end
    if found := comments.comments_ending_line(tree, item.end, limit):
        item.beside = tree.source[item.end : found[-1].end]
        item.end = found[-1].end
