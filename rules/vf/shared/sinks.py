"""The places in a page's markup where the server's own escaping does not make a value safe.

Each sort has two rules: one reports every value there that is not known to be safe, and the other
only those that come from the request.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lint import Context, Node
from lint.markup import Attribute, Element, Markup
from lint.markup.values import GAP, as_url
from rules.vf.shared.fields import fields_of, report_unencoded
from rules.vf.shared.names import names_in
from rules.vf.shared.taint import ANYWHERE, IN_HTML, IN_STRING, IN_URL, Taint

# the attribute that turns escaping off: those whose text is then written as it is
WRITTEN = {"escape": ("detail", "summary", "title", "value"), "itemescaped": ("itemlabel",)}
FALSE_FIELD = r"(?i)\{!\s*false\s*\}"
HANDLER = r"(?:html-)?on(?!ce$|ly)[a-z]+"
PIECE = r"""(?s)\\.|'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|`(?:\\.|[^`\\])*`?|""" + GAP
# tag: the attributes with an address that it opens or runs
ADDRESSES = {
    **dict.fromkeys(("a", "area", "base", "link"), ("href",)),
    **dict.fromkeys(("apex:iframe", "embed", "frame", "iframe", "script"), ("src",)),
    **dict.fromkeys(("apex:includescript", "apex:outputlink", "apex:stylesheet"), ("value",)),
    **dict.fromkeys(("button", "input"), ("formaction",)),
    "form": ("action",),
    "object": ("data",),
}
# An image runs nothing, and an action is mostly a method. Only the request's values count there.
MILD_ADDRESSES = {
    "apex:image": ("url", "value"),
    "img": ("src",),
    **dict.fromkeys(("apex:commandbutton", "apex:commandlink", "apex:page"), ("action",)),
}

# Each danger, with the encoder that averts it
RUNS_TAGS = "A tag in this value would run", "HTMLENCODE"
ENDS_STRING = "A quote in this value would end the string", "JSENCODE"
RUNS_AS_CODE = "This value runs as code. Write `'{!JSENCODE(...)}'`", ""
CHANGES_ADDRESS = "This value can change the address", "URLENCODE"
CHOOSES_SITE = "This value chooses the site. Start the address with fixed text", ""
LEADS_ADDRESS = "This value can change where the address leads. Start it with fixed text", ""
ENDS_STYLE = "This value can end the `<style>`", "URLENCODE"
ADDS_DECLARATIONS = "This value can add declarations", "URLENCODE"


class Exposure(NamedTuple):
    """A value in such a place. `encoder` is empty where none would help."""

    value: Node
    is_requested: bool
    danger: str
    encoder: str


def report_all(context: Context, exposures: Iterable[Exposure]) -> None:
    for value, _, danger, encoder in exposures:
        if encoder:
            report_unencoded(context, value, danger, encoder)
        else:
            context.report(value, danger)


def report_requested(context: Context, exposures: Iterable[Exposure]) -> None:
    for each in exposures:
        if each.is_requested:
            danger = each.danger.replace("his value", "his value from the request")
            report_all(context, [each._replace(danger=danger)])


def in_html(context: Context, markup: Markup) -> Iterator[Exposure]:
    fields = [field for each in markup.attributes("srcdoc") for field in fields_of(each)]
    for switch in markup.attributes(*WRITTEN):
        is_off = switch.value is False or re.fullmatch(FALSE_FIELD, switch.node.value.text)
        if is_off and switch.element.is_component:
            fields += _unescaped_fields(switch)
    return _exposures(context, fields, IN_HTML, *RUNS_TAGS)


def _unescaped_fields(switch: Attribute) -> list[Node]:
    element = switch.element
    texts = [element.attribute(name) for name in WRITTEN[switch.name]]
    for child in element.children:
        if isinstance(child, Element) and child.tag == "apex:param":
            texts.append(child.attribute("value"))
    inside = [field for child in element.node.children for field in child.parts]
    return [field for text in texts for field in fields_of(text)] + inside


def in_handlers(context: Context, markup: Markup) -> Iterator[Exposure]:
    for attribute in markup.attributes_starting(""):
        if fields_of(attribute) and _is_script(attribute):
            for field, is_in_string in zip(fields_of(attribute), _quoting(attribute), strict=False):
                taint = Taint(context, IN_STRING if is_in_string else ANYWHERE)
                for value in taint.untrusted_parts(field.expression, trusts_administrators=False):
                    advice = ENDS_STRING if is_in_string else RUNS_AS_CODE
                    yield Exposure(value, taint.is_requested(value), *advice)


def _is_script(attribute: Attribute) -> bool:
    is_handler = re.fullmatch(HANDLER, attribute.name)
    return bool(is_handler) or as_url(attribute.text or "").startswith("javascript:")


def _quoting(attribute: Attribute) -> list[bool]:
    """For each field, whether it is in a string."""
    pieces = re.findall(PIECE, attribute.text or "")
    return [piece != GAP for piece in pieces for _ in range(piece.count(GAP))]


def in_addresses(context: Context, markup: Markup) -> Iterator[Exposure]:
    for element in markup.tagged(*ADDRESSES, *MILD_ADDRESSES):
        for name in ADDRESSES.get(element.tag) or MILD_ADDRESSES[element.tag]:
            address = element.attribute(name)
            if address and fields_of(address) and not _is_script(address):
                yield from _in_address(context, address)


def _in_address(context: Context, address: Attribute) -> Iterator[Exposure]:
    fields, is_mild = fields_of(address), address.element.tag in MILD_ADDRESSES
    is_open = as_url(address.text or "").startswith(GAP)
    starts = _first_values(fields[0].expression) if is_open else []
    for each in _exposures(context, fields, IN_URL, *CHANGES_ADDRESS):
        if each.value in starts and each.is_requested:
            yield Exposure(each.value, True, *LEADS_ADDRESS)
        elif each.value in starts and not is_mild:
            yield Exposure(each.value, False, *CHOOSES_SITE)
        elif each.is_requested and not names_in(context).is_record_id(each.value):
            yield each


def _first_values(formula: Node) -> list[Node]:
    """The values that the formula's text may start with."""
    name, arguments = formula.callee.text.upper(), formula.arguments
    if formula.kind in ("VFELBinaryExpression", "VFELParenthesizedExpression"):
        return _first_values(formula.left or formula.expression)
    choices = arguments[:1] if name == "URLFOR" else arguments
    return [formula, *(value for each in choices for value in _first_values(each))]


def in_styles(context: Context, markup: Markup) -> Iterator[Exposure]:
    for style in markup.tagged("style"):
        fields = style.node.descendants("HTMLMergeField", outside=("HTMLOpeningTag",))
        yield from _exposures(context, fields, IN_HTML, *ENDS_STYLE)
    for attribute in markup.attributes("style", "html-style"):
        exposures = _exposures(context, fields_of(attribute), IN_URL, *ADDS_DECLARATIONS)
        yield from (each for each in exposures if each.is_requested)


def _exposures(
    context: Context, fields: list[Node], safe: tuple[str, ...], danger: str, encoder: str
) -> Iterator[Exposure]:
    for field in fields:
        taint = Taint(context, safe)
        for value in taint.untrusted_parts(field.expression):
            yield Exposure(value, taint.is_requested(value), danger, encoder)
