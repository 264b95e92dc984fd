"""The CSS in `<style>`, the code in `<script>`, and the templates that any script may have."""

from fastlex.js.regions import find_regions as find_templates
from fastlex.regions import Region, script_options
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of

SCRIPT_TYPES = (
    "module",
    "text/javascript",
    "application/javascript",
    "text/typescript",
    "application/typescript",
)
STYLE_LANGUAGES = {"css": "css", "postcss": "css", "scss": "scss", "less": "less"}
CHOSEN_AT_RUN_TIME = "{}"


def find_regions(tree: Tree) -> list[Region]:
    bodies = root_of(tree).descendants("RawText")
    regions = [
        Region(body, _dialect_in(body.parent.opening_element), options=script_options(body))
        for body in bodies
    ]
    return sorted([*regions, *find_templates(tree)], key=lambda region: region.start)


def _dialect_in(tag: SyntaxNode) -> str | None:
    language = _attribute_value(tag, "lang")
    if tag.name.word == "style":
        return STYLE_LANGUAGES.get(language or "css")
    if _attribute_value(tag, "type") not in (None, *SCRIPT_TYPES):
        return None
    return "tsx" if language in ("tsx", "jsx") else "ts"


def _attribute_value(tag: SyntaxNode, name: str) -> str | None:
    for attribute in tag.attributes:
        if attribute.name.kind == "JSXIdentifier" and attribute.name.word == name:
            value = attribute.value
            if value:
                return value.text[1:-1] if value.kind == "StringLiteral" else CHOSEN_AT_RUN_TIME
    return None
