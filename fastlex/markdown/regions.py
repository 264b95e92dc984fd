"""The code in fences that name their language, and front matter."""

from fastlex.front_matter_region import front_matter_region
from fastlex.languages import DIALECTS, dialect_named
from fastlex.markdown.prefixes import prefixes_in
from fastlex.namespaces import Namespace
from fastlex.regions import Region, Replacement
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of

WITHOUT_BLOCKS = ("Paragraph", "Heading", "Table")
IN_FENCE = {"isExample": True}

# Names that mean something else after a fence than at the end of a file's name, or only there.
OTHER_NAMES = {
    "node": "js",
    "angular-ts": "ts",
    "xhtml": "html",
    **dict.fromkeys(["geojson", "jsonl", "sarif", "topojson"], "json-stringify"),
    **dict.fromkeys(["visualforce", "page", "component"], "visualforce-markup"),
}


class FencedRegion(Region):
    """The code in a fence. Even if printed as written, it loses the spaces that end its lines."""

    is_example = stands_alone = True
    terminator = rb"```|~~~"
    since = elements_since = 1  # settings that ask for it to be linted know of it

    def __init__(self, code: SyntaxNode, language: str | None, edits: list[Replacement]) -> None:
        dialect = language and DIALECTS[language].formatted_as
        super().__init__(code, dialect, edits=edits, options=IN_FENCE)
        self.language = language

    def parse(self, dialect: str) -> Tree:
        """Spaces that end YAML's last block scalar are data, and could not be printed."""
        if dialect == "yaml":
            code = self.text.rstrip(b" \t\n")
            self.text = code + b"\n" * self.text.count(b"\n", len(code))
        return super().parse(dialect)

    def spell(self, text: bytes, offset: int) -> bytes:
        """Start each new line with the margin of the line that it is added to."""
        source = self.node.tree.source
        line = self.host_offset(self.text.rfind(b"\n", 0, offset) + 1)
        return text.replace(b"\n", b"\n" + source[source.rfind(b"\n", 0, line) + 1 : line])

    def has_text_of(self, other: Region) -> bool:
        return self.text == other.text or _trimmed(self.text) == _trimmed(other.text)


def _trimmed(text: bytes) -> list[bytes]:
    return [line.rstrip(b" \t") for line in text.split(b"\n")]


def find_regions(tree: Tree) -> list[Region]:
    regions: list[Region] = []
    for block in root_of(tree).descendants("FencedCode", "FrontMatter", outside=WITHOUT_BLOCKS):
        code = block.value
        if block.kind == "FrontMatter":
            regions.append(front_matter_region(block))
        elif code and block.name:
            dialect = _dialect_of_fence(block.name.text.replace("\t", " ").partition(" ")[0])
            ending = [(code.end, code.end, b"\n")]  # the value of a YAML block scalar depends on it
            edits = prefixes_in(code) + ending
            regions.append(FencedRegion(code, dialect, edits))
    return regions


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    """An example is a part of some program, which may declare and use any names."""
    for region in regions:
        if isinstance(region, FencedRegion):
            region.dialect = region.dialect and region.language
            region.namespace = Namespace(is_open=True, is_exposed=True)
    return regions


def _dialect_of_fence(language: str) -> str | None:
    """The dialect that a fence names. A capital letter is a way to keep an example as written."""
    return dialect_named(OTHER_NAMES.get(language, language)) if language.islower() else None
