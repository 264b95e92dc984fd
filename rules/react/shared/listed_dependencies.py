"""Checks the list of dependencies that a hook is given against what its callback uses."""

from lint import Context, Fix, Node, replace
from lint.js.analysis import is_typescript, scopes_of
from lint.js.literals import LITERALS
from lint.js.scopes import Variable
from lint.js.templates import without_types
from rules.react.shared.captures import Capture, Captures, hook_behind
from rules.react.shared.dependency_lists import Comparison

Entry = tuple[str, Variable | None]  # a listed path, and the variable that it starts with

ALWAYS_NEW = (
    "ArrayExpression",
    "ArrowFunctionExpression",
    "ClassDeclaration",
    "ClassExpression",
    "FunctionDeclaration",
    "FunctionExpression",
    "JSXElement",
    "JSXFragment",
    "NewExpression",
    "ObjectExpression",
    "RegExpLiteral",
)


def check_list(
    context: Context, hook: str, is_effect: bool, node: Node, captures: Captures
) -> None:
    array = without_types(node)
    if array.kind != "ArrayExpression":
        context.report(
            node, f"Write the dependencies of `{hook}` as an array, to have them checked"
        )
    entries = _entries_in(context, array, captures)
    listed = [path for path, _ in entries]
    own = {path for path, each in entries if each and captures.is_in_component(each)}
    tolerated = {path for path in own if is_effect and not path.endswith(".current")}
    stable = [path for path, each in captures.by_path.items() if _may_be_left_out(context, each)]
    comparison = Comparison(captures.by_path, stable, listed, tolerated)
    if not comparison.has_problems:
        for path, variable in entries:
            if variable and path == variable.name and variable.scope.node == captures.component:
                _check_construction(context, hook, variable)
        return
    better = comparison.kept + comparison.missing
    if comparison.missing and not is_effect:
        better = Comparison(captures.by_path, stable, []).missing
    if listed == sorted(listed):
        better.sort()
    text = f"[{', '.join(map(captures.spelled, better))}]"
    fix = Fix(f"Write `{text}`", replace(array, text), safe=False)
    context.report(node, f"`{hook}` {_problem_in(comparison, captures)}", fix)


def _entries_in(context: Context, array: Node, captures: Captures) -> list[Entry]:
    """The paths that a list of dependencies names. Its other elements are reported."""
    entries = []
    for element in array.elements:
        path = captures.path_of(element)
        if path:
            variable = scopes_of(context).references_in(element)[0].variable
            entries.append((path, variable))
            if variable and path in captures.by_path and hook_behind(variable) == "useEffectEvent":
                context.report(element, f"`{path}` is an effect event, and no dependency")
        elif element.kind in LITERALS:
            context.report(element, "A literal never changes, so it is no dependency")
        elif element.kind != "Elision":
            context.report(element, "This cannot be checked. List variables and their members")
    return entries


def _may_be_left_out(context: Context, capture: Capture) -> bool:
    """Whether a value need not be listed: it is stable, or only names tags that do not count."""
    if capture.is_stable or context.options["countTags"] or is_typescript(context):
        return capture.is_stable
    return all(each.identifier.kind == "JSXIdentifier" for each in capture.references)


def _problem_in(comparison: Comparison, captures: Captures) -> str:
    problems = (
        ("uses {}, which it does not list", comparison.missing),
        ("lists {}, which it does not need", comparison.unneeded),
        ("lists {} more than once", comparison.repeated),
    )
    wording, paths = next(each for each in problems if each[1])
    return wording.format(", ".join(f"`{captures.spelled(each)}`" for each in sorted(set(paths))))


def _check_construction(context: Context, hook: str, variable: Variable) -> None:
    declaration = variable.declarations[0]
    owner = declaration.node
    if declaration.identifier == owner.id and _is_always_new(owner.init or owner):
        message = f"`{variable.name}` is new on every render, so this `{hook}` always runs again"
        context.report(owner.first_token, message)


def _is_always_new(value: Node) -> bool:
    """Whether a value, or any branch of it, is a new object each time that it is computed."""
    while value.kind == "TSAsExpression":  # ESLint looks through no other cast
        value = value.expression
    if value.kind == "ConditionalExpression":
        return _is_always_new(value.consequent) or _is_always_new(value.alternate)
    if value.kind == "LogicalExpression":
        return _is_always_new(value.left) or _is_always_new(value.right)
    if value.kind == "AssignmentExpression":
        return _is_always_new(value.right)
    return value.kind in ALWAYS_NEW
