"""Turns an interface into a type alias."""

from lint import Context, Edit, Fix, Node, Token, insert, replace
from lint.js.analysis import scopes_of


def keyword_of(declaration: Node) -> Token:
    """The `type` or `interface` before a declaration's name."""
    return declaration.id.first_token.previous


def alias_fix(context: Context, interface: Node, value: str) -> Fix | None:
    """The fix that turns an interface into an alias. None if it merges, as no alias can."""
    variable = scopes_of(context).variable_of(interface.id)
    kinds = [each.kind for each in variable.declarations] if variable else []
    if kinds.count("Interface") + kinds.count("Class") > 1 or _augments(interface):
        return None
    head = interface.type_parameters or interface.id
    ending = "" if interface.last_token.next.text == ";" else ";"
    edits = [
        replace(keyword_of(interface), "type"),
        Edit(head.end, interface.end, f" = {value}{ending}"),
    ]
    if interface.parent.kind == "ExportDefaultDeclaration":
        edits.append(Edit(interface.parent.start, interface.start, ""))
        edits.append(insert(interface.end, f"\nexport default {interface.id.text};"))
    return Fix("Write a type alias", *edits, safe=False)


def _augments(node: Node) -> bool:
    """Whether an interface is in `declare global` or `declare module "name"`."""
    while node := node.ancestor("TSModuleDeclaration"):
        if node.operator == "global" or node.id.kind == "StringLiteral":
            return True
    return False
