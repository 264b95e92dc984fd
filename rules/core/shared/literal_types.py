"""Whether TypeScript would notice that a variable has become a `const`.

After `let n = 1` the type of `n` is `number`, and after `const n = 1` it is `1`. That makes
`n === 2` an error, and so it does any comparison that the narrower type is handed on to.
"""

from lint import Context, Node, per_file
from lint.js.analysis import scopes_of
from lint.js.exposure import may_be_read_unseen
from lint.js.literals import LITERALS
from lint.js.navigation import EQUALITY, FUNCTIONS, PATTERNS, is_global, own_returns
from lint.js.remembering import outermost, per_argument
from lint.js.scopes import Variable
from rules.core.shared.narrowing import condition_around, is_assertion

NO, PERHAPS, YES = range(3)
FARTHEST = 8  # steps through variables and operands, after which the worst is assumed

# The type of each of these is made from those of its operands.
PASS_ON = (
    "AwaitExpression",
    "ConditionalExpression",
    "LogicalExpression",
    "ParenthesizedExpression",
    "SequenceExpression",
    "TSNonNullExpression",
    "TSSatisfiesExpression",
    "TemplateLiteral",
)
# These take a value and hand on nothing of its type.
CONSUMERS = ("BinaryExpression", "ExpressionStatement", "ThrowStatement", "UnaryExpression")
PLAIN_GLOBALS = "Boolean JSON Math Number String console isNaN parseFloat parseInt setTimeout"


def would_show_narrower_type(context: Context, variable: Variable) -> bool:
    """Whether `const` may give a variable a literal's type, and some use may then be an error.

    Where it surely does, a use that hands the type on, out of sight, is enough.
    """
    is_literal = _has_literal_type(context, variable, FARTHEST)
    if is_literal == NO:
        return False
    return _is_shown(context, variable, FARTHEST) >= (PERHAPS if is_literal == YES else YES)


def _has_literal_type(context: Context, variable: Variable, steps: int) -> int:
    known = _known_types(context)
    if variable not in known:
        known[variable] = _is_declared_literal(context, variable, steps)
    return known[variable]


@per_file
def _known_types(context: Context) -> dict[Variable, int]:
    return {}


def _is_declared_literal(context: Context, variable: Variable, steps: int) -> int:
    declaration = variable.declarations[0]
    name = declaration.identifier
    if declaration.kind == "Import":
        return YES if name.word[0].isupper() else PERHAPS
    if declaration.kind not in ("Let", "Const", "Var") or name.type_annotation:
        return NO
    if name.field != "id":
        default = name.parent.right if name.parent.kind in PATTERNS else None
        return _is_literal(context, default, steps) if default else NO
    return _is_literal(context, name.parent.init, steps)


def _is_literal(context: Context, value: Node, steps: int) -> int:
    """Whether a value has a type that `let` widens."""
    kind = value.kind
    if not steps or kind == "TemplateLiteral" or is_global(context, value.callee, "Symbol"):
        return YES
    if kind in PASS_ON or (kind == "UnaryExpression" and value.operator in ("-", "+", "!")):
        operands = [each for each in value.child_nodes if each.field != "test"]
        return max(_is_literal(context, each, steps - 1) for each in operands)
    if kind == "AssignmentExpression":
        return _is_literal(context, value.right, steps - 1)
    if kind == "Identifier":
        variable = scopes_of(context).variable_of(value)
        return _has_literal_type(context, variable, steps - 1) if variable else NO
    if kind == "MemberExpression":  # of an enum, a namespace or a `readonly` field
        return YES if value.first_token.text[0].isupper() else PERHAPS
    if kind == "CallExpression":  # a generic function may return the type of an argument
        arguments = (_is_literal(context, each, steps - 1) for each in value.arguments)
        return PERHAPS if any(arguments) else NO
    return YES if kind in LITERALS and kind != "RegExpLiteral" else NO


def _is_shown(context: Context, variable: Variable, steps: int) -> int:
    """YES if a use would report a literal's type, and PERHAPS if one takes it out of sight."""
    known = _known_showings(context)
    if variable not in known:
        known[variable] = PERHAPS  # which is the answer for a cycle, or too long a chain
        if steps:
            names = [use.identifier for use in variable.references if use.is_read]
            # After `if (!text)`, a `const` with some text is `never`, and has no members.
            is_tested = any(condition_around(context, each) for each in names)
            may_be_never = is_tested and any(n.field == "object" for n in names)
            is_out_of_sight = variable.is_exported or may_be_read_unseen(context, variable)
            least = PERHAPS if is_out_of_sight or may_be_never else NO
            known[variable] = max([least, *(_shows(context, each, steps) for each in names)])
    return known[variable]


@per_file
def _known_showings(context: Context) -> dict[Variable, int]:
    return {}


def _shows(context: Context, use: Node, steps: int) -> int:
    value = outermost(context, use, _passes_type_on)
    user = value.parent
    if user.kind in ("TSTypeQuery", "SwitchStatement", "SwitchCase") or user.operator in EQUALITY:
        return YES
    if user.computed and value.field in ("key", "property"):
        return YES
    if user.kind == "VariableDeclarator":
        alias = scopes_of(context).variable_of(user.id)
        is_widened = not alias or user.id.type_annotation or user.parent.operator != "const"
        return _is_shown(context, alias, steps - 1) if alias and not is_widened else NO
    is_consumed = user.kind in CONSUMERS or value.field in ("test", "object")
    return NO if is_consumed or _is_only_received(context, value) else PERHAPS


def _passes_type_on(value: Node) -> bool:
    return value.field != "test" and (value.parent.kind in PASS_ON or value.parent.operator == "!")


def _is_only_received(context: Context, value: Node) -> bool:
    """Whether a value goes to a place whose type does not depend on the value's."""
    user = value.parent
    if user.kind == "ArrayExpression" or (user.kind == "Property" and value.field == "value"):
        whole = user.parent if user.kind == "Property" else user
        return whole.field == "init" or _is_only_received(context, whole)  # members are widened
    if user.kind == "JSXExpressionContainer":
        return user.field == "children" or user.parent.parent.name.word[:1].islower()
    if user.kind == "AssignmentExpression":
        return user.parent.kind == "ExpressionStatement"
    if user.kind == "ReturnStatement" or user.kind in FUNCTIONS:
        return _has_own_result_type(context, value)
    return value.field == "arguments" and _ignores_argument_types(context, user)


def _has_own_result_type(context: Context, result: Node) -> bool:
    """Whether the type of the function that returns a value stays the same.

    A function's result is widened too, if it is one literal and no caller gives it a type.
    """
    function = result.ancestor(*FUNCTIONS)
    if function.return_type:
        return True
    variable = scopes_of(context).variable_of(result)
    is_one_literal = variable and variable.declarations[0].node.init.kind in LITERALS
    if is_one_literal and function.field != "arguments":
        return function.body == result or _has_one_return(context, function)
    return False


@per_argument
def _has_one_return(context: Context, function: Node) -> bool:
    return len(own_returns(function)) == 1


@per_argument
def _ignores_argument_types(context: Context, call: Node) -> bool:
    """Whether a call makes nothing of the types of its arguments.

    A generic or overloaded function may hand them on: in its result, or to a callback.
    """
    callee = call.callee
    if is_global(context, callee.object or callee, *PLAIN_GLOBALS.split()):
        return True
    variable = scopes_of(context).variable_of(callee)
    if variable and (declared := variable.declarations[0]).kind != "Import":
        function = (
            declared.node if declared.kind in ("Function", "Overload") else declared.node.init
        )
        if function.kind in (*FUNCTIONS, "TSDeclareFunction"):
            return not function.type_parameters and len(variable.declarations) == 1
    has_callback = any(each.kind in FUNCTIONS and each.params for each in call.arguments)
    return call.parent.kind == "ExpressionStatement" and not has_callback and not is_assertion(call)
