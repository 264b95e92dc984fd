"""The scripts and styles of a component, and the templates that any script may have."""

from fastlex.js.regions import find_regions as find_templates
from fastlex.js.regions import regions_to_lint as templates_to_lint
from fastlex.namespaces import Namespace
from fastlex.regions import SCRIPT_END, STYLE_END, Region, script_options
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of

STYLE_LANGUAGES = ("css", "scss", "less")
DIALECTS_BY_TYPE = {
    "": "js",
    "module": "mjs",
    "text/javascript": "js",
    "text/partytown": "js",
    "text/babel": "js",
    "application/javascript": "js",
    "text/typescript": "tsx",
    "application/x-typescript": "tsx",
    "text/markdown": "markdown",
    "speculationrules": "json",
}
JSON_TYPE_ENDINGS = ("json", "importmap")
CHOSEN_AT_RUN_TIME = "{}"


def find_regions(tree: Tree) -> list[Region]:
    regions = [_region_of(body) for body in root_of(tree).descendants("RawText")]
    if b"`" not in tree.source:
        return regions
    return sorted([*regions, *find_templates(tree)], key=lambda region: region.start)


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    """Scripts run in a page of which this file is a part, and see nothing of the front matter."""
    page = Namespace(is_global=True, is_exposed=True, has_alternatives=True)
    for region in regions:
        tag = region.node.parent.opening_element
        if tag.name.word == "style":
            region.terminator = STYLE_END
        elif tag and region.dialect in ("js", "mjs", "tsx"):
            region.terminator = SCRIPT_END
            _place_script(tag, region, page)
        elif tag and region.dialect == "markdown":
            region.dialect = None
    return templates_to_lint(tree, regions)


def _region_of(body: SyntaxNode) -> Region:
    tag = body.parent.opening_element
    values = {each.name.word: _text_of(each.value) for each in reversed(tag.attributes)}
    if tag.name.word == "style":
        language = values.get("lang", "css").lower()
        return Region(body, language if language in STYLE_LANGUAGES else None)
    dialect = _script_dialect(values)
    if dialect != "markdown":
        return Region(body, dialect, options=script_options(body))

    from fastlex.html.regions import margins_of

    return Region(body, dialect, edits=margins_of(body))


def _text_of(value: SyntaxNode) -> str:
    if value.kind == "StringLiteral":
        return value.text[1:-1]
    return CHOSEN_AT_RUN_TIME if value.first_child else value.text


def _script_dialect(values: dict[str, str]) -> str | None:
    """Astro compiles a script as TypeScript, unless it has some attribute other than `src`."""
    script_type = values.get("type", "").lower()
    if script_type.endswith(JSON_TYPE_ENDINGS):
        return "json"
    if values.keys() <= {"src"} or (not script_type and values.get("lang") in ("ts", "tsx")):
        return "tsx"
    return DIALECTS_BY_TYPE.get(script_type)


def _place_script(tag: SyntaxNode, script: Region, page: Namespace) -> None:
    """Give a script its namespace. Astro runs one with `define:vars` as the body of a function."""
    script.namespace = page if script.dialect == "js" else Namespace(page)
    for attribute in tag.attributes:
        if attribute.name.word == "define:vars":
            names = _keys_of(attribute.value.expression)
            script.namespace = Namespace(page, declares=filter(None, names), is_open=not all(names))
            script.dialect = "event-handler" if script.dialect == "js" else script.dialect


def _keys_of(variables: SyntaxNode) -> list[str]:
    """The keys of an object. An empty one stands for those that only show when it runs."""
    if variables.kind != "ObjectExpression":
        return [""]
    return [
        "" if each.computed else (each.key or each.value).text.strip("\"'")
        for each in variables.properties
    ]
