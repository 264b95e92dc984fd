"""All that a project's own rules need. See docs/custom-rules.md."""

from tagsmith.isolation import own_packages

with own_packages:
    from lint import Context, Edit, Fix, Node, Rule, Span, Token, insert, per_file, remove, replace
    from lint.js.analysis import flow_of, is_typescript, scopes_of
    from lint.js.literals import number_value, property_name, string_value
    from lint.js.navigation import declared_names, is_assigned, is_global
    from lint.js.scopes import Declaration, Reference, Scope, Scopes, Variable
    from lint.js.styles import StyleBlock, style_blocks
    from lint.markup import DYNAMIC, UNDEFINED, Attribute, Element, Hole, Markup, MarkupRule
    from lint.markup import Text as MarkupText
    from lint.options import Either, Flag, ListOf, Number, OneOf, Pattern, Table, Text, strings
    from lint.project.files import Files, nearest_file, per_run
    from lint.project.summaries import Summary, tree_summary

__all__ = [
    "DYNAMIC",
    "UNDEFINED",
    "Attribute",
    "Context",
    "Declaration",
    "Edit",
    "Either",
    "Element",
    "Files",
    "Fix",
    "Flag",
    "Hole",
    "ListOf",
    "Markup",
    "MarkupRule",
    "MarkupText",
    "Node",
    "Number",
    "OneOf",
    "Pattern",
    "Reference",
    "Rule",
    "Scope",
    "Scopes",
    "Span",
    "StyleBlock",
    "Summary",
    "Table",
    "Text",
    "Token",
    "Variable",
    "declared_names",
    "flow_of",
    "insert",
    "is_assigned",
    "is_global",
    "is_typescript",
    "nearest_file",
    "number_value",
    "per_file",
    "per_run",
    "property_name",
    "remove",
    "replace",
    "scopes_of",
    "string_value",
    "strings",
    "style_blocks",
    "tree_summary",
]
