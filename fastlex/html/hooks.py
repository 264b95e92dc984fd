# compiled
"""The places where a dialect extends the grammar of HTML.

A dialect has a class `Syntax` in its own `hooks` module, which extends this one and overrides what
it reads differently. Each parse has an instance of its own. CONTRIBUTING.md has the recipe.
"""

from fastlex.entry import entry_point
from fastlex.html.code import is_inline_code
from fastlex.html.elements import traits_of
from fastlex.html.kinds import Kind
from fastlex.html.parser import read_child
from fastlex.html.state import (
    AS_BROWSERS,
    AS_WRITTEN,
    AS_XML,
    AS_XML_WITH_VOIDS,
    NO_READING,
    Parser,
)
from fastlex.html.tags import read_attribute
from fastlex.languages import DIALECTS
from fastlex.node import NO_NODE, Node
from fastlex.snippet_forms import Form
from fastlex.tree import Tree


class Syntax:
    """How plain HTML is read. Each trait is false unless `__init__` sets it."""

    is_xml: bool  # every element must be closed, and no comment is conditional
    keeps_case: bool  # `<Button>` is not `<button>`
    has_front_matter: bool
    slash_ends_value: bool  # in `<a b=c/>`. To a browser it is part of the value.
    has_interpolations: bool  # so the two hooks about them are asked at each `{`
    has_server_tags: bool  # they are also asked at `<%` and `<?`, and may stand in a tag's name

    def __init__(self) -> None:
        self.has_front_matter = True

    def reading_after(self, failed: int) -> int:
        """The way to read a source in which another way has found errors, or `NO_READING`."""
        if failed == AS_XML:
            return AS_XML_WITH_VOIDS
        return AS_WRITTEN if failed == AS_BROWSERS else NO_READING

    def may_be_unbalanced(self, p: Parser) -> bool:
        """Whether an element may be closed in another file, or in only one branch of this one."""
        return False

    def ignores_closing_tag(self, tag: Node) -> bool:
        """Whether a closing tag that closes nothing is no error."""
        return False

    def interpolation_end(self, p: Parser, start: int, limit: int) -> int:
        """The end of the interpolation that opens at `start`, or zero if none ends by `limit`.

        Nothing inside one can end a text, a name or a value. The scanner may ask more than once.
        """
        return 0

    def read_interpolation(self, p: Parser, holder: Node, start: int) -> int:
        """Add what opens at `start` to the parts of a text or a value. Return where to go on."""
        return start + 1

    def read_child(self, p: Parser) -> None:
        """Read what starts at the current token into `p.container`, or open or close a container.

        A run of text may be cut up, or read past. Whatever is left of it is scanned again.
        """
        read_child(p)

    def read_attribute(self, p: Parser) -> Node:
        """Read the next attribute of a tag and scan the token after it, or else give no node."""
        return read_attribute(p)

    def try_closing_tag(self, p: Parser) -> Node:
        """Read a closing tag that only this dialect has. If none is here, return no node."""
        return NO_NODE

    def is_component(self, name: Node) -> bool:
        """Whether the name of a tag is no element's of HTML, even if it has the same letters."""
        return False

    def read_value(self, p: Parser, attribute: Node) -> Node:
        """Consume the current token, which is the value of an attribute without its quotes."""
        return p.take_characters(Kind.HTMLValue)

    def traits_of(self, element: Node) -> int:
        """The bits of `Trait` for an element: whether it is void, raw, a block and so on."""
        return traits_of(element)

    def value_is_code(self, attribute: Node) -> bool:
        """Whether the value of an attribute is a region, which `find_regions` must describe."""
        return is_inline_code(attribute)

    def interpolation_is_code(self, tree: Tree, interpolation: Node) -> bool:
        """Whether an interpolation is a region, which `find_regions` must describe."""
        return False

    def snippet_form(self, tree: Tree, snippet: Node) -> int:
        """The `Form` of an `HTMLSnippet`, with its flags."""
        return Form.Expression


@entry_point
def syntax_of(dialect: str) -> Syntax:
    syntax: Syntax = DIALECTS[dialect].module("fastlex", "hooks").Syntax()
    return syntax
