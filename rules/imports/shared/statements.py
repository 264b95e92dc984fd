"""The statements that import, and the lines between them."""

from collections.abc import Iterable

from fastlex.js.imports.sorter import Replacement
from lint import Context, Edit, Fix, Node
from lint.js.literals import string_value

MODULES = ("Program", "TSModuleBlock")
IMPORTS = ("ImportDeclaration", "TSImportEqualsDeclaration")


def required_module(call: Node) -> str | None:
    """The `a` of `require("a")`. None for any other node."""
    if call.kind != "CallExpression" or call.callee.text != "require" or len(call.arguments) != 1:
        return None
    return string_value(call.arguments[0]) if call.arguments[0].kind == "StringLiteral" else None


def name_of(node: Node) -> str:
    """The name that an identifier or a string gives in a specifier."""
    return string_value(node) or "" if node.kind == "StringLiteral" else node.text


def line_breaks(context: Context, start: int, end: int) -> int:
    return context.source.count(b"\n", start, end)


def fix_from(title: str, edits: Iterable[Replacement | None], safe: bool = True) -> Fix | None:
    """A fix that makes some edits of the sorter's, if there are any."""
    made = [
        Edit(start, end, text.decode("utf-8", "surrogateescape"))
        for start, end, text in filter(None, edits)
    ]
    return Fix(title, *made, safe=safe) if made else None
