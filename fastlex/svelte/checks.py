# compiled
"""The errors that Svelte's parser finds in an opening tag that is well formed."""

from fastlex.html.elements import name_of
from fastlex.html.kinds import Kind
from fastlex.html.script_extent import is_word_byte
from fastlex.html.state import Parser
from fastlex.node import Node, byte_of, same_text, spells
from fastlex.svelte.directives import (
    Directive,
    directive_of,
    dynamic_tag_of,
    lone_interpolation,
    target_of,
    written_name,
)
from fastlex.svelte.names import has_name, is_special_name
from fastlex.svelte.sections import Section, section_of
from fastlex.svelte.word_lists import is_listed

TOP_LEVEL = "svelte:body svelte:document svelte:head svelte:options svelte:window"
NESTABLE = "svelte:boundary svelte:component svelte:element svelte:fragment svelte:self"
OPTIONS = "accessors css customElement immutable namespace preserveWhitespace runes tag"
FARTHEST_DUPLICATE = 100  # attributes, which keeps the search for one linear

INVALID_NAME = "{found} cannot be the name of an element or a component"
UNKNOWN_ELEMENT = "Svelte has no element `<{text}>`"
NESTED = "`<{text}>` cannot stand in an element or a block"
REPEATED = "A component can have only one such `<{text}>` at its top level"
MISSING_THIS = "`<{text}>` needs an attribute `this` with a value"
EXPECTED_EXPRESSION = "The value of `{detail}` must be one expression in braces"
EXPECTED_VALUE = "Expected a value after the `=` of `{detail}`"
EXPECTED_TARGET = "Expected a name after the colon of `{text}`"
DUPLICATE = "This element already has the attribute `{text}`"
UNKNOWN_OPTION = "`<svelte:options>` has no option `{text}`"
INVALID_CONTEXT = 'The only `context` of a script is "module"'


def check_element(p: Parser, element: Node) -> None:
    name = name_of(element)
    if is_special_name(name):
        _check_special_element(p, element)
    elif not _is_valid_name(name):
        p.refuse(name, INVALID_NAME, name)
    section = section_of(element)
    if (section or is_listed(name, TOP_LEVEL)) and _is_repeated(element, section):
        p.refuse(name, REPEATED, name)
    for attribute in element.opening_element.attributes:
        if written_name(attribute):
            _check_attribute(p, attribute, section)


def _is_valid_name(name: Node) -> bool:
    for index in range(name.length):
        byte = byte_of(name, index)
        if not is_word_byte(byte) and byte not in (ord("-"), ord("."), ord(":")):
            return False
    return True


def _check_special_element(p: Parser, element: Node) -> None:
    name, this = name_of(element), dynamic_tag_of(element)
    if is_listed(name, TOP_LEVEL):
        if element.parent.kind != Kind.HTMLDocument:
            p.refuse(name, NESTED, name)
    elif not is_listed(name, NESTABLE):
        p.refuse(name, UNKNOWN_ELEMENT, name)
    elif is_listed(name, "svelte:component svelte:element") and not this.value:
        p.refuse(name, MISSING_THIS, name)
    elif has_name(element, "svelte:component") and not lone_interpolation(this):
        p.refuse(this, EXPECTED_EXPRESSION, this.name)


def _is_repeated(element: Node, section: int) -> bool:
    other = element.previous
    while other and not (
        same_text(name_of(other), name_of(element)) and section_of(other) == section
    ):
        other = other.previous
    return bool(other)


def _check_attribute(p: Parser, attribute: Node, section: int) -> None:
    name, value, directive = written_name(attribute), attribute.value, directive_of(attribute)
    has_equals = attribute.kind == Kind.HTMLAttribute and attribute.end > name.end
    if has_equals and (not value or value.start == attribute.end):
        p.refuse(attribute, EXPECTED_VALUE, name)
    elif directive and not target_of(p.tree, attribute).length:
        p.refuse(name, EXPECTED_TARGET, name)
    elif directive and directive != Directive.Style and value and not lone_interpolation(attribute):
        p.refuse(value, EXPECTED_EXPRESSION, name)
    elif section == Section.Options and not is_listed(name, OPTIONS):
        p.refuse(name, UNKNOWN_OPTION, name)
    elif section == Section.InstanceScript and spells(name, "context"):
        p.refuse(attribute, INVALID_CONTEXT, name)
    elif directive not in (Directive.Let, Directive.Other) and _is_duplicate(p, attribute):
        p.refuse(name, DUPLICATE, name)


def _is_duplicate(p: Parser, attribute: Node) -> bool:
    """Whether an attribute sets what an earlier one does, as `bind:value` does after `value`."""
    target, sort = target_of(p.tree, attribute), _sort_of(attribute)
    other = attribute.previous
    for _ in range(FARTHEST_DUPLICATE):
        if not other:
            break
        name = written_name(other)
        may_match = name.length >= target.length and _sort_of(other) == sort
        if may_match and same_text(target_of(p.tree, other), target):
            return not spells(target, "this")
        other = other.previous
    return False


def _sort_of(attribute: Node) -> int:
    directive = directive_of(attribute)
    return Directive.Absent if directive == Directive.Bind else directive
