# compiled
"""The parser's state, and the steps that every part of the grammar takes."""

from fastlex.html.kinds import Kind
from fastlex.html.scanner import Scanner
from fastlex.html.tokens import Token
from fastlex.languages import DIALECTS
from fastlex.node import Node
from fastlex.tree import Tree

# Readings: the ways to decide where an element without a closing tag ends.
AS_BROWSERS = 0
AS_WRITTEN = 1  # for `<p><figure></figure></p>`, in which a browser has ended the `<p>` early
AS_XML = 2
AS_XML_WITH_VOIDS = 3  # for the `<br>` of an old page

SYNTAX_ERROR = "syntax-error"
UNCLOSED_FIELD = "This merge field is never closed"
FIELD_OPENER_SIZE = 2


class Parser(Scanner):
    reading: int
    container: Node  # the innermost open element, conditional comment or document
    foreign_root: Node  # the outermost open `<svg>`, `<math>` or element with a prefix

    def __init__(self, tree: Tree, reading: int) -> None:
        Scanner.__init__(self, tree)
        self.has_merge_fields = DIALECTS[tree.dialect].has_merge_fields
        self.has_unbound_fields = tree.dialect == "aura"
        self.has_holes = tree.dialect == "html-template"
        self.slash_ends_value = tree.dialect not in ("html", "xhtml")
        self.reading = reading

    def take(self) -> None:
        """Consume the token. What the next one is depends on the goal that `rescan` then names."""
        self.skip_to(self.token, self.token_end)

    def take_node(self, kind: int) -> Node:
        node = self.start(kind)
        self.take()
        return node

    def take_characters(self, kind: int) -> Node:
        """Consume a text or a value, with a leaf and a part for each merge field in it."""
        node = self.start(kind)
        start = self.next_merge_field(node.start, node.end)
        while start < node.end:
            end = self.merge_field_end(start, node.end)
            if end:
                self.skip_to(self.token, start)
                self.skip_to(Token.MergeField, end)
                node.parts.append(self.tree.new_node(Kind.HTMLMergeField, start, end))
            else:
                end = start + FIELD_OPENER_SIZE
                if kind != Kind.HTMLRawText:  # where a pattern may look for merge fields
                    self.error(start, end, "vf-unclosed-merge-field", UNCLOSED_FIELD)
            start = self.next_merge_field(end, node.end)
        self.take()
        return node

    def refuse(self, node: Node, message: str, detail: Node) -> None:
        """Report something that blocks formatting, and parse on."""
        self.error(node.start, node.end, SYNTAX_ERROR, message, detail)
