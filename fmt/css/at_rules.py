# compiled
"""At-rules. As in Prettier, the prelude of one that is not named here stays as it was written."""

from fastlex.css.kinds import Kind
from fastlex.css.names import has_any_of, is_named
from fastlex.node import Node, spells
from fastlex.tree import Tree
from fmt.css.media_queries import print_media_queries
from fmt.css.selectors import print_selector_list, stays_as_written
from fmt.css.spelling import in_lowercase
from fmt.css.statements import print_body
from fmt.css.values import print_value_list
from fmt.css.verbatim import as_written
from fmt.doc import Doc, text_of
from fmt.style import Style

TAKE_VALUES = "@supports @import @namespace"
PREPROCESSOR_RULES = (
    "@use @forward @if @else @for @each @while @debug @mixin @include @function @return "
    "@define-mixin @add-mixin @at-root"
)


def print_at_rule(tree: Tree, style: Style, rule: Node) -> Doc:
    # `@Name: value` declares a variable.
    name = text_of(rule) if has_any_of(rule, ":") else in_lowercase(rule)
    prelude: Doc = ""
    if rule.prelude:
        prelude = _print_prelude(tree, style, rule, rule.prelude)
    elif spells(rule, "@else"):
        prelude = " "
    return [name, prelude, print_body(tree, style, rule) if rule.body else ";"]


def _print_prelude(tree: Tree, style: Style, rule: Node, prelude: Node) -> Doc:
    if prelude.kind == Kind.SelectorList:
        selectors = print_selector_list(tree, style, prelude)
        if prelude.name and not stays_as_written(tree, prelude):
            return [" ", text_of(prelude.name), selectors]
        return [" ", selectors]
    if is_named(rule, "@media @custom-media"):
        return [" ", print_media_queries(tree, style, prelude)]
    if is_named(rule, TAKE_VALUES) or is_named(rule, PREPROCESSOR_RULES):
        return [" ", print_value_list(tree, style, prelude)]
    return [" ", as_written(tree, prelude)]
