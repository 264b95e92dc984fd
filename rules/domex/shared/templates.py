"""What the script around a `domex` template adds to it: holes, other templates, and libraries.

`a.withLib({ card })` lets `a` refer to `@card`, and `a.exports.card` is a declaration of `a`. Which
template meets which is decided when the script runs, so all those of one file count together.
"""

from lint import Context, Node, per_file
from lint.guests import members_of
from lint.js.analysis import scopes_of
from lint.js.literals import property_name
from lint.markup.domex import has_hole

ANY_NAME = "*"  # in a set of names: there are more, which cannot be known


def _is_template(context: Context) -> bool:
    return bool(context.host and context.host.tree.language == "js")


def has_spliced_code(context: Context) -> bool:
    """Whether a hole stands for an element or a name, and so may declare or use any name."""
    return any(map(has_hole, context.root.descendants("Element", "Name", "Reference")))


def names_from_outside(context: Context) -> set[str]:
    """The names, with their `@`, that a template may refer to without declaring them."""
    if not _is_template(context):
        return set()
    if has_spliced_code(context):
        return {ANY_NAME}
    return _named_elsewhere(context, "Name") | _library_names(context.document)


def names_used_outside(context: Context) -> set[str]:
    """The names, with their `@`, that something other than a template's own text may use."""
    if not _is_template(context):
        return set()
    if _leaves_file(context):
        return {ANY_NAME}
    return _named_elsewhere(context, "Reference") | _exports_read(context.document)


def _named_elsewhere(context: Context, kind: str) -> set[str]:
    """The names and references of this template that another template has as this kind."""
    own = {node.text for node in context.root.descendants("Name", "Reference")}
    templates = _templates_by_name(context.document)
    return {name for name in own if not {context} >= templates.get((kind, name), set())}


@per_file
def _templates_by_name(document: Context) -> dict[tuple[str, str], set[Context]]:
    found: dict[tuple[str, str], set[Context]] = {}
    for template in members_of(document):
        if template.tree.language == "domex":
            for node in template.root.descendants("Name", "Reference"):
                found.setdefault((node.kind, node.text), set()).add(template)
    return found


@per_file
def _library_names(document: Context) -> set[str]:
    names = set()
    for member in _members_named(document, "withLib"):
        library = member.parent.arguments[0] if member.parent.arguments else member
        if library.kind == "ObjectExpression":
            keys = map(property_name, library.properties)
            names |= {ANY_NAME if key is None else f"@{key}" for key in keys}
        elif not _is_exports_of_own_template(document, library):
            names.add(ANY_NAME)
    return names


def _is_exports_of_own_template(document: Context, library: Node) -> bool:
    """Whether it is `a.exports` for a template of this file, whose names are known already."""
    is_exports = library.kind == "MemberExpression" and property_name(library) == "exports"
    return is_exports and library.object.text in _template_variables(document)


@per_file
def _template_variables(document: Context) -> set[str]:
    templates = (each for each in members_of(document) if each.tree.language == "domex")
    return {_tagged(each).parent.id.text for each in templates if _is_template(each)}


@per_file
def _exports_read(document: Context) -> set[str]:
    names = set()
    for member in _members_named(document, "exports"):
        if member.object.text != "module":
            name = property_name(member.parent) if member.field == "object" else None
            names.add(ANY_NAME if name is None else f"@{name}")
    return names


def _members_named(document: Context, name: str) -> list[Node]:
    scripts = (each for each in members_of(document) if each.tree.language == "js")
    members = (node for each in scripts for node in each.root.descendants("MemberExpression"))
    return [member for member in members if property_name(member) == name]


def _leaves_file(template: Context) -> bool:
    """Whether another file may get at the template, and so at its `exports`."""
    expression = _tagged(template)
    if expression.field == "object":
        return property_name(expression.parent) not in ("render", "renderTo")
    declarator = expression.parent
    if declarator.kind != "VariableDeclarator":
        return declarator.kind != "ExpressionStatement"
    if declarator.parent.field == "declaration" or declarator.id.kind != "Identifier":
        return True
    variable = template.host and scopes_of(template.host).variable_of(declarator.id)
    uses = [each.identifier for each in variable.references] if variable else []
    return any(use.field != "object" and use != declarator.id for use in uses)


def _tagged(template: Context) -> Node:
    """The tagged template in the host's tree."""
    return template.region.node.parent.parent if template.region else template.root
