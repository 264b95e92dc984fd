"""The lint engine. It holds no rule, and these are the names that a rule needs."""

from fastlex.view import SyntaxNode as Node
from fastlex.view import Token
from lint.context import Context, per_file
from lint.findings import Edit, Fix, Span, insert, remove, replace
from lint.rule import Rule

__all__ = [
    "Context",
    "Edit",
    "Fix",
    "Node",
    "Rule",
    "Span",
    "Token",
    "insert",
    "per_file",
    "remove",
    "replace",
]
