"""Writes the comments that silence a rule, in the syntax that suits the place."""

import re
from collections.abc import Iterable, Iterator

from fastlex.languages import DIALECTS
from fastlex.view import SyntaxNode, token_at
from lint.findings import Finding
from tagsmith.lsp.buffers import Buffer
from tagsmith.lsp.edits import Edit
from tagsmith.lsp.layers import layer_at, nodes_around

# These are read only at the start of a file: a `#!` line, front matter, a declaration of XML or
# of a character set, and a comment with pragmas.
PROLOGUE = re.compile(
    rb"(?s)(?:(?:#![^\n]*|---\s.*?\n---|\+\+\+\s.*?\n\+\+\+|<\?xml.*?\?>|@charset[^\n]*"
    rb"|/\*(?=(?:(?!\*/).)*@)(?>.*?\*/))[ \t\r]*\n)*"
)
# The end of the list of rules in a comment that is about the next line.
LISTED_RULES = re.compile(rb"tagsmith-disable-next-line +(?:[\w@/-]+, *)*\w[\w@/-]*")
# Such a comment must stay right above its line.
ABOUT_NEXT_LINE = re.compile(rb"-disable-next-line|@ts-expect-error|@ts-ignore|biome-ignore")
INDENTATION = re.compile(rb"[ \t]*")
MARKUP_COMMENT = ("<!--", "-->")
JSX_COMMENT = ("{/*", "*/}")
TEXTS = ("JsxText", "Characters", "Text", "Markup")  # the leaves that a comment may stand in
SHOWN_AS_WRITTEN = ("pre", "textarea", "title", "listing")
FARTHEST = 200  # lines that are searched for a place, in each direction


def ways_to_disable_line(buffer: Buffer, finding: Finding) -> Iterator[list[Edit]]:
    """The edits of each way that might work, the best first.

    Where no comment can stand above the line, as in a tag or a string, a pair of comments goes
    around the nearest lines that allow it.
    """
    line, _ = buffer.positions.lines_of(finding.start, finding.start)
    if listed := _search_above(buffer, line, LISTED_RULES):
        yield [Edit(listed.end(), listed.end(), f", {finding.rule}".encode())]
    if comment := _comment_before(buffer, [line], f"disable-next-line {finding.rule}"):
        yield [comment]
    before = range(line, max(line - FARTHEST, -1), -1)
    after = range(line + 1, min(line + FARTHEST, buffer.positions.line_count))
    opening = _comment_before(buffer, before, f"disable {finding.rule}")
    closing = _comment_before(buffer, after, f"enable {finding.rule}")
    if opening and (closing or len(after) < FARTHEST - 1):
        yield [opening, closing] if closing else [opening]


def ways_to_disable_file(buffer: Buffer, finding: Finding) -> Iterator[list[Edit]]:
    """A comment at the top of the file, or else at that of the guest which has the finding."""
    prologue = PROLOGUE.match(buffer.text)
    layer = layer_at(buffer.layers, finding.start)
    starts = [prologue.end() if prologue else 0, layer.start if layer else 0]
    for start in dict.fromkeys(starts):
        line, _ = buffer.positions.lines_of(start, start)
        line += buffer.positions.offset_of_line(line) < start
        lines = range(line, min(line + FARTHEST, buffer.positions.line_count))
        if comment := _comment_before(buffer, lines, f"disable {finding.rule}"):
            yield [comment]


def _comment_before(buffer: Buffer, lines: Iterable[int], directive: str) -> Edit | None:
    """A new line with a comment, above the first of some lines that can have one."""
    for line in lines:
        offset = buffer.positions.offset_of_line(line)
        syntaxes = _syntaxes_at(buffer, offset)
        if syntaxes and not _search_above(buffer, line, ABOUT_NEXT_LINE):
            opener, closer = syntaxes[0 if "next-line" in directive else -1]
            indentation = INDENTATION.match(buffer.text, offset)
            comment = f"{opener} tagsmith-{directive} {closer}".rstrip().encode()
            ending = b"\r\n" if b"\r\n" in buffer.text else b"\n"
            return Edit(offset, offset, (indentation[0] if indentation else b"") + comment + ending)
    return None


def _search_above(buffer: Buffer, line: int, pattern: re.Pattern[bytes]) -> re.Match[bytes] | None:
    start, end = map(buffer.positions.offset_of_line, (max(line - 1, 0), line))
    return pattern.search(buffer.text, start, end)


def _syntaxes_at(buffer: Buffer, offset: int) -> list[tuple[str, str]]:
    """The openers and closers of the comments that change nothing at the start of a line."""
    layer = layer_at(buffer.layers, offset)
    if not layer:
        return []
    tree, place = layer.tree, layer.offset_in_tree(offset)
    dialect, around = DIALECTS[tree.dialect], list(nodes_around(tree, place))
    leaf = token_at(tree, place - 1)
    if any(_shows_as_written(node) for node in around):
        return []
    if leaf.kind == "JsxText":
        sides = tree.source[leaf.start : place], tree.source[place : leaf.end]
        if all(side.strip() for side in sides):
            return []  # the line break between the words would no longer be a space
        if not dialect.has_templates:
            return [JSX_COMMENT]
    elif place and place < leaf.end and leaf.kind not in ("Whitespace", *TEXTS):
        return []
    if tree.dialect == "astro" and not place:
        return [] if tree.source.lstrip().startswith(b"---") else [JSX_COMMENT]
    if MARKUP_COMMENT not in dialect.comments or tree.language == "js":
        return [form for form in dialect.comments if form != MARKUP_COMMENT]
    return [MARKUP_COMMENT] if _holds_children(around[-1]) else []


def _shows_as_written(node: SyntaxNode) -> bool:
    name = node.opening_element.name
    if node.in_markup and any(each.name.word == "is:raw" for each in name.parent.attributes):
        return True
    is_html = node.in_markup or name.kind in ("HTMLName", "Name")
    return is_html and name.word.lower() in SHOWN_AS_WRITTEN


def _holds_children(node: SyntaxNode) -> bool:
    """Whether what stands directly in a node is between tags, and not inside one."""
    is_text = node.kind in ("HTMLText", "Characters")
    return is_text or not node.parent or bool(node.children or node.closing_element)
