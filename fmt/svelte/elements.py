# compiled
"""Elements and components.

Content goes on lines of its own if it does not fit. Where that whitespace would show, a bracket
hugs the content, and the line breaks inside the tag:

    <b
      >bold</b
    >
"""

from fastlex.characters import is_space
from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.node import Node
from fastlex.svelte.elements import holds_raw_text
from fastlex.svelte.names import has_name, is_page_title, is_void_name
from fastlex.svelte.word_lists import is_listed
from fmt.html.printer import Printer
from fmt.layout.doc import Doc, group, hardline, indent, line, softline, text_of
from fmt.svelte.attributes import print_attributes
from fmt.svelte.children import print_children, staying_from
from fmt.svelte.raw_text import print_raw_element
from fmt.svelte.whitespace import Gap, Mode, gap_at_end, gap_at_start, is_inline, mode_within


def is_single_tag(element: Node) -> bool:
    """Whether an element is printed with no closing tag."""
    if element.opening_element.self_closing or is_void_name(name_of(element)):
        return True
    return not element.children and is_listed(name_of(element), "svelte:options svelte:window")


def print_element(p: Printer, element: Node, outer_mode: int) -> Doc:
    name, same_line = text_of(name_of(element)), p.style.bracket_same_line
    if is_single_tag(element):
        attributes = print_attributes(p, element, "" if same_line else line)
        return group(["<", name, attributes, " />" if same_line else "/>"])
    if holds_raw_text(element):
        return print_raw_element(p, element)
    mode = mode_within(p, element, outer_mode)
    start, end = gap_at_start(p.tree, element), gap_at_end(p.tree, element)
    is_empty = not element.children and not (start and mode & Mode.Everything)
    may_hug = _may_hug(p, element, mode, is_empty)
    hugs_start = may_hug and not start
    keeps_bracket = same_line or mode & Mode.Everything != 0 or (hugs_start and not is_empty)
    opening: Doc = ["<", name]
    if element.opening_element.attributes:
        opening = [opening, print_attributes(p, element, "" if keeps_bracket else softline)]
    if is_empty:
        return group([opening, _print_empty(p, element, mode, hugs_start)])
    return group([opening, _print_content(p, element, mode, hugs_start, may_hug and not end)])


def _may_hug(p: Printer, element: Node, mode: int, is_empty: bool) -> bool:
    if element.is_block or has_name(element, "svelte:boundary"):
        return False
    if is_empty or p.style.strict_html_whitespace or mode & (Mode.Edges | Mode.Everything):
        return True
    return is_page_title(element) and not p.style.ignore_html_whitespace


def _keeps_spaces(element: Node, mode: int) -> bool:
    """Whether a space at either end of the content stays, if all fits on one line."""
    return is_inline(element) or (mode & Mode.Edges != 0 and not element.is_block)


def _print_empty(p: Printer, element: Node, mode: int, hugs: bool) -> Doc:
    name = text_of(name_of(element))
    inside: Doc = ""
    if gap_at_start(p.tree, element) and _keeps_spaces(element, mode):
        inside = line
    elif p.style.bracket_same_line and not mode & Mode.Everything:
        inside = softline
    if not hugs:
        return [">", inside, "</", name, ">"]
    before_bracket = _before_last_bracket(p, element) if p.style.bracket_same_line else ""
    return [group([softline, group([">", inside, "</", name])]), before_bracket, ">"]


def _print_content(p: Printer, element: Node, mode: int, hugs_start: bool, hugs_end: bool) -> Doc:
    """Print all from the `>` of the opening tag on."""
    body = print_children(p, element, mode)
    closing: Doc = ["</", text_of(name_of(element))]
    if hugs_start and hugs_end:
        hugged = group(indent([softline, group([">", body, closing])]))
        return [hugged, _before_last_bracket(p, element), ">"]
    if hugs_start:
        after = _print_edge(element, gap_at_end(p.tree, element), mode)
        return [indent([softline, group([">", body])]), after, closing, ">"]
    is_open = _stays_open(p, element, mode)
    before = hardline if is_open else _print_edge(element, gap_at_start(p.tree, element), mode)
    if hugs_end:
        return [
            ">",
            indent([before, group([body, closing])]),
            _before_last_bracket(p, element),
            ">",
        ]
    after = hardline if is_open else _print_edge(element, gap_at_end(p.tree, element), mode)
    return [">", indent([before, body]), after, closing, ">"]


def _print_edge(element: Node, gap: int, mode: int) -> Doc:
    if mode & Mode.Everything:
        return ""
    return line if gap and _keeps_spaces(element, mode) else softline


def _stays_open(p: Printer, element: Node, mode: int) -> bool:
    """Whether content that starts on a new line stays there, as all but a lone text does."""
    if mode & Mode.Everything or gap_at_start(p.tree, element) < Gap.Line:
        return False
    first = element.children[0]
    if first.kind == Kind.HTMLText and not first.next:
        return False
    return gap_at_end(p.tree, element) != Gap.Nothing or not is_inline(element)


def _before_last_bracket(p: Printer, element: Node) -> Doc:
    """The break in a closing tag, which `bracketSameLine` omits if a line can break after it."""
    ends_block = element.parent.is_block and not element.next
    ends_markup = element.parent is p.tree.root and not staying_from(element.next)
    can_break_after = ends_block or ends_markup or is_space(p.tree.byte(element.end))
    return "" if p.style.bracket_same_line and can_break_after else softline
