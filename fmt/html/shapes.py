# compiled
"""Questions about one node that do not depend on the style."""

from fastlex.html.comments import is_revealed_end, is_revealed_start
from fastlex.html.elements import drops_first_line_feed, name_of, traits_of
from fastlex.html.hooks import Syntax
from fastlex.html.kinds import Kind
from fastlex.html.lookup import is_named
from fastlex.html.traits import Trait
from fastlex.node import Node, byte_of
from fastlex.tree import Tree
from fmt.html.words import is_blank, skip_blanks
from fmt.source import spans_lines


def is_element(node: Node, lowercase: str) -> bool:
    return node.kind == Kind.HTMLElement and is_named(name_of(node), lowercase)


def attribute_named(element: Node, lowercase: str) -> Node:
    attribute = element.opening_element.attributes[0]
    while attribute and not is_named(attribute.name, lowercase):
        attribute = attribute.next
    return attribute


def is_attached(syntax: Syntax, attribute: Node) -> bool:
    """Whether an attribute is a server's tag that touches what it follows, as in `<h{{ a }}>`."""
    before = attribute.previous or attribute.parent.name
    is_server_tag = syntax.has_server_tags and byte_of(attribute.name, 0) in (ord("{"), ord("<"))
    return is_server_tag and before.end == attribute.start


def needs_space_after_php(syntax: Syntax, tree: Tree, node: Node) -> bool:
    """Whether a node follows `?> ` where no indentation would: PHP swallows a line break there."""
    previous = node.previous
    if not syntax.has_server_tags or node.parent.parent or previous.kind != Kind.HTMLComment:
        return False
    is_php = tree.has_text(previous.start, "<?") and not tree.has_text(previous.start, "<?xml")
    is_spaced = previous.end < node.start and not spans_lines(tree, previous.end, node.start)
    return is_php and is_spaced and node.kind != Kind.HTMLDoctype


def is_text(node: Node) -> bool:
    return node.kind in (Kind.HTMLText, Kind.HTMLRawText)


def is_construct(node: Node) -> bool:
    """Whether a node is a child that only the hooks of a dialect can print and compare."""
    return node.kind in (Kind.HTMLBlock, Kind.HTMLDeclaration, Kind.HTMLMessage)


def is_revealing_comment(tree: Tree, node: Node) -> bool:
    """Whether a node is `<!--[if !IE]><!-->` or `<!--<![endif]-->`, which are laid out as tags."""
    if node.kind != Kind.HTMLComment:
        return False
    return is_revealed_start(tree, node) or is_revealed_end(tree, node.start)


def flows_like_text(tree: Tree, node: Node) -> bool:
    """Whether a node has no tag in which a line could break."""
    if node.ignored and node.kind != Kind.HTMLElement:
        return True
    if node.kind == Kind.HTMLComment:
        return not is_revealing_comment(tree, node)
    return is_text(node) or node.kind in (Kind.HTMLCharacterData, Kind.HTMLStrayTag)


def is_single_tag(node: Node) -> bool:
    """Whether a node can have no children: `<br>` and `<a />`, but also a comment or a doctype."""
    if node.kind != Kind.HTMLElement:
        return node.kind not in (Kind.HTMLConditionalComment, Kind.HTMLDocument, Kind.HTMLBlock)
    if node.closing_element or node.children:
        return False
    return node.opening_element.self_closing or traits_of(node) & Trait.Void != 0


def is_left_open(node: Node) -> bool:
    """Whether an element's closing tag is only implied. The whitespace after it is inside it."""
    is_unclosed = node.kind == Kind.HTMLElement and not node.closing_element
    return is_unclosed and not is_single_tag(node) and not node.is_extended


def stays_open(element: Node) -> bool:
    """Whether a closing tag, which it lacks, would mean something else to a browser."""
    return element.overrun and not element.closing_element


def holds_code(node: Node) -> bool:
    is_raw = node.children[0].kind == Kind.HTMLRawText and node.kind == Kind.HTMLElement
    return is_raw or traits_of(node) & Trait.RawText != 0


def is_text_or_interpolation(node: Node) -> bool:
    return node.kind in (Kind.HTMLText, Kind.HTMLInterpolation)


def holds_only_text(node: Node) -> bool:
    for child in node.children:
        if not is_text_or_interpolation(child):
            return False
    return True


def is_preformatted(syntax: Syntax, node: Node) -> bool:
    return syntax.traits_of(node) & Trait.Preformatted != 0


def shown_start(tree: Tree, text: Node) -> int:
    """Where a text starts to show. Browsers ignore a line feed right after `<pre>`."""
    is_dropped = tree.byte(text.start) == ord("\n") and drops_first_line_feed(text.parent)
    return text.start + 1 if is_dropped and not text.previous else text.start


def content_start(node: Node) -> int:
    return (node.revealer_end or node.opening_element).end


def content_end(node: Node) -> int:
    return node.closing_element.start if node.closing_element else node.end


def last_gap_end(tree: Tree, element: Node) -> int:
    """Where the whitespace at the end of an element's content ends, also with no closing tag."""
    return skip_blanks(tree, content_end(element), tree.size)


def shows_nothing(syntax: Syntax, tree: Tree, child: Node) -> bool:
    """Whether an only child is a blank script or style, or the line feed of an empty `<pre>`."""
    if child.kind == Kind.HTMLRawText:
        return is_blank(tree, child.start, child.end)
    is_only_text = child.kind == Kind.HTMLText and not child.next and not syntax.is_xml
    return is_only_text and shown_start(tree, child) == child.end
