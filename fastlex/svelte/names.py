# compiled
"""What Svelte makes of an element by its name. The lists are what its compiler does when run."""

from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.html.script_extent import is_word_byte
from fastlex.node import Node, byte_of, slice_spells, spells
from fastlex.svelte.word_lists import is_listed

VOID = "area base br col command embed hr img input keygen link meta param source track wbr"
ENDS_PARAGRAPH = (
    "address article aside blockquote div dl fieldset footer form h1 h2 h3 h4 h5 h6 header hgroup "
    "hr main menu nav ol p pre section table ul"
)
SPECIAL_PREFIX = "svelte:"
SPECIAL_PREFIX_SIZE = 7
FIRST_NON_ASCII = 0x80


def is_component_name(name: Node) -> bool:
    """Whether a tag names a variable, as `<Card>` and `<menu.item>` do."""
    first = byte_of(name, 0)
    is_variable = ord("A") <= first <= ord("Z") or first >= FIRST_NON_ASCII
    for index in range(name.length):
        if byte_of(name, index) == ord("."):
            is_variable = True
        elif not is_word_byte(byte_of(name, index)):
            return False
    return is_variable


def is_special_name(name: Node) -> bool:
    return slice_spells(name, 0, SPECIAL_PREFIX_SIZE, SPECIAL_PREFIX)


def has_name(node: Node, name: str) -> bool:
    """Whether an element or a block has a name, in the same letter case."""
    return spells(name_of(node), name)


def is_plain_element(node: Node) -> bool:
    """Whether a node is an element that becomes a node of the page with the same name."""
    if node.kind != Kind.HTMLElement or name_of(node).kind == Kind.HTMLComponentName:
        return False
    return not (is_special_name(name_of(node)) or has_name(node, "slot") or is_page_title(node))


def is_page_title(element: Node) -> bool:
    if not has_name(element, "title"):
        return False
    outer = element.parent
    while outer.kind == Kind.HTMLBlock:
        outer = outer.parent
    return has_name(outer, "svelte:head")


def is_void_name(name: Node) -> bool:
    return is_listed(name, VOID)


def is_ended_by(element: Node, name: Node) -> bool:
    """Whether an opening tag ends the element that it would otherwise be a child of."""
    own = name_of(element)
    if spells(own, "p"):
        return is_listed(name, ENDS_PARAGRAPH)
    if spells(own, "li"):
        return spells(name, "li")
    if is_listed(own, "td th"):
        return is_listed(name, "td th tr")
    if spells(own, "tr"):
        return is_listed(name, "tr tbody")
    if is_listed(own, "thead tbody"):
        return is_listed(name, "tbody tfoot")
    if spells(own, "tfoot"):
        return spells(name, "tbody")
    if is_listed(own, "dd dt"):
        return is_listed(name, "dd dt")
    if is_listed(own, "rp rt"):
        return is_listed(name, "rp rt")
    if spells(own, "option"):
        return is_listed(name, "option optgroup")
    return spells(own, "optgroup") and spells(name, "optgroup")
