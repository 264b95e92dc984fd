# compiled
"""How a template is read otherwise than HTML."""

from fastlex.entry import entry_point
from fastlex.html.hooks import Syntax as HtmlSyntax
from fastlex.html.lookup import element_traits
from fastlex.html.traits import Trait
from fastlex.node import Node


class Syntax(HtmlSyntax):
    def __init__(self) -> None:
        self.has_front_matter = True
        self.keeps_case = True
        self.slash_ends_value = True

    def ignores_closing_tag(self, tag: Node) -> bool:
        """The compiler accepts `<input></input>`."""
        return (element_traits(tag.name) & Trait.Void) != 0


@entry_point
def recognizes(source: bytes) -> bool:
    """Whether an `.html` file is a template with bindings, which would stop working in quotes.

    It ends in `</template>`, apart from comments, and has an `={` that is not a server's tag.
    """
    end = len(source.rstrip())
    while source.endswith(b"-->", 0, end):
        end = max(source.rfind(b"<!--", 0, end), 0)
        while source[end - 1 : end].isspace():
            end -= 1
    last_tag = source[source.rfind(b"<", 0, end) : end]
    if b"".join(last_tag.lower().split()) != b"</template>":
        return False
    packed = b"".join(source.split())
    return packed.count(b"={") > packed.count(b"={{") + packed.count(b"={%")
