"""The text between the fences of front matter, as a region of its host."""

from fastlex.regions import Region
from fastlex.view import SyntaxNode

YAML_FENCE = b"---"
DOCUMENT_MARKERS = (b"---", b"...")


def front_matter_region(node: SyntaxNode) -> Region:
    """The YAML between the fences. If it holds anything else, none of the node may change."""
    fenced = node.tree.source[node.start : node.end - len(YAML_FENCE)]
    opening, *lines = fenced.splitlines(keepends=True)
    language = opening[len(YAML_FENCE) :].strip()
    is_yaml = opening.startswith(YAML_FENCE) and language in (b"", b"yaml")
    is_blank = not language and not any(line.strip(b" \t\r\n") for line in lines)
    if is_blank or (is_yaml and not any(map(_is_document_marker, lines))):
        return Region(node, "yaml", span=(node.start + len(opening), node.start + len(fenced)))
    return Region(node, None)


def _is_document_marker(line: bytes) -> bool:
    """Whether YAML's printer would give it a line of its own, which would read as the fence."""
    return line.startswith(DOCUMENT_MARKERS) and line[len(YAML_FENCE) :][:1].isspace()
