# compiled
"""The places where TSRX, Astro, Visualforce and Angular extend the printers and the safety check.

No other module of this package imports them. What takes only a line to say asks a trait of the
printer instead, such as `p.tsrx`.
"""

from fastlex.angular_expressions.operands import is_plain_ascii
from fastlex.js.kinds import FIRST_TSRX, LAST_TSRX, Kind
from fastlex.js.snippets import is_script
from fastlex.node import Node
from fastlex.tsrx.template_expressions import is_template_keyword
from fmt.angular_expressions.pipes import pipe_needs_parentheses, print_pipes
from fmt.angular_expressions.snippets import print_template_snippet
from fmt.astro.elements import (
    has_markup_layout,
    hugs_attribute,
    is_markup_node,
    is_whole_slot,
    print_markup_element,
    print_markup_node,
    stays_bare,
)
from fmt.js.printer import Printer
from fmt.layout.doc import Doc
from fmt.tsrx.elements import has_template_layout, print_template_element
from fmt.tsrx.raw_text import is_preformatted
from fmt.tsrx.templates import is_comment_in_braces, print_tsrx
from fmt.tsrx.text import is_lone_space
from fmt.visualforce.formulas import (
    is_spliced_name,
    may_be_any_items,
    print_holder,
    print_merge_field,
)


def is_dialect_node(p: Printer, node: Node) -> bool:
    if p.merge_fields:
        return node.kind == Kind.MergeField or node.parts[0].kind == Kind.MergeField
    if not p.tsrx:
        return p.astro and is_markup_node(node)
    return FIRST_TSRX <= node.kind <= LAST_TSRX or (p.draft and is_comment_in_braces(p, node))


def print_dialect_node(p: Printer, node: Node) -> Doc:
    if p.tsrx:
        return print_tsrx(p, node)
    if p.astro:
        return print_markup_node(p, node)
    is_holder = node.parts[0].kind == Kind.MergeField
    return print_holder(p, node) if is_holder else print_merge_field(p, node)


def has_dialect_layout(p: Printer, element: Node) -> bool:
    """Whether the children of an element are laid out otherwise than in JSX."""
    if element.in_markup:
        return has_markup_layout(element)
    return p.tsrx and has_template_layout(p, element)


def print_dialect_element(p: Printer, element: Node, opening: Doc, closing: Doc) -> Doc:
    if element.in_markup:
        return print_markup_element(p, element, opening, closing)
    return print_template_element(p, element, opening, closing)


def hugs_dialect_attribute(p: Printer, attribute: Node) -> bool:
    return hugs_attribute(p, attribute)


def takes_no_parentheses(element: Node) -> bool:
    """Whether an element in an expression stays bare, even if it has several lines."""
    return element.in_markup and stays_bare(element)


def keeps_space_in_braces(p: Printer, child: Node) -> bool:
    """Whether a `{" "}` may not become a plain space."""
    return is_whole_slot(child) if p.astro else p.tsrx and is_lone_space(child)


def keeps_parentheses(name: Node) -> bool:
    """Whether the dialect would read a name without them as its keyword."""
    return name.parent.kind == Kind.TSRXExpression and is_template_keyword(name)


def forbids_comma_after(item: Node) -> bool:
    """Whether the dialect forbids a trailing comma after this last item of a list."""
    return may_be_any_items(item)


def has_exact_text(element: Node) -> bool:
    """Whether every space among its children renders."""
    return is_preformatted(element)


def is_name_with_holes(node: Node) -> bool:
    return is_spliced_name(node)


def print_pipe(p: Printer, pipe: Node) -> Doc:
    return print_pipes(p, pipe)


def is_pipe_in_parentheses(pipe: Node) -> bool:
    return pipe_needs_parentheses(pipe)


def print_dialect_snippet(p: Printer, snippet: Node) -> Doc:
    """Print a snippet whose form is not JavaScript."""
    return print_template_snippet(p, snippet)


def forbids_bare_key(p: Printer, key: Node) -> bool:
    """Whether a key that JavaScript would take as a name is none to the dialect."""
    return not is_script(p.form) and not is_plain_ascii(key)
