"""The CSS in `<style>`, the code in `<script>`, and the templates that any script may have."""

from fastlex.js.regions import find_regions as find_templates
from fastlex.js.regions import regions_to_lint as templates_to_lint
from fastlex.namespaces import Namespace
from fastlex.regions import SCRIPT_END, STYLE_END, Region, script_options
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


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    """The scripts run in a page of which this file shows a part. A style's errors have a rule."""
    page = Namespace(is_global=True, is_exposed=True, has_alternatives=True)
    for region in regions:
        tag = region.node.parent.opening_element
        if tag.name.word == "style":
            region.terminator, region.is_fragment = STYLE_END, True
        elif tag:
            is_module = _attribute_value(tag, "type") == "module"
            region.terminator, region.namespace = SCRIPT_END, Namespace(page) if is_module else page
            region.is_fragment = b"</script" in region.text.lower()  # which has a rule too
    return templates_to_lint(tree, regions)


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
