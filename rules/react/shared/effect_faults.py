"""Mistakes in the callback of a hook that no list of dependencies would mend."""

from lint import Context, Node
from lint.js.navigation import FUNCTIONS, PATTERNS
from lint.js.remembering import per_argument
from lint.js.scopes import Reference, Variable
from rules.react.shared.captures import Captures, hook_behind


def report_refs_in_cleanup(context: Context, callback: Node, captures: Captures) -> None:
    """Report a ref's `current` in an effect's cleanup, by when React has set it to null."""
    for capture in captures.by_path.values():
        late = [each for each in capture.references if _is_in_cleanup(each, callback)]
        reads = [each.identifier.parent for each in late if _is_current(each.identifier.parent)]
        if reads and not _has_current_assigned(context, capture.variable):
            message = "may have changed by the time of this cleanup. Keep it in a variable"
            context.report(reads[-1].property, f"`{reads[-1].text}` {message}")


def report_lost_assignments(context: Context, captures: Captures) -> bool:
    """Report the first assignment to each of the component's variables. True if there is any."""
    found = False
    for path, capture in captures.by_path.items():
        values = (_value_assigned(each) for each in capture.references if each.is_write)
        if value := next(filter(None, values), None):
            message = f"What is assigned to `{path}` is lost at the next render. Keep it in a ref"
            context.report(value, message)
            found = True
    return found


def setter_called_by(callback: Node, captures: Captures) -> str | None:
    """The name of a state's setter that the callback itself uses, not a function within it."""
    for path, capture in captures.by_path.items():
        is_setter = capture.is_stable and hook_behind(capture.variable) == "useState"
        names = [each.identifier for each in capture.references] if is_setter else []
        if any(name.ancestor(*FUNCTIONS) == callback for name in names):
            return path
    return None


def _is_current(member: Node) -> bool:
    is_named = member.kind == "MemberExpression" and not member.computed
    return is_named and member.property.text == "current"


@per_argument
def _has_current_assigned(context: Context, variable: Variable) -> bool:
    return any(map(_assigns_current, variable.references))


def _assigns_current(reference: Reference) -> bool:
    member = reference.identifier.parent
    is_assigned = member.field == "left" and member.parent.kind == "AssignmentExpression"
    return is_assigned and _is_current(member)


def _is_in_cleanup(reference: Reference, callback: Node) -> bool:
    outermost = function = reference.identifier.ancestor(*FUNCTIONS)
    while function != callback:
        outermost, function = function, function.ancestor(*FUNCTIONS)
    return outermost != callback and outermost.parent.kind == "ReturnStatement"


def _value_assigned(reference: Reference) -> Node:
    """The value that a write assigns. Absent for `count++`."""
    target = reference.identifier
    while target.parent.kind in (*PATTERNS, "Property") or target.field == "expression":
        target = target.parent
    return target.parent.right
