# compiled
"""The arguments of a call: on one line, one to a line, or with the first or the last one hugged."""

from fastlex.js.kinds import Kind
from fastlex.node import Field, Node
from fmt.js.arrays import is_number_list
from fmt.js.comments.printing import print_dangling_inside
from fmt.js.comments.queries import has_dangling, has_leading, has_trailing
from fmt.js.dispatch import print_in_role, print_node
from fmt.js.embedded import hugs_brackets
from fmt.js.hooks import forbids_comma_after
from fmt.js.printer import HUGGED_FIRST, HUGGED_LAST, Printer
from fmt.js.shapes import is_cast, is_function_expression, is_jsx, without_non_null
from fmt.js.simplicity import can_follow_hugged_function
from fmt.layout.doc import (
    Doc,
    break_parent,
    choice,
    group,
    hardline,
    if_break,
    indent,
    join,
    line,
    line_suffix_boundary,
    softline,
    will_break,
)


def print_call_suffix(p: Printer, call: Node) -> Doc:
    """Print all that follows a callee: `?.`, type arguments and arguments."""
    return [
        "?." if call.optional else "",
        print_node(p, call.type_arguments),
        line_suffix_boundary if call.type_arguments.comments and call.arguments else "",
        print_arguments(p, call),
    ]


def print_arguments_on_one_line(p: Printer, call: Node) -> Doc:
    parts: list[Doc] = []
    for argument in call.arguments:
        parts.append(print_node(p, argument))
    return ["(", join(", ", parts), ")"]


def print_arguments(p: Printer, call: Node) -> Doc:
    first = call.arguments[0]
    if not first:
        return group(["(", print_dangling_inside(p, call), ")"]) if has_dangling(call) else "()"
    if _is_hook_with_dependencies(first):
        return print_arguments_on_one_line(p, call)
    last = first
    leading: list[Doc] = []
    has_blank_line = False
    while last.next:
        blank_line = p.blank_line_follows(last)
        has_blank_line = has_blank_line or blank_line
        leading += [print_node(p, last), ",", [hardline, hardline] if blank_line else line]
        last = last.next
    comma = "," if p.comma_in_calls and _takes_trailing_comma(call, last) else ""
    every: Doc = [leading, print_node(p, last)]
    if has_blank_line or (last is not first and _composes_functions(call)):
        return _one_per_line(every, comma)
    if _should_hug_first(p, first):
        return _hug(p, first, "", [", ", print_node(p, last)], _one_per_line(every, comma))
    if _should_hug_last(p, last):
        return _hug(p, last, leading, "", _one_per_line(every, comma))
    printed: Doc = ["(", indent([softline, every]), if_break(comma), softline, ")"]
    return printed if starts_curried_call(call) else group(printed, will_break(every))


def _takes_trailing_comma(call: Node, last: Node) -> bool:
    return call.kind in (Kind.CallExpression, Kind.NewExpression) and not forbids_comma_after(last)


def _one_per_line(arguments: Doc, comma: Doc) -> Doc:
    return group(["(", indent([line, arguments, comma]), line, ")"], True)


def _hug(p: Printer, argument: Node, before: Doc, after: Doc, one_per_line: Doc) -> Doc:
    """Let one argument break inside itself, while the others stay on the lines of its brackets."""
    if will_break(before) or will_break(after):
        return one_per_line
    outer = p.cannot_hug
    p.cannot_hug = False
    hugged = print_in_role(p, argument, HUGGED_FIRST if argument.next else HUGGED_LAST)
    cannot_hug = p.cannot_hug
    p.cannot_hug = outer
    if cannot_hug:
        return one_per_line
    layouts: list[Doc] = []
    if not will_break(hugged):
        layouts.append(["(", before, hugged, after, ")"])
    layouts += [["(", before, group(hugged, True), after, ")"], one_per_line]
    return [break_parent if will_break(hugged) else "", choice(layouts)]


def _should_hug_first(p: Printer, first: Node) -> bool:
    second = first.next
    if not second or second.next or first.comments:
        return False
    if not is_function_expression(first) or first.body.kind != Kind.BlockStatement:
        return False
    return can_follow_hugged_function(p, second) and not _can_expand(second)


def _should_hug_last(p: Printer, last: Node) -> bool:
    if not last.previous and hugs_brackets(p, last):
        return True
    if not _can_expand(last) or has_leading(last) or has_trailing(last):
        return False
    before = last.previous
    if not before:
        return True
    if last.kind == Kind.ArrayExpression:
        follows_lone_arrow = before.kind == Kind.ArrowFunctionExpression and not before.previous
        if follows_lone_arrow or is_number_list(p, last):
            return False
    return before.kind != last.kind


def _can_expand(node: Node) -> bool:
    while is_cast(node) or node.kind == Kind.TSTypeAssertion:
        node = node.expression
    if node.kind in (Kind.ObjectExpression, Kind.ArrayExpression):
        return bool(node.first_child) or bool(node.comments)
    if node.kind != Kind.ArrowFunctionExpression:
        return is_function_expression(node)
    body = node.body
    if (
        without_non_null(body).kind == Kind.CallExpression
        or body.kind == Kind.ConditionalExpression
    ):
        return True
    while body.kind == Kind.ArrowFunctionExpression:
        body = body.body
    return is_jsx(body) or body.kind in (
        Kind.BlockStatement,
        Kind.ObjectExpression,
        Kind.ArrayExpression,
    )


def _is_hook_with_dependencies(first: Node) -> bool:
    """Whether the arguments are those of `useEffect(() => {}, [a, b])`, perhaps after a ref."""
    callback = first.next if first.kind == Kind.Identifier else first
    dependencies = callback.next
    return (
        callback.kind == Kind.ArrowFunctionExpression
        and not callback.params
        and callback.body.kind == Kind.BlockStatement
        and dependencies.kind == Kind.ArrayExpression
        and not dependencies.next
        and not (first.comments or callback.comments or dependencies.comments)
    )


def _composes_functions(call: Node) -> bool:
    """Whether two arguments are functions, or one is a call with one: `pipe(a, map(() => b))`."""
    if call.parent.kind == Kind.Decorator:
        return False
    functions = 0
    for argument in call.arguments:
        functions += is_function_expression(argument)
        if without_non_null(argument).kind == Kind.CallExpression:
            for inner in without_non_null(argument).arguments:
                if is_function_expression(inner):
                    return True
    return functions > 1


def starts_curried_call(call: Node) -> bool:
    """Whether the call's result is called with fewer arguments, as in `connect(a, b, c)(d)`."""
    outer = call.parent
    return (
        call.field == Field.callee
        and call.kind == Kind.CallExpression
        and outer.kind == Kind.CallExpression
        and 0 < len(outer.arguments) < len(call.arguments)
    )
