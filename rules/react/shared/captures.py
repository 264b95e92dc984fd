"""What the callback of a hook takes from the component around it."""

from lint import Context, Node
from lint.js.analysis import scopes_of
from lint.js.remembering import per_argument
from lint.js.scopes import Reference, Variable
from lint.js.templates import without_types
from rules.react.shared.hooks import react_name

CONSTANT_LITERALS = ("StringLiteral", "NumericLiteral", "NullLiteral")
STABLE_RESULTS = ("useRef", "useEffectEvent")
# These return a value and then a function, which is the same on every render.
STABLE_SECONDS = ("useState", "useReducer", "useActionState", "useTransition")
# In Octane, these have a getter after that.
STABLE_THIRDS = ("useState", "useReducer", "useLinkedState")


class Capture:
    """One value, such as `props.user.name`, and the references that lead to it."""

    def __init__(self, variable: Variable, is_stable: bool) -> None:
        self.variable = variable
        self.is_stable = is_stable
        self.references: list[Reference] = []


class Captures:
    """The values that a callback takes from its component, in `by_path` under names like `a.b`."""

    def __init__(self, context: Context, callback: Node, component: Node) -> None:
        self.by_path: dict[str, Capture] = {}
        self._context = context
        self._callback = callback
        self.component = component
        self._is_optional: dict[str, bool] = {}  # for a path, whether every use has `?.` there
        for reference in scopes_of(context).references_in(callback):
            variable = reference.variable
            if variable and self._is_per_render(variable) and self._is_value(reference, variable):
                self._add(reference, variable)

    def path_of(self, node: Node) -> str | None:
        """The path "a.b" of `a.b` or `a?.b`. None for anything but a name and its named members."""
        if node.kind in ("Identifier", "JSXIdentifier"):
            return node.word
        owner = self.path_of(node.object) if _is_named_member(node) else None
        if owner is None:
            return None
        path = f"{owner}.{node.property.word}"
        self._is_optional[path] = node.optional and self._is_optional.get(path, True)
        return path

    def spelled(self, path: str) -> str:
        """A path as code, with `?.` wherever the callback always has it."""
        owner, _, name = path.rpartition(".")
        dot = "?." if self._is_optional.get(path) else "."
        return self.spelled(owner) + dot + name if owner else name

    def is_in_component(self, variable: Variable) -> bool:
        scope = variable.scope
        is_own_name = scope.kind == "OwnName" and scope.node == self.component
        return bool(scope.outer) and self.component.contains(scope.node) and not is_own_name

    def _is_per_render(self, variable: Variable) -> bool:
        """Whether a variable is declared in the component, in a scope around the callback."""
        holder = variable.scope.node
        is_around = holder != self._callback and holder.contains(self._callback)
        return is_around and self.is_in_component(variable)

    def _is_value(self, reference: Reference, variable: Variable) -> bool:
        name, declaration = reference.identifier, variable.declarations[0]
        if name.parent.kind in ("TSTypeQuery", "TSTypeReference") or declaration.kind == "Private":
            return False
        return declaration.node.init != self._callback.parent  # a callback may call itself

    def _add(self, reference: Reference, variable: Variable) -> None:
        path = self.path_of(_value_read_by(reference.identifier)) or variable.name
        if path not in self.by_path:
            is_stable = self._is_stable(variable) or self._is_detached_function(variable)
            self.by_path[path] = Capture(variable, is_stable)
        self.by_path[path].references.append(reference)

    def _is_stable(self, variable: Variable) -> bool:
        """Whether a variable is known to hold the same value on every render."""
        declaration = variable.declarations[0]
        declarator, name = declaration.node, declaration.identifier
        if declarator.kind != "VariableDeclarator":
            return False
        if without_types(declarator.init).kind in CONSTANT_LITERALS:
            return declaration.kind == "Const"
        hook = hook_behind(variable)
        if name == declarator.id:
            return hook in STABLE_RESULTS
        elements, framework = declarator.id.elements, self._context.framework
        if framework and framework.name == "octane" and hook in STABLE_THIRDS:
            return name in elements[1:] and not variable.is_reassigned
        is_replaced = hook == "useState" and variable.is_reassigned
        return hook in STABLE_SECONDS and elements[1:] == [name] and not is_replaced

    def _is_detached_function(self, variable: Variable) -> bool:
        """Whether a variable is a function that uses nothing that changes between renders."""
        owner = variable.declarations[0].node
        function = owner if owner.kind == "FunctionDeclaration" else owner.init
        if function == self.component or variable.scope.node != self.component:
            return False
        if not function.body:
            return False
        used = _variables_in(self._context, function)
        return all(self._is_stable(each) for each in used if each and self._is_per_render(each))


@per_argument
def _variables_in(context: Context, function: Node) -> set[Variable | None]:
    return {each.variable for each in scopes_of(context).references_in(function)}


def hook_behind(variable: Variable) -> str:
    """The name of the function whose result declares a variable, if any does."""
    value = without_types(variable.declarations[0].node.init)
    return react_name(value.callee) if value.kind == "CallExpression" else ""


def _is_named_member(node: Node) -> bool:
    is_member = node.kind == "MemberExpression" and not node.computed
    return is_member and node.property.kind == "Identifier"


def _value_read_by(name: Node) -> Node:
    """The whole `a.b.c` around a name, short of a method, `current`, or an assigned member."""
    node = name
    while node.field == "object" and _is_named_member(member := node.parent):
        is_called = member.field == "callee" and member.parent.kind == "CallExpression"
        is_assigned = member.field == "left" and member.parent.kind == "AssignmentExpression"
        if is_called or is_assigned or member.property.word == "current":
            break
        if node.in_chain and node.parenthesized:
            break
        node = member
    return node
