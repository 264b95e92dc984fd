"""The code of a document as the linter reads it: one module, and its elements as JSX.

The formatter has regions of its own, in `fastlex.mdx1`.
"""

import re
from bisect import bisect_right
from itertools import pairwise

from fastlex.markdown.prefixes import prefixes_in
from fastlex.markdown.regions import find_regions as find_markdown_regions
from fastlex.markdown.regions import regions_to_lint as markdown_regions_to_lint
from fastlex.namespaces import Namespace
from fastlex.regions import Region, Replacement
from fastlex.snippet_forms import Form
from fastlex.snippets import Snippet, Snippets
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of

CODE_KINDS = ("Module", "Expression", "OpeningTag", "ClosingTag", "SelfClosingTag")
CHANGE_IN_DEPTH = {"OpeningTag": 1, "ClosingTag": -1}
# MDX declares the first, and the plugins that most sites use export the others.
PROVIDED_NAMES = ("props", "frontmatter", "frontMatter", "metadata", "toc")
COMPONENT = r"<([A-Z_$][\w$]*|[\w$]+(?=\.))"  # one that is not imported is handed in by the site
STRICT_EXPRESSION = Form.Expression | Form.StrictText
PROSE = b"prose"  # stands for the Markdown between two tags
ONLY_COMMENTS = rb"\{(?:\s|/\*(?:[^*]|\*(?!/))*\*/|//[^\n]*\n)*\}"
LINE_OF_MARKDOWN = rb"(?:\A\s*|\n[ \t]*\n)(?!import |export |\s*\Z|\s*\n)"


class Modules(Region):
    """All the imports and exports, without what stands between them."""

    def __init__(self, blocks: list[SyntaxNode]) -> None:
        self._gaps = [(one.end, two.start) for one, two in pairwise(blocks)]
        edits = [(*gap, b"\n\n") for gap in self._gaps]
        super().__init__(blocks[0], "mjs", span=(blocks[0].start, blocks[-1].end), edits=edits)
        self._blocks = blocks

    def host_ranges(self) -> list[tuple[int, int]]:
        return self._gaps

    def host_replacement(self, start: int, end: int, text: bytes) -> Replacement | None:
        """An edit must stay in its block, and leave no part of it to be read as Markdown."""
        if not text and self.text[end - 1 : end + 1] == b"\n\n":
            end -= 1  # the line break after a block's last statement is not the block's
        edit = super().host_replacement(start, end, text)
        block = edit and _holder_of(self._blocks, edit)
        if not (edit and block):
            return None
        source = block.tree.source
        old = source[block.start : block.end]
        new = source[block.start : edit[0]] + edit[2] + source[edit[1] : block.end]
        is_split = len(re.findall(LINE_OF_MARKDOWN, new)) > len(re.findall(LINE_OF_MARKDOWN, old))
        return None if is_split else edit


class Elements(Snippets):
    """A snippet for each outermost element or expression. The Markdown in one is a single word."""

    def __init__(self, nodes: list[SyntaxNode]) -> None:
        snippets: list[Snippet] = []
        edits: list[Replacement] = []
        source, depth, first, position = nodes[0].tree.source, 0, nodes[0], 0
        for node in nodes:
            if depth == 0:
                first = node
            elif source[position : node.start].strip():
                edits.append((position, node.start, PROSE))
            edits += prefixes_in(node)
            depth, position = depth + CHANGE_IN_DEPTH.get(node.kind, 0), node.end
            if depth == 0:
                snippets.append(_snippet_of(first, node))
        super().__init__(snippets, "mjs", edits)
        self._nodes = nodes

    def host_replacement(self, start: int, end: int, text: bytes) -> Replacement | None:
        """An edit must stay on its line, inside one tag or one pair of braces."""
        edit = super().host_replacement(start, end, text)
        node = edit and _holder_of(self._nodes, edit)
        if not (edit and node) or b"\n" in text or (b"|" in text and node.ancestor("TableCell")):
            return None
        return edit if node.start < edit[0] and edit[1] < node.end else None


def _snippet_of(first: SyntaxNode, last: SyntaxNode) -> Snippet:
    if first.kind != "Expression":
        return first, STRICT_EXPRESSION, first.start, last.end
    form = Form.Statements if has_only_comments(first) else STRICT_EXPRESSION
    return first, form, first.start + 1, first.end - 1


def has_only_comments(node: SyntaxNode) -> bool:
    """Whether a node is a pair of braces with no code between them."""
    return bool(re.fullmatch(ONLY_COMMENTS, text_without_prefixes(node)))


def text_without_prefixes(node: SyntaxNode) -> bytes:
    """The text of a node, without the `>` and the indentation of the containers around it."""
    if prefixes := prefixes_in(node):
        return Region(node, None, edits=prefixes).text
    return node.tree.source[node.start : node.end]


def _holder_of(nodes: list[SyntaxNode], edit: Replacement) -> SyntaxNode | None:
    node = nodes[bisect_right(nodes, edit[0], key=lambda each: each.start) - 1]
    return node if node.start <= edit[0] and edit[1] <= node.end else None


def find_regions(tree: Tree) -> list[Region]:
    return find_markdown_regions(tree)


def regions_to_lint(tree: Tree, regions: list[Region]) -> list[Region]:
    nodes = root_of(tree).descendants(*CODE_KINDS)
    blocks = [node for node in nodes if node.kind == "Module"]
    markup = [node for node in nodes if node.kind != "Module"]
    components = re.findall(COMPONENT, " ".join(node.text for node in nodes))
    module = Namespace(Namespace(declares=[*PROVIDED_NAMES, *components]))
    scripts: list[Region] = []
    if blocks:
        scripts.append(Modules(blocks))
        scripts[-1].namespace = module
    if markup:
        scripts.append(Elements(markup))
        scripts[-1].namespace = Namespace(module)
    return [*markdown_regions_to_lint(tree, regions), *scripts]
