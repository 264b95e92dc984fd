# compiled
"""At-rules. As in Prettier, the prelude of one that is not named here stays as it was written."""

from fastlex.css.kinds import Kind
from fastlex.css.names import has_any_of, is_named
from fastlex.css.values import first_code
from fastlex.node import Node, spells
from fmt.css.letter_case import is_camel_case
from fmt.css.media_queries import print_media_queries
from fmt.css.printer import Printer
from fmt.css.selectors import print_selector_list, stays_as_written
from fmt.css.spelling import in_lowercase
from fmt.css.statements import print_block
from fmt.css.values import print_value_list
from fmt.css.verbatim import as_written, ends_in_slash_comment, holds_comment, must_stay_as_written
from fmt.layout.doc import Doc, group, hardline, line, text_of

TAKE_VALUES = "@supports @import @namespace"
PREPROCESSOR_RULES = (
    "@use @forward @if @else @for @each @while @debug @mixin @include @function @return "
    "@define-mixin @add-mixin @at-root"
)
CONTROL_RULES = "@if @else @for @each @while"


def print_at_rule(p: Printer, rule: Node) -> Doc:
    was_in_control_rule = p.in_control_rule
    p.in_control_rule = p.has_sass and is_named(rule, CONTROL_RULES)
    head = _print_head(p, rule)
    body = print_block(p, rule.body) if rule.body else ";"
    p.in_control_rule = was_in_control_rule
    return [head, body]


def _print_head(p: Printer, rule: Node) -> Doc:
    """Print all of an at-rule that comes before its `{` or its `;`."""
    prelude = rule.prelude
    if _calls_ruleset(p, rule):
        return [text_of(rule), as_written(p.tree, prelude)]
    # `@Name: value` declares a variable.
    name = text_of(rule) if has_any_of(rule, ":{") or is_camel_case(rule) else in_lowercase(rule)
    space: Doc = " " if rule.body else ""
    if not prelude:
        return [name, " " if spells(rule, "@else") and not p.has_sass else "", space]
    printed = _print_prelude(p, rule, prelude)
    if p.in_control_rule and rule.body and not _is_parenthesized(prelude):
        return [name, group([printed, line])]
    if ends_in_slash_comment(p.tree, prelude.start, prelude.end) and not _has_values(p, rule):
        space = hardline if rule.body else ""
    return [name, printed, space]


def _calls_ruleset(p: Printer, rule: Node) -> bool:
    """Whether an at-rule is a call of a detached ruleset: `@detached();`."""
    first = rule.prelude.first_child.first_child
    is_empty_call = first.kind == Kind.Parentheses and not first.first_child
    return is_empty_call and not rule.body and (p.has_less or first.start == rule.name.end)


def _is_parenthesized(prelude: Node) -> bool:
    first = prelude.first_child.first_child
    return first.kind == Kind.Parentheses and not first.next and not first.parent.next


def _has_values(p: Printer, rule: Node) -> bool:
    """Whether the prelude is laid out as a value is."""
    if rule.prelude.kind != Kind.ValueList or must_stay_as_written(p.tree, rule.prelude):
        return False
    if not first_code(rule.prelude.first_child) and not rule.prelude.first_child.next:
        return False
    if is_named(rule, "@at-root") and holds_comment(p.tree, rule.prelude):
        return False
    return is_named(rule, TAKE_VALUES) or is_named(rule, PREPROCESSOR_RULES)


def _print_prelude(p: Printer, rule: Node, prelude: Node) -> Doc:
    if prelude.kind == Kind.SelectorList and not (prelude.name and p.has_sass):
        selectors = print_selector_list(p, prelude)
        if prelude.name and not stays_as_written(p, prelude):
            return [" ", text_of(prelude.name), selectors]
        return [" ", selectors]
    if is_named(rule, "@media @custom-media"):
        return [" ", print_media_queries(p, prelude)]
    if _has_values(p, rule):
        return [" ", print_value_list(p, prelude)]
    return [" ", as_written(p.tree, prelude)]
