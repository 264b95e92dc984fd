# compiled
"""Reports the blocks that Angular refuses, though they can be formatted."""

from fastlex.angular.block_sorts import Block, continues, sort_of
from fastlex.angular.parameters import Role, role_of
from fastlex.angular.scanning import skip_keyword, skip_name, skip_spaces
from fastlex.html.kinds import Kind
from fastlex.html.state import Parser
from fastlex.node import Node, byte_of, slice_spells
from fastlex.tree import Tree

UNKNOWN = "There is no block `@{text}`"
DETACHED = "`@{text}` does not follow a block that it can continue"
OUTSIDE_SWITCH = "`@{text}` can stand only directly in a `@switch`"
REPEATED = "There can be only one `@{text}` here"
NO_SUBJECT = "`@{text}` needs an expression in parentheses"
NO_LOOP = "`@{text}` must start as in `@for (item of items; track item.id)`"
NO_TRACK = "`@{text}` needs a `track`, as in `@for (item of items; track item.id)`"
UNKNOWN_PARAMETER = "This block takes no parameter like {found}"
REPEATED_PARAMETER = "This block already has a parameter like {found}"
BAD_VARIABLES = (
    "Each variable must be set to `$index`, `$count`, `$first`, `$last`, `$even` or `$odd`"
)
NO_CASE = "A `@switch` can hold only `@case` and `@default`"


def check_block(p: Parser, block: Node) -> None:
    """Check the place and the parameters of a block that has just been opened."""
    sort, tag = sort_of(p.tree, block), block.opening_element
    message = _misplacement(p.tree, block, sort) if sort else UNKNOWN
    if sort == Block.ElseIf and _holds_line_break(tag.name):
        message = "The words of `@else if` must stand on one line"
    if message:
        p.complain(tag.name, message)
    elif sort != Block.Content:
        _check_parameters(p, tag, sort)


def _holds_line_break(name: Node) -> bool:
    for index in range(name.length):
        if byte_of(name, index) == ord("\n"):
            return True
    return False


def _misplacement(tree: Tree, block: Node, sort: int) -> str:
    """What is wrong with the place of a block, if anything."""
    before = _sibling_before(block)
    if _is_case(sort):
        if sort_of(tree, block.parent) != Block.Switch:
            return OUTSIDE_SWITCH
        while sort != Block.Case and sort_of(tree, before) == Block.Case:
            before = _sibling_before(before)
        return REPEATED if sort != Block.Case and _is_case(sort_of(tree, before)) else ""
    if sort in (Block.If, Block.For, Block.Switch, Block.Content, Block.Defer):
        return ""
    if not continues(sort, sort_of(tree, before)):
        return DETACHED
    while sort_of(tree, before) >= Block.Placeholder and sort_of(tree, before) != sort:
        before = _sibling_before(before)
    return REPEATED if sort >= Block.Placeholder and sort_of(tree, before) == sort else ""


def _sibling_before(node: Node) -> Node:
    node = node.previous
    while node.kind == Kind.HTMLComment:
        node = node.previous
    return node


def _is_case(sort: int) -> bool:
    return sort in (Block.Case, Block.Default, Block.DefaultNever)


def _check_parameters(p: Parser, tag: Node, sort: int) -> None:
    roles = 0  # a bit for each that has been seen
    for parameter in tag.params:
        role = role_of(p.tree, parameter)
        if role == Role.Unknown and sort == Block.For and not parameter.previous:
            break
        if role == Role.Unknown:
            p.complain(parameter, UNKNOWN_PARAMETER)
        elif role in (Role.Alias, Role.Track) and roles & 1 << role:
            p.complain(parameter, REPEATED_PARAMETER)
        elif role == Role.Variables and not _names_loop_variables(p.tree, parameter):
            p.complain(parameter, BAD_VARIABLES)
        roles |= 1 << role
    if sort == Block.For and not roles & 1 << Role.Track:
        p.complain(tag.name, NO_TRACK if roles else NO_LOOP)
    elif sort in (Block.If, Block.ElseIf, Block.Switch, Block.Case) and not roles:
        p.complain(tag.name, NO_SUBJECT)


def _names_loop_variables(tree: Tree, parameter: Node) -> bool:
    """Whether a parameter is like `let i = $index, n = $count`."""
    end = parameter.end
    position = skip_keyword(tree, parameter.start, end, "let")
    while True:
        equals = skip_spaces(tree, skip_name(tree, position), end)
        value = skip_spaces(tree, equals + 1, end)
        value_end = skip_name(tree, value)
        if equals == position or tree.byte(equals) != ord("="):
            return False
        if not _is_loop_variable(parameter, value - parameter.start, value_end - parameter.start):
            return False
        comma = skip_spaces(tree, value_end, end)
        if comma == end or tree.byte(comma) != ord(","):
            return comma == end
        position = skip_spaces(tree, comma + 1, end)


def _is_loop_variable(text: Node, start: int, end: int) -> bool:
    return (
        slice_spells(text, start, end, "$index")
        or slice_spells(text, start, end, "$count")
        or slice_spells(text, start, end, "$first")
        or slice_spells(text, start, end, "$last")
        or slice_spells(text, start, end, "$even")
        or slice_spells(text, start, end, "$odd")
    )


def check_cases(p: Parser, switch: Node) -> None:
    for child in switch.children:
        if child.kind != Kind.HTMLComment and not _is_case(sort_of(p.tree, child)):
            p.complain(child.opening_element or child, NO_CASE)
