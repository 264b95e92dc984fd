# compiled
"""What stays as written around a server's tags. The tags themselves always do."""

from fastlex.html.kinds import Kind
from fastlex.node import Node
from fmt.html.comparison import Comparison
from fmt.html.equivalence import same_value
from fmt.html.hooks import Layout as HtmlLayout
from fmt.html.shapes import is_preformatted
from fmt.html.whitespace import Rendering


class Layout(HtmlLayout):
    def keeps_quotes(self, attribute: Node) -> bool:
        """What the server prints may hold the other quotes, as JSON does, or bring its own."""
        return bool(attribute.value.parts)

    def keeps_content(self, r: Rendering, element: Node) -> bool:
        """A line break after `<textarea>` protects one at the start of what the server prints."""
        first = element.children[0]
        return (
            first.kind == Kind.HTMLText and bool(first.parts) and is_preformatted(r.syntax, element)
        )

    def same_value(self, c: Comparison, old: Node, new: Node) -> bool:
        same_quote = c.tree.byte(old.end - 1) == c.after.byte(new.end - 1)
        return (same_quote or not old.value.parts) and same_value(c, old, new)
