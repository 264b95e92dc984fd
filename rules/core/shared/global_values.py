"""Follows a global such as `JSON` to where it is used: through `globalThis`, and other names."""

from collections.abc import Collection, Iterator

from lint import Context, Node
from lint.js.analysis import scopes_of
from lint.js.globals import is_known_global
from lint.js.literals import property_name
from lint.js.navigation import is_global
from lint.js.remembering import per_argument
from lint.js.scopes import Variable
from lint.js.templates import TYPE_WRAPPERS

GLOBAL_OBJECTS = ("globalThis", "global", "self", "window")
NAME_KINDS = ("Identifier", "StringLiteral", "TemplateLiteral")  # as in `a.b` and `a["b"]`
CALLS = ("CallExpression", "NewExpression")


def spellings_of(*names: str) -> list[str]:
    """The words of the `NAME_KINDS` that give these names."""
    return [f"{quote}{name}{quote}" for name in names for quote in ("", "'", '"', "`")]


def is_global_object(context: Context, node: Node, names: Collection[str] = GLOBAL_OBJECTS) -> bool:
    """Whether a node is `window`, `window.window` or the like, and the environment has that."""
    while node.kind == "MemberExpression" and property_name(node) in names:
        node = node.object
    return is_global(context, node, *names) and is_known_global(context, node.word)


def calls_of_global(context: Context, name: Node) -> Iterator[Node]:
    """The calls, with or without `new`, that one mention of a global's name leads to."""
    pending, seen = _first_holders(context, name), _followed(context, context.choice.rule.name)
    while pending:
        value = pending.pop()
        if value not in seen:
            seen.add(value)
            if value.field == "callee":
                yield value.parent
            pending += _next_holders(context, value)


@per_argument
def _followed(context: Context, rule_name: str) -> set[Node | Variable]:
    """The expressions and variables that a rule has followed already, from any mention."""
    return set()


def _first_holders(context: Context, name: Node) -> list[Node]:
    parent = name.parent
    if name.field == "property":
        is_member = property_name(parent) and is_global_object(context, parent.object)
        return [parent] if is_member else []
    if parent.parent.kind == "ObjectPattern":
        source = parent.parent.parent.init or parent.parent.parent.right
        is_key = property_name(parent) == name.text.strip("'\"`")
        return (
            _reads_of(context, parent.value) if is_key and is_global_object(context, source) else []
        )
    return [name] if name.field != "key" and is_global(context, name, name.word) else []


def _next_holders(context: Context, value: Node) -> list[Node]:
    """The expressions that may have the same value because this one has it."""
    parent, kind = value.parent, value.parent.kind
    if kind == "ConditionalExpression":
        return [] if value.field == "test" else [parent]
    if kind == "SequenceExpression":
        return [] if value.next else [parent]
    if kind == "VariableDeclarator" and value.field == "init":
        return _reads_of(context, parent.id)
    if kind in ("AssignmentExpression", "AssignmentPattern") and value.field == "right":
        return [parent, *_reads_of(context, parent.left)]
    return (
        [parent] if kind in ("LogicalExpression", "ParenthesizedExpression", *TYPE_WRAPPERS) else []
    )


def _reads_of(context: Context, target: Node) -> list[Node]:
    variable = scopes_of(context).variable_of(target.left or target)
    followed = _followed(context, context.choice.rule.name)
    if not variable or variable in followed:
        return []
    followed.add(variable)
    return [each.identifier for each in variable.references if each.is_read]
