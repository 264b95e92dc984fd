"""The text of an expression that is the same string on every run."""

from lint import Context, Node
from lint.js.analysis import scopes_of
from lint.js.literals import holds_merge_field, string_value, unescape
from lint.js.navigation import is_global

MOST_STEPS = 200  # constants that each join the one before to itself would double for ever


def constant_string(context: Context, node: Node) -> str | None:
    """The text of a string, a template, a sum of those, or a variable that always holds one."""
    pieces: list[str] = []
    pending: list[Node | str] = [node]
    for _ in range(MOST_STEPS):
        if not pending:
            return "".join(pieces)
        part = pending.pop()
        if isinstance(part, str):
            pieces.append(part)
        elif parts := _parts_of(context, part):
            pending += reversed(parts)
        else:
            break
    return None


def _parts_of(context: Context, node: Node) -> list[Node | str]:
    if (text := string_value(node)) is not None:
        return [text]
    if node.kind == "BinaryExpression" and node.operator == "+":
        return [node.left, node.right]
    if node.kind == "TemplateLiteral":
        return _template_parts(node, is_raw=False)
    if node.tag.property.word == "raw" and is_global(context, node.tag.object, "String"):
        return _template_parts(node.quasi, is_raw=True)
    variable = scopes_of(context).variable_of(node)
    if variable and not variable.is_reassigned and len(variable.declarations) == 1:
        declarator = variable.declarations[0].node
        return [declarator.init] if declarator.init and declarator.id.kind == "Identifier" else []
    return []


def _template_parts(template: Node, is_raw: bool) -> list[Node | str]:
    if holds_merge_field(template):
        return []
    parts: list[Node | str] = [*template.parts]
    for index, element in enumerate(template.parts[::2]):
        text = element.text[1 : -len("${") if element.next else -len("`")]
        parts[2 * index] = text if is_raw else unescape(text)
    return parts
