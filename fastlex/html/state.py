# compiled
"""The parser's state, and the steps that every part of the grammar takes."""

from fastlex.html.hooks import Syntax
from fastlex.html.scanner import Scanner
from fastlex.node import Node
from fastlex.tree import Tree

# Readings: the ways to decide where an element without a closing tag ends.
AS_BROWSERS = 0
AS_WRITTEN = 1  # for `<p><figure></figure></p>`, in which a browser has ended the `<p>` early
AS_XML = 2
AS_XML_WITH_VOIDS = 3  # for the `<br>` of an old page
AS_UNBALANCED = 4  # as written, and a closing tag that closes nothing is text
AS_PLAIN = 5  # as browsers do, with no interpolations
AS_NESTED = 6  # no opening tag ends another element
NO_READING = -1

SYNTAX_ERROR = "syntax-error"


class Parser(Scanner):
    syntax: Syntax
    reading: int
    container: Node  # the innermost open element, conditional comment or document
    foreign_root: Node  # the outermost open `<svg>`, `<math>` or element with a prefix

    def __init__(self, tree: Tree, syntax: Syntax, reading: int) -> None:
        Scanner.__init__(self, tree)
        self.syntax = syntax
        self.has_interpolations = syntax.has_interpolations and reading != AS_PLAIN
        self.has_server_tags = syntax.has_server_tags and self.has_interpolations
        self.slash_ends_value = syntax.slash_ends_value
        self.reading = reading

    def interpolation_end(self, start: int, limit: int) -> int:
        return self.syntax.interpolation_end(self, start, limit)

    def take(self) -> None:
        """Consume the token. What the next one is depends on the goal that `rescan` then names."""
        self.skip_to(self.token, self.token_end)

    def take_node(self, kind: int) -> Node:
        node = self.start(kind)
        self.take()
        return node

    def take_characters(self, kind: int) -> Node:
        """Consume a text or a value, with a part for each interpolation in it."""
        node = self.start(kind)
        start = self.next_opener(node.start, node.end)
        while start < node.end:
            start = self.next_opener(self.syntax.read_interpolation(self, node, start), node.end)
        self.take()
        return node

    def add_part(self, holder: Node, part: Node, leaf: int) -> None:
        """Cut an interpolation out of the current token, as one leaf and a part of its holder."""
        self.skip_to(self.token, part.start)
        self.skip_to(leaf, part.end)
        holder.parts.append(part)

    def refuse(self, node: Node, message: str, detail: Node) -> None:
        """Report something that blocks formatting, and parse on."""
        self.error(node.start, node.end, SYNTAX_ERROR, message, detail)

    def complain(self, node: Node, message: str) -> None:
        """Report something that is invalid, but does not stand in the way of formatting."""
        self.early_error(node.start, node.end, SYNTAX_ERROR, message)
