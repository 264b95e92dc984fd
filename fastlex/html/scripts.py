"""A page's code as a browser runs it, which is how the linter reads it.

Classic scripts share the global scope. A module has a scope of its own inside that, and so has
each event handler.
"""

import re
from collections.abc import Iterator
from html import unescape

from fastlex.html.server_tags import TAG, filled_tags, has_tag_in_code
from fastlex.languages import DIALECTS
from fastlex.namespaces import Namespace
from fastlex.regions import SCRIPT_END, STYLE_END, Region, Replacement
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of

# The JavaScript MIME types of the MIME Sniffing Standard
CLASSIC_TYPE = r"(?:(?:text|application)/(?:x-)?(?:java|ecma|j|live)script[\d.]*)?"
ENTITY = rb"(?i)&(?:#\d+;?|#x[0-9a-f]+;?|\w+;|(?:amp|gt|lt|quot)(?![\w=]))"
CHARACTER_DATA = rb"(?s)\s*<!\[CDATA\[(.*)\]\]>\s*"
SCRIPT_LABEL = rb"(?i)\s*javascript:"  # in a handler, this is a label that does nothing
HANDLER_PARAMETERS = ("event", "arguments")
OTHER_SCRIPT = rb"(?i)<script\b[^<>]*\bsrc\s*="
ALTERNATIVES = rb"\{%|\{\{[#-]? ?if|<%|<\?(?!xml)|<!--\[if|<template|\bnomodule\b|:if\b|@if\b"
# The attributes in which frameworks and widgets name a page's functions
CALLING_ATTRIBUTE = r"(?i)[@:]|on|(?:x|v|ng|hx|data)-"
# A global that a script names through `window`, or in a string that will run as code
NAMED_INDIRECTLY = (
    rb"\b(?:window|self|globalThis|top|parent)(?:\.|\[['\"])[\w$]+"
    rb"|(?i:\bon[a-z]+=\\?['\"]|javascript:|set(?:Timeout|Interval)\(\s*['\"]).*"
)


class PageCode(Region):
    """Code in a page. A server may fill in tags of its own there before a browser sees it."""

    def filled_spans(self, tree: Tree) -> list[tuple[int, int]]:
        return sorted([*super().filled_spans(tree), *filled_tags(tree)])

    def excuses_errors(self, tree: Tree) -> bool:
        return super().excuses_errors(tree) or has_tag_in_code(tree)


class ElementCode(PageCode):
    """The text of a `<script>` or a `<style>`."""

    def __init__(self, node: SyntaxNode, dialect: str | None) -> None:
        text = node.tree.source[node.start : node.end]
        section = re.fullmatch(CHARACTER_DATA, text)
        span = (node.start + section.start(1), node.start + section.end(1)) if section else None
        is_escaped = node.tree.dialect == "xhtml" and b"<![CDATA[" not in text
        edits = entities_in(node.tree, node.start, node.end) if is_escaped else ()
        super().__init__(node, dialect, span=span, edits=edits)
        self.terminator = STYLE_END if _is_style(node.parent.opening_element) else SCRIPT_END
        self.terminator += rb"|[<&]" if is_escaped else rb"|\]\]>" * (b"<![CDATA[" in text)


class AttributeCode(PageCode):
    """The value of an attribute, or a `span` of it, with its entities decoded."""

    terminator = ENTITY

    def __init__(
        self, value: SyntaxNode, dialect: str | None, span: tuple[int, int] | None = None
    ) -> None:
        span = span or (value.start, value.end)
        super().__init__(value, dialect, span=span, edits=entities_in(value.tree, *span))

    def spell(self, text: bytes, offset: int) -> bytes | None:
        tree = self.node.tree
        quote = tree.source[self.node.start - 1 : self.node.start]
        if tree.dialect == "xhtml":
            text = text.replace(b"&", b"&amp;").replace(b"<", b"&lt;")
        if quote in (b'"', b"'"):
            return text.replace(quote, b"&quot;" if quote == b'"' else b"&#39;")
        return None if re.search(rb"[\s\"'<=>`]", text) else text


def page_regions(tree: Tree, regions: list[Region], is_partial: bool = False) -> list[Region]:
    """The regions to lint in a page, given those to format. Each script gets its namespace.

    `is_partial` says that the tree is only a part of a page, which a script renders. Its other
    scripts are unknown, and an `onClick` in it is a property.
    """
    values = [region.node for region in regions if region.node.kind == "HTMLValue"]
    values += [] if is_partial else _handlers_with_capitals(tree)
    page = Namespace(
        unread=_indirect_uses(tree, regions, set(values)),
        is_global=True,
        is_exposed=is_partial or _has_unseen_scripts(tree),
        has_alternatives=bool(re.search(ALTERNATIVES, tree.source)),
    )
    linted = [_attribute_code(value, page) for value in values]
    for region in regions:
        if region.node.kind == "HTMLRawText":
            linted.append(_element_code(region, page))
        elif region.node.kind != "HTMLValue":
            linted.append(region)
    return sorted(linted, key=lambda region: region.start)


def _attribute_code(value: SyntaxNode, page: Namespace) -> Region:
    if value.parent.name.word.lower() == "style":
        return AttributeCode(value, "css-attribute")
    return handler_code(value, page)


def handler_code(value: SyntaxNode, page: Namespace) -> Region:
    label = re.compile(SCRIPT_LABEL).match(value.tree.source, value.start, value.end)
    handler = AttributeCode(value, "event-handler", (label.end(), value.end) if label else None)
    handler.namespace = Namespace(page, declares=HANDLER_PARAMETERS)
    return handler


def _element_code(region: Region, page: Namespace) -> Region:
    tag, dialect = region.node.parent.opening_element, region.dialect
    values = {each.name.word.lower(): each.value.text for each in reversed(tag.attributes)}
    script_type = values.get("type", "").partition(";")[0].strip().lower()
    if not _is_style(tag) and dialect in (None, "js") and values.keys().isdisjoint(("src", "lang")):
        if script_type == "module":
            dialect = "mjs"
        elif script_type and re.fullmatch(CLASSIC_TYPE, script_type):
            dialect = "js"
    is_template = script_type.endswith("template") or dialect == "markdown"
    code = ElementCode(region.node, None if is_template else dialect)
    code.is_fragment = dialect == "html"
    if dialect and DIALECTS[dialect].package == "js":
        code.namespace = Namespace(page) if script_type == "module" else page
    return code


def _is_style(tag: SyntaxNode) -> bool:
    return tag.name.word.lower().endswith("style")


def entities_in(tree: Tree, start: int, end: int) -> list[Replacement]:
    found = re.compile(ENTITY).finditer(tree.source, start, end)
    return [(*entity.span(), unescape(entity[0].decode()).encode()) for entity in found]


def _handlers_with_capitals(tree: Tree) -> list[SyntaxNode]:
    """The values of the likes of `onClick`, which a browser runs but the formatter leaves alone."""
    if not re.search(rb"\s(?:on[a-z]*[A-Z]|O[nN])", tree.source):
        return []
    return [
        each.value
        for each in root_of(tree).descendants("HTMLAttribute")
        if re.fullmatch(r"(?i)on(?!ce$|ly)[a-z]+", each.name.word)
        and not each.name.word.islower()
        and each.parent.name.word.isalnum()  # a component's attribute may hold anything
        and each.value.text[:1] not in ("", "{")
    ]


def _has_unseen_scripts(tree: Tree) -> bool:
    """Whether the page has scripts that are out of sight: in other files, or in other templates."""
    if re.search(OTHER_SCRIPT, tree.source):
        return True
    tags = (tag[0] for tag in re.finditer(TAG, tree.source))
    return any(re.search(rb"\b(?:extends|include|block|partial|template)\b", tag) for tag in tags)


def _indirect_uses(tree: Tree, regions: list[Region], code: set[SyntaxNode]) -> Iterator[bytes]:
    """The texts that may name a global though they are not read as code."""
    for attribute in root_of(tree).descendants("HTMLAttribute"):
        value = attribute.value
        text = tree.source[value.start : value.end]
        is_calling = re.match(CALLING_ATTRIBUTE, attribute.name.word)
        if value not in code and (is_calling or re.match(SCRIPT_LABEL, text)):
            yield text
    for region in regions:
        yield from re.findall(NAMED_INDIRECTLY, region.text)
