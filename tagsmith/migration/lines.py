"""Statements with the comments around them, so that both move together."""

from dataclasses import dataclass, field

from fastlex.view import SyntaxNode as Node
from tagsmith.migration.draft import Draft


@dataclass
class Comment:
    text: str
    breaks: int  # the line breaks before it
    in_braces: bool = False  # `{/* later */}`


@dataclass
class Line:
    """One statement with its comments. With no node, it is only comments."""

    node: Node | None
    breaks: int = 1
    above: list[Comment] = field(default_factory=list)
    beside: list[Comment] = field(default_factory=list)
    exits: frozenset[str] = frozenset()  # the kinds of jump that would skip nothing after it
    rest: "list[Line]" = field(default_factory=list)  # what a guard skips

    @property
    def kind(self) -> str:
        return self.node.kind if self.node else ""

    def around(self, code: str) -> str:
        """New code for the statement, among its comments."""
        if not self.node:
            return self._above
        beside = "".join(f" {comment.text}" for comment in self.beside)
        return f"{self._above}{_space(self.breaks)}{code}{beside}\n"

    @property
    def _above(self) -> str:
        return "".join(f"{_space(comment.breaks)}{comment.text}\n" for comment in self.above)

    def without_statement(self, draft: Draft) -> "Line":
        inside = draft.comments(self.node.start, self.node.end) if self.node else []
        comments = [*self.above, *(Comment(each.text, 1) for each in inside), *self.beside]
        return Line(None, above=comments)


def _space(breaks: int) -> str:
    return "\n" if breaks > 1 else ""


def lines_between(draft: Draft, statements: list[Node], start: int, end: int) -> list[Line]:
    lines: list[Line] = []
    for statement in statements:
        if not _is_empty(statement):
            _append(draft, lines, statement, start, statement.start)
            start = statement.end
    _append(draft, lines, None, start, end)
    return lines


def _is_empty(statement: Node) -> bool:
    """Whether a statement is a lone semicolon or an empty block.

    `{/* later */}` is read as a block, and only its comment counts.
    """
    is_bare_block = statement.kind == "BlockStatement" and statement.field == "statements"
    return statement.kind == "EmptyStatement" or (is_bare_block and not statement.statements)


def lines_of(draft: Draft, body: Node) -> list[Line]:
    """The lines of a block, or of the one statement that stands for a block."""
    if body.kind == "BlockStatement":
        return lines_between(draft, body.statements, body.start, body.end)
    return lines_between(draft, [body], body.start, body.end)


def _append(draft: Draft, lines: list[Line], node: Node | None, start: int, end: int) -> None:
    line = Line(node)
    for token in draft.comments(start, end):
        comment = Comment(token.text, draft.tree.source.count(b"\n", start, token.start))
        comment.in_braces = (token.previous.text, token.next.text) == ("{", "}")
        is_beside = bool(lines) and not comment.breaks and not line.above
        (lines[-1].beside if is_beside else line.above).append(comment)
        start = token.end
    line.breaks = draft.tree.source.count(b"\n", start, end)
    if node or line.above:
        lines.append(line)


def statements_in(lines: list[Line]) -> list[Node]:
    return [line.node for line in lines if line.node]


def last_statement(lines: list[Line]) -> int:
    """The index of the last line that has a statement, or -1."""
    return next((index for index in reversed(range(len(lines))) if lines[index].node), -1)
