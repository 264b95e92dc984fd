"""What the classes of one module declare, and what they take from other modules."""

from typing import NamedTuple

from lint import Context, Node
from lint.js.analysis import scopes_of
from lint.js.literals import property_name, string_value
from lint.js.navigation import FUNCTIONS, is_assigned, own_returns
from lint.project.summaries import tree_summary

DEFAULT = "default"
CLASSES = ("ClassDeclaration", "ClassExpression")
CASTS = ("TSAsExpression", "TSSatisfiesExpression", "TSNonNullExpression")


class Shape(NamedTuple):
    """What a class has, or what a mixin adds to one.

    `public` are the `@api` members. `imports` are base classes and mixins of other modules, each
    as a specifier and a name. `computes_names` says that it assigns to `this[name]`, and
    `is_unknown` that some part of it could not be followed.
    """

    members: frozenset[str] = frozenset()
    public: frozenset[str] = frozenset()
    imports: frozenset[tuple[str, str]] = frozenset()
    computes_names: bool = False
    is_unknown: bool = False

    def joined(self, other: "Shape") -> "Shape":
        return Shape(
            self.members | other.members,
            self.public | other.public,
            self.imports | other.imports,
            self.computes_names or other.computes_names,
            self.is_unknown or other.is_unknown,
        )


UNKNOWN = Shape(is_unknown=True)


class Module(NamedTuple):
    """The shape of each export, and the specifiers of the templates that the module imports."""

    exports: dict[str, Shape]
    templates: tuple[str, ...]


@tree_summary()
def module_of(module: Context) -> Module:
    reader, exports, templates = _Reader(module), {}, []
    for statement in module.root.statements:
        source, declaration = string_value(statement.source), statement.declaration
        if statement.kind == "ImportDeclaration" and source and source.endswith(".html"):
            templates.append(source)
        elif statement.kind == "ExportDefaultDeclaration":
            exports[DEFAULT] = reader.shape_of(declaration)
        elif statement.kind == "ExportNamedDeclaration":
            for each in declaration.declarations or filter(None, [declaration]):
                exports[each.id.word] = reader.shape_of(each.init or each)
            for each in statement.specifiers:
                name = (each.exported or each.local).word
                passed_on = source and Shape(imports=frozenset([(source, each.local.word)]))
                exports[name] = passed_on or reader.shape_of(each.local)
    return Module(exports, tuple(templates))


class _Reader:
    def __init__(self, module: Context) -> None:
        self._scopes = scopes_of(module)
        self._named: dict[Node, Shape] = {}  # by declaration

    def shape_of(self, node: Node) -> Shape:
        """The shape of a class, of a mixin, of a call of a mixin, or of a name for one of those."""
        if node.kind in CASTS:
            return self.shape_of(node.expression)
        if node.kind in CLASSES:
            own = self._own_shape(node)
            return own.joined(self.shape_of(node.super_class)) if node.super_class else own
        if node.kind in FUNCTIONS:
            results = [each.argument for each in own_returns(node)]
            result = results[0] if len(results) == 1 else node.body
            return self.shape_of(result)
        if node.kind == "CallExpression" and node.arguments:
            return self.shape_of(node.callee).joined(self.shape_of(node.arguments[0]))
        return self._shape_of_name(node) if node.kind == "Identifier" else UNKNOWN

    def _shape_of_name(self, name: Node) -> Shape:
        variable = self._scopes.variable_of(name)
        if not variable or variable.is_reassigned:
            return UNKNOWN
        declaration = variable.declarations[0]
        node = declaration.node
        if declaration.kind == "Parameter":  # a mixin's base class, which its call supplies
            return Shape() if node.params[0].start == declaration.identifier.start else UNKNOWN
        if declaration.kind == "Import":
            is_default = node.kind == "ImportDefaultSpecifier"
            imported = DEFAULT if is_default else (node.imported or node.local).word
            return Shape(imports=frozenset([(string_value(node.parent.source) or "", imported)]))
        if node not in self._named:
            self._named[node] = UNKNOWN  # for a name that leads back to itself
            self._named[node] = self.shape_of(node.init or node)
        return self._named[node]

    def _own_shape(self, declaration: Node) -> Shape:
        members, public, computes_names = set(), set(), False
        for member in declaration.body.members:
            if not member.static and (name := property_name(member)):
                members.add(name)
                if any(each.expression.word == "api" for each in member.decorators):
                    public.add(name)
        for node in declaration.body.descendants("MemberExpression"):
            if is_assigned(node) and self._is_instance(node.object):
                name = property_name(node)
                members.add(name or "")
                computes_names |= node.computed and not name
            elif node.object.word == "Object" and node.field == "callee":
                is_writer = property_name(node) in ("assign", "defineProperty", "defineProperties")
                computes_names |= is_writer and any(
                    map(self._is_instance, node.parent.arguments[:1])
                )
        return Shape(frozenset(members - {""}), frozenset(public), computes_names=computes_names)

    def _is_instance(self, node: Node) -> bool:
        """Whether a node is `this`, or a name for it as after `const self = this`."""
        variable = self._scopes.variable_of(node) if node.kind == "Identifier" else None
        return (variable.declarations[0].node.init if variable else node).kind == "ThisExpression"
