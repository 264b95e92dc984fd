"""The code in a component, as the formatter reads it: scripts, styles and the snippets of markup.

Formatting moves some of it. The regions are listed in an order that no such move changes, so that
the safety check can compare them one by one.
"""

from fastlex.html.regions import RawText, code_nodes_of, snippets_of
from fastlex.html.script_types import dialect_in
from fastlex.languages import dialect_named
from fastlex.regions import Region, script_options
from fastlex.snippet_forms import Form
from fastlex.snippets import Snippet, Snippets
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of

TYPESCRIPT = ("ts", "typescript")
MOVED_TAGS = (b"<svelte:options", b"<svelte:element", b"<svelte:component")
SCRIPT_OPTIONS = {"needsArrowComma": True, "hasTypeScriptKeys": True}  # as in Prettier's plugin
MODULE_SCRIPT, INSTANCE_SCRIPT, STYLE, NESTED = range(4)


class Code(RawText):
    """A script, a style or a template for a preprocessor. `place` is one of the four above."""

    def __init__(self, node: SyntaxNode, markup_dialect: str) -> None:
        element = node.parent
        tag = element.opening_element
        self.name, self.attributes = tag.name.word, attributes_of(tag)
        self.place = self._place() if element.parent.kind == "HTMLDocument" else NESTED
        dialect = _dialect_after(tag, self.attributes)
        if dialect == "js" and self.place != NESTED:
            dialect = markup_dialect
        options = {**(script_options(node) or {}), **SCRIPT_OPTIONS}
        super().__init__(node, dialect, options=options if self.name == "script" else None)

    def _place(self) -> int:
        if self.name != "script":
            return STYLE if self.name == "style" else NESTED
        is_module = "module" in self.attributes or self.attributes.get("context") == "module"
        return MODULE_SCRIPT if is_module else INSTANCE_SCRIPT


def find_regions(tree: Tree) -> list[Region]:
    dialect = _markup_dialect(tree)
    code = [Code(node, dialect) for node in code_nodes_of(tree)]
    code.sort(key=lambda region: region.place)
    snippets = [snippet for snippet in snippets_of(tree) if snippet[1] != Form.Unread]
    has_moves = b"<svelte:" in tree.source and any(tag in tree.source for tag in MOVED_TAGS)
    runs = _by_move(snippets) if has_moves else [snippets]
    markup = [Snippets(run, dialect) for run in runs if run]
    for region in markup:
        region.required = True
    return [*code, *markup]


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    from fastlex.svelte.scripts import component_regions

    code = [region for region in regions if isinstance(region, Code)]
    return component_regions(tree, code, _markup_dialect(tree))


def _markup_dialect(tree: Tree) -> str:
    """The dialect of the code in markup: TypeScript if a script of the component is."""
    for node in root_of(tree).children:
        tag = node.opening_element
        if tag.name.word == "script" and _language_in(attributes_of(tag)) in TYPESCRIPT:
            return "ts"
    return "js"


def attributes_of(tag: SyntaxNode) -> dict[str, str]:
    return {each.name.word: each.value.word for each in tag.attributes}


def _language_in(attributes: dict[str, str]) -> str:
    """The language that a preprocessor would take from `lang`, or from `type="text/scss"`."""
    return (attributes.get("lang") or attributes.get("type", "")).removeprefix("text/")


def _dialect_after(tag: SyntaxNode, attributes: dict[str, str]) -> str | None:
    language = _language_in(attributes)
    if tag.name.word == "style":
        dialect = dialect_named(language) if language else "css"
        return dialect if dialect in ("css", "scss", "less") else None
    if language in TYPESCRIPT and tag.name.word == "script":
        return "ts"
    dialect = dialect_in(tag) if tag.name.word == "script" else None
    return dialect if dialect in ("js", "ts", "tsx", "json") else None


def _by_move(snippets: list[Snippet]) -> tuple[list[Snippet], ...]:
    """The snippets that stay in order, those of `<svelte:options>`, and those of `this={tag}`."""
    staying: list[Snippet] = []
    options: list[Snippet] = []
    tags: list[Snippet] = []
    for snippet in snippets:
        attribute = snippet[0].parent.parent.parent
        if attribute.kind != "HTMLAttribute":
            staying.append(snippet)
        elif attribute.parent.name.word == "svelte:options":
            options.append(snippet)
        else:
            (tags if attribute.name.word == "this" else staying).append(snippet)
    return staying, options, tags
