"""The templates that hold another language.

The node of a region is the template's first piece of text, since the printer keeps the layout of
the whole on the template itself. In GraphQL, each piece of text is a region.
"""

from codecs import BOM_UTF8

from fastlex.js.embedding_nodes import embedding_templates
from fastlex.languages import DIALECTS
from fastlex.regions import HOLE_START, Region
from fastlex.tree import Tree
from fastlex.view import SyntaxNode

HOLE_OPENER_SIZE = len("${")


class RawTemplate(Region):
    """The text of a template, with its escapes as they are written."""

    terminator = rb"`|\$\{|\\"


class Template(Region):
    """The text of a template, with each escape replaced by what it stands for."""

    terminator = rb"\$\{"

    def spell(self, text: bytes, offset: int) -> bytes:
        return text.replace(b"\\", b"\\\\").replace(b"`", b"\\`")


class HtmlTemplate(Template):
    def excuses_errors(self, tree: Tree) -> bool:
        """Whether a hole is the name of a tag, as in htm's `<${Card}>`, which `<//>` closes."""
        return any(opener + HOLE_START in self.text for opener in (b"<", b"</"))


def find_regions(tree: Tree) -> list[Region]:
    regions: list[Region] = []
    for template, language in embedding_templates(tree):
        regions += READERS[language](template)
    _recognize_htm(tree, [region for region in regions if region.dialect == "html-template"])
    return sorted(regions, key=lambda region: region.start) if regions else regions


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    """The templates to lint: also markup whose escapes keep the formatter from printing it."""
    for region in regions:
        if isinstance(region, HtmlTemplate):
            region.dialect = "html-template"
            if region.node.parent.parent.tag.text == "html":
                region.elements_since = 2
    return regions


def _recognize_htm(tree: Tree, regions: list[Region]) -> None:
    """Give htm's dialect to the templates tagged `html`, if the file may be written for htm."""
    tagged = [region for region in regions if region.node.parent.parent.tag]
    if not tagged:
        return
    from fastlex.htm.recognition import may_be_for_htm

    for region in tagged if may_be_for_htm(tree.source) else ():
        region.dialect = "htm-template"


def _holes_of(template: SyntaxNode) -> list[tuple[int, int]]:
    """The range of each `${ }` in a template, and of each placeholder that an outer one left."""
    source = template.tree.source
    holes, hole_start = [], 0
    for text in template.parts[::2]:
        if hole_start:
            holes.append((hole_start, text.start + 1))
        position = source.find(HOLE_START, text.start, text.end)
        while position >= 0:
            end = source.find(b"_", position + len(HOLE_START), text.end) + 1
            if not end or not source[position + len(HOLE_START) : end - 1].isdigit():
                break
            holes.append((position, end))
            position = source.find(HOLE_START, end, text.end)
        hole_start = text.end - HOLE_OPENER_SIZE
    return holes


def _inside(template: SyntaxNode) -> tuple[int, int]:
    return template.start + 1, template.end - 1


def _has_escapes(template: SyntaxNode) -> bool:
    source = template.tree.source
    return any(source.find(b"\\", text.start, text.end) >= 0 for text in template.parts[::2])


def _cooking_edits(template: SyntaxNode) -> list[tuple[int, int, bytes]] | None:
    if not _has_escapes(template):
        return []
    from fastlex.js.escapes import cooking_edits

    return cooking_edits(template)


def _has_invalid_escape(template: SyntaxNode) -> bool:
    """Whether Prettier leaves the template alone for a malformed escape, as outside TypeScript."""
    if DIALECTS[template.tree.dialect].has_types or not _has_escapes(template):
        return False
    from fastlex.js.escapes import has_invalid_escape

    return has_invalid_escape(template)


def _cooked(sort: type[Template], template: SyntaxNode, dialect: str) -> Region:
    edits = _cooking_edits(template)
    span, holes = _inside(template), _holes_of(template)
    readable = None if edits is None else dialect
    return sort(template.first_child, readable, span=span, holes=holes, edits=edits or ())


def _html_regions(template: SyntaxNode) -> list[Region]:
    return [_cooked(HtmlTemplate, template, "html-template")]


def _angular_regions(template: SyntaxNode) -> list[Region]:
    """The region of a component's template. A hole in it is a constant, which may hold any part."""
    region = _cooked(Template, template, "angular-template")
    region.is_fragment = bool(region.holes)
    return [region]


def _css_regions(template: SyntaxNode) -> list[Region]:
    """The region of a CSS template. It is read raw: its escapes are printed as written."""
    dialect = None if _has_invalid_escape(template) else "scss-template"
    span, holes = _inside(template), _holes_of(template)
    return [RawTemplate(template.first_child, dialect, span=span, holes=holes)]


def _graphql_regions(template: SyntaxNode) -> list[Region]:
    """One region for each text of a GraphQL template, as holes stand only between definitions."""
    edits = _cooking_edits(template)
    regions: list[Region] = []
    position = 0
    for text in template.parts[::2]:
        end = text.end - (HOLE_OPENER_SIZE if text.next else 1)
        first = position
        while edits and position < len(edits) and edits[position][0] < end:
            position += 1
        own_edits = edits[first:position] if edits else ()
        region = Template(text, "graphql", span=(text.start + 1, end), edits=own_edits)
        region.is_fragment = bool(text.next or text.previous)
        is_in_comment = text.next and b"#" in region.text.rpartition(b"\n")[2]
        visible = region.text.strip()
        is_all_ignored = visible and not visible.replace(BOM_UTF8, b"").strip(b", \t\n")
        if edits is None or is_in_comment or is_all_ignored:
            region.dialect = None
        regions.append(region)
    return regions


def _markdown_regions(template: SyntaxNode) -> list[Region]:
    from fastlex.js.escapes import markdown_edits

    dialect = None if _has_invalid_escape(template) else "markdown-template"
    span, edits = _inside(template), markdown_edits(template)
    return [RawTemplate(template.first_child, dialect, span=span, edits=edits)]


def _domex_regions(template: SyntaxNode) -> list[Region]:
    """The region of a Domex template, whose tag reads it raw and splices its holes in as text."""
    span, holes = _inside(template), _holes_of(template)
    return [RawTemplate(template.first_child, "domex", span=span, holes=holes)]


READERS = {
    "html": _html_regions,
    "css": _css_regions,
    "graphql": _graphql_regions,
    "markdown": _markdown_regions,
    "domex": _domex_regions,
    "angular": _angular_regions,
}
