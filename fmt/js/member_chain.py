# compiled
"""Chains such as `a.b().c().d()`, which break before each `.` once they are long or complex.

The links are the nodes from the chain's head outwards, each the parent of the one before. They
form segments: the head with what clings to it, and then one segment for each line.
"""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node, byte_of
from fmt.js.arguments import print_call_suffix, starts_curried_call
from fmt.js.comments.printing import with_comments
from fmt.js.comments.queries import has_leading, has_trailing
from fmt.js.dispatch import print_node
from fmt.js.members import print_lookup
from fmt.js.parentheses import needs_parentheses
from fmt.js.printer import Printer
from fmt.js.shapes import is_function_expression
from fmt.js.simplicity import SIMPLE_DEPTH, is_simple_argument
from fmt.layout.doc import Doc, break_parent, choice, group, hardline, indent, will_break
from fmt.source import next_token_start

MANY_CALLS = 3


def print_member_chain(p: Printer, call: Node) -> Doc:
    head = _find_head(p, call)
    last = _end_of_first_segment(head, call)
    opening: Doc = [print_node(p, head), _print_links(p, head, last, call)]
    if last is not call and _keeps_first_call(p, head, last, call):
        before = last
        last = _end_of_segment(last, call)
        opening = [opening, _print_links(p, before, last, call)]
    blank_line_first = last.kind != Kind.CallExpression and _blank_line_follows(p, last)
    segments: list[Doc] = []
    lines: list[Doc] = []
    breaks_early = will_break(opening)
    while last is not call:
        breaks_early = breaks_early or will_break(segments)
        before = last
        last = _end_of_segment(last, call)
        segments.append(_print_links(p, before, last, call))
        lines += [hardline, segments[-1]]
    one_line: Doc = [opening, segments]
    has_comments = _has_comments_between_links(head, call)
    if len(segments) <= 1 and not has_comments and not _has_blank_line(p, head, call):
        return one_line if starts_curried_call(call) else group(one_line)
    call.member_chain = True
    expanded: Doc = [opening, hardline if blank_line_first else "", indent(lines)]
    if has_comments or breaks_early or _is_complex(p, head, call, will_break(one_line)):
        return group(expanded)
    layouts: list[Doc] = [one_line, group(expanded)]
    return [break_parent if will_break(one_line) else "", choice(layouts)]


def _find_head(p: Printer, call: Node) -> Node:
    node = call.callee
    while _is_link(node) and not needs_parentheses(p, node):
        node.ignored = False  # a link has no text of its own to keep
        node = node.first_child
    return node


def _is_link(node: Node) -> bool:
    if node.kind == Kind.CallExpression:
        return node.callee.kind in (Kind.MemberExpression, Kind.CallExpression)
    return node.kind in (Kind.MemberExpression, Kind.TSNonNullExpression)


def _is_numeric_index(link: Node) -> bool:
    return link.kind == Kind.MemberExpression and link.property.kind == Kind.NumericLiteral


def _end_of_first_segment(head: Node, call: Node) -> Node:
    """The last link of a chain's first segment: `a()[0]`, or the `this.a.b` of `this.a.b.c()`."""
    last = head
    while last is not call and (
        last.parent.kind != Kind.MemberExpression or _is_numeric_index(last.parent)
    ):
        last = last.parent
    if head.kind not in (Kind.CallExpression, Kind.ImportExpression):
        while (
            last is not call
            and last.parent.kind == last.parent.parent.kind == Kind.MemberExpression
        ):
            last = last.parent
    return last


def _end_of_segment(before: Node, call: Node) -> Node:
    """The last link of the next segment, which is accesses and then calls: `.a.b()()[0]`."""
    last = before.parent
    has_call = False
    while last is not call and not has_trailing(last):
        has_call = has_call or last.kind == Kind.CallExpression
        link = last.parent
        if has_call and link.kind == Kind.MemberExpression and not _is_numeric_index(link):
            break
        last = link
    return last


def _print_links(p: Printer, before: Node, last: Node, call: Node) -> Doc:
    parts: list[Doc] = []
    link = before
    while link is not last:
        link = link.parent
        if link.kind == Kind.MemberExpression:
            printed = print_lookup(p, link)
        else:
            printed = print_call_suffix(p, link) if link.kind == Kind.CallExpression else "!"
        parts.append(
            with_comments(p, link, printed) if link.comments and link is not call else printed
        )
        if link.kind == Kind.CallExpression and link is not call and _blank_line_follows(p, link):
            parts.append(hardline)
    return parts


def _keeps_first_call(p: Printer, head: Node, last: Node, call: Node) -> bool:
    """Whether the first call stays on the first line: `this.a()`, `Object.keys()`, `z.string()`."""
    following = last.parent
    if has_trailing(last) or (following.comments and following is not call):
        return False
    if last is not head:
        if last.kind != Kind.MemberExpression or last.property.kind != Kind.Identifier:
            return False
        return _is_factory(last.property) or following.computed
    if head.kind != Kind.Identifier:
        return head.kind == Kind.ThisExpression
    is_statement = call.field == Field.expression and call.parent.kind == Kind.ExpressionStatement
    is_short = is_statement and head.length <= p.style.tab_width
    return is_short or _is_factory(head) or following.computed


def _is_factory(name: Node) -> bool:
    """Whether a name is capitalized, or nothing but `$` and `_`."""
    for index in range(name.length):
        if byte_of(name, index) not in (ord("$"), ord("_")):
            return ord("A") <= byte_of(name, 0) <= ord("Z")
    return True


def _blank_line_follows(p: Printer, link: Node) -> bool:
    if p.tree.byte(link.end) == ord("."):
        return False
    position = next_token_start(p.tree, link.end)
    if p.tree.byte(position) == ord(")"):
        return p.blank_line_from(position + 1)
    return p.blank_line_follows(link)


def _has_blank_line(p: Printer, head: Node, call: Node) -> bool:
    link = call.callee
    while link is not head:
        if link.kind == Kind.CallExpression and _blank_line_follows(p, link):
            return True
        link = link.first_child
    return False


def _has_comments_between_links(head: Node, call: Node) -> bool:
    link = call.callee
    while link is not head:
        if has_leading(link) or has_trailing(link):
            return True
        link = link.first_child
    return has_trailing(head)


def _is_complex(p: Printer, head: Node, call: Node, last_breaks: bool) -> bool:
    """Whether a chain must break for its calls.

    It must if they are many and an argument is not simple, or if a callback comes before a call
    that breaks.
    """
    calls = 0
    link = call
    while link is not head.first_child:
        calls += link.kind == Kind.CallExpression
        link = link.first_child
    link = call
    while link is not head.first_child:
        if link.kind == Kind.CallExpression:
            for argument in link.arguments:
                if calls >= MANY_CALLS and not is_simple_argument(p, argument, SIMPLE_DEPTH):
                    return True
                if last_breaks and link is not call and is_function_expression(argument):
                    return True
        link = link.first_child
    return False
