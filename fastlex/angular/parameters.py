# compiled
"""The parameters of a block, as in `@for (hero of heroes; track hero.id; let i = $index)`.

Each is an `HTMLValue`. If it ends in an expression, that is a snippet among its `parts`.
"""

from enum import IntEnum, auto

from fastlex.angular.block_sorts import Block, sort_named
from fastlex.angular.scanning import (
    skip_keyword,
    skip_name,
    skip_spaces,
    skip_spaces_back,
    step_over_string,
    take_mark,
)
from fastlex.html.kinds import Kind
from fastlex.html.state import Parser
from fastlex.html.tokens import Token
from fastlex.node import Node
from fastlex.snippet_forms import Form
from fastlex.tree import Tree


class Role(IntEnum):
    Unknown = 0
    Subject = auto()  # an expression and nothing else
    Alias = auto()  # `as user`
    Loop = auto()  # `hero of heroes`
    Track = auto()
    Variables = auto()  # `let i = $index, n = $count`
    Condition = auto()  # `when ready`
    Trigger = auto()  # `on idle`, `hydrate never`
    Delay = auto()  # `minimum 1s`, `after 1s`


def parameters_end(tree: Tree, position: int) -> int:
    """Where the `)` is that ends a list of parameters, or else the end of the source."""
    while position < tree.size and tree.byte(position) != ord(")"):
        position = _parameter_end(tree, position)
        position += tree.byte(position) == ord(";")
    return position


def _parameter_end(tree: Tree, position: int) -> int:
    depth = 0
    while position < tree.size:
        byte = tree.byte(position)
        depth += (byte == ord("(")) - (byte == ord(")"))
        if byte == ord(";") or depth < 0:
            break
        position = step_over_string(tree, position, tree.size)
    return position


def read_parameters(p: Parser, tag: Node, opener: int, closer: int) -> None:
    take_mark(p, opener)
    while p.previous_end <= closer:
        start = skip_spaces(p.tree, p.previous_end, closer)
        end = _parameter_end(p.tree, start)
        if start < end:
            _read_parameter(p, tag, start, skip_spaces_back(p.tree, start, end))
        take_mark(p, end)


def _read_parameter(p: Parser, tag: Node, start: int, end: int) -> None:
    p.skip_to(Token.Whitespace, start)
    p.offer(Token.Value, end)
    parameter = p.start(Kind.HTMLValue)
    tag.params.append(parameter)
    code = _expression_start(p.tree, parameter)
    if code:
        p.add_part(parameter, p.tree.new_node(Kind.HTMLSnippet, code, end), Token.Snippet)
    p.take()


def role_of(tree: Tree, parameter: Node) -> int:
    """The `Role` of a parameter, by its block, its place and its first words."""
    sort, start, end = sort_named(tree, parameter.parent.name), parameter.start, parameter.end
    if sort in (Block.If, Block.ElseIf) and parameter.previous:
        name = skip_keyword(tree, start, end, "as")
        return Role.Alias if name and skip_name(tree, name) == end else Role.Unknown
    if sort in (Block.If, Block.ElseIf, Block.Switch, Block.Case, Block.DefaultNever):
        return Role.Unknown if parameter.previous else Role.Subject
    if sort == Block.For and not parameter.previous:
        return Role.Loop if _iterable_start(tree, parameter) else Role.Unknown
    if sort == Block.For and skip_keyword(tree, start, end, "let"):
        return Role.Variables
    if sort == Block.For:
        return Role.Track if skip_keyword(tree, start, end, "track") else Role.Unknown
    if sort == Block.Defer:
        return _role_of_trigger(tree, parameter)
    is_after = sort == Block.Loading and skip_keyword(tree, start, end, "after") != 0
    has_minimum = sort in (Block.Placeholder, Block.Loading)
    is_minimum = has_minimum and skip_keyword(tree, start, end, "minimum") != 0
    return Role.Delay if is_after or is_minimum else Role.Unknown


def _role_of_trigger(tree: Tree, parameter: Node) -> int:
    start, end = _trigger_start(tree, parameter), parameter.end
    if skip_keyword(tree, start, end, "when"):
        return Role.Condition
    is_never = tree.has_text(parameter.start, "hydrate") and tree.has_text(start, "never")
    return Role.Trigger if is_never or skip_keyword(tree, start, end, "on") else Role.Unknown


def _trigger_start(tree: Tree, parameter: Node) -> int:
    start, end = parameter.start, parameter.end
    after_prefetch = skip_keyword(tree, start, end, "prefetch")
    return after_prefetch or skip_keyword(tree, start, end, "hydrate") or start


def _iterable_start(tree: Tree, parameter: Node) -> int:
    """Where the `heroes` of `hero of heroes` starts, or zero. All may stand in parentheses."""
    start = parameter.start
    while tree.byte(start) == ord("("):
        start = skip_spaces(tree, start + 1, parameter.end)
    name_end = skip_name(tree, start)
    keyword = skip_spaces(tree, name_end, parameter.end)
    return skip_keyword(tree, keyword, parameter.end, "of") if start < name_end < keyword else 0


def _expression_start(tree: Tree, parameter: Node) -> int:
    role, start, end = role_of(tree, parameter), parameter.start, parameter.end
    if role == Role.Loop and tree.byte(start) != ord("("):
        return _iterable_start(tree, parameter)
    if role == Role.Track:
        return skip_keyword(tree, start, end, "track")
    if role == Role.Condition:
        return skip_keyword(tree, _trigger_start(tree, parameter), end, "when")
    return start if role == Role.Subject else 0


def is_sole_subject(tree: Tree, parameter: Node) -> bool:
    """Whether all between the parentheses of a block is one expression."""
    return not parameter.next and role_of(tree, parameter) == Role.Subject


def form_of_parameter(tree: Tree, parameter: Node) -> int:
    if is_sole_subject(tree, parameter):
        return Form.Binding | Form.Expands
    is_tracked = role_of(tree, parameter) == Role.Track
    return Form.Binding | Form.AsOperand | (Form.LacksPipes if is_tracked else 0)
