"""Compares a source with its output as MDX 3 reads them, which is not how they were laid out.

    <Note>          To Prettier this is JSX, and so the same as `<Note>Save often.</Note>`.
      Save often.   To MDX 3 the first holds a paragraph, and the second does not.
    </Note>

A source that MDX 3 cannot read is for an earlier edition, and has no meaning here to be kept.
"""

from functools import lru_cache

from fastlex.markdown.regions import WITHOUT_BLOCKS
from fastlex.mdx.regions import CODE_KINDS, has_only_comments, text_without_prefixes
from fastlex.parsing import parse
from fastlex.problem import Problem
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of
from fmt.markdown.equivalence import find_difference as find_markdown_difference
from fmt.nesting import find_difference, nest_to_print

CHANGE = "MDX 3 would read the text here otherwise"
SPACES = ('{" "}', "{' '}")  # the comparison of the Markdown counts these


@lru_cache(maxsize=1)  # the printer asks first, and then the safety check
def find_change(laid_out: Tree, start: int, end: int, output: bytes) -> Problem | None:
    """Where a range of a tree's source compiles to something else than its output does."""
    source = laid_out.source[start:end]
    if source.lstrip(b"\n").rstrip() == output.lstrip(b"\n").rstrip():
        return None
    before = parse(source, "mdx")
    if before.has_syntax_errors:
        return None
    after = parse(output, "mdx")
    difference = find_markdown_difference(before, after)
    limit = difference.start if difference else len(source)
    for old, new in zip(_code_in(before), _code_in(after), strict=False):
        if old.start >= limit:
            break
        place = start + old.start, start + old.end
        if place not in _fences_of(laid_out) and not _is_same_code(old, new):
            return Problem(*place, CHANGE)
    if difference:
        return Problem(start + difference.start, start + difference.end, CHANGE)
    return Problem(start, end, CHANGE) if after.has_syntax_errors else None


@lru_cache(maxsize=1)
def _fences_of(laid_out: Tree) -> set[tuple[int, int]]:
    """The fences that the layout knows of. Their code is formatted, and checked as a region."""
    fences = root_of(laid_out).descendants("FencedCode", outside=WITHOUT_BLOCKS)
    return {(fence.start, fence.end) for fence in fences}


def _code_in(tree: Tree) -> list[SyntaxNode]:
    nodes = root_of(tree).descendants(*CODE_KINDS, "FencedCode")
    return [node for node in nodes if node.kind != "Expression" or node.text not in SPACES]


def _is_same_code(old: SyntaxNode, new: SyntaxNode) -> bool:
    if old.kind != new.kind:
        return False
    if old.kind == "FencedCode":
        return _lines_of(old.value) == _lines_of(new.value)
    scripts = _as_script(old), _as_script(new)
    if scripts[0] == scripts[1]:
        return True
    if old.kind == "ClosingTag" or has_only_comments(old):
        return _words_of(old) == _words_of(new)
    before, after = (parse(script, "mjs") for script in scripts)
    if before.has_syntax_errors or after.has_syntax_errors:
        return False
    return not find_difference(nest_to_print(before), nest_to_print(after))


def _as_script(node: SyntaxNode) -> bytes:
    """A module, or a tag or an expression as a whole element."""
    text = text_without_prefixes(node)
    if node.kind == "Expression":
        return b"<>%s</>" % text
    return text[:-1] + b"/>" if node.kind == "OpeningTag" else text


def _lines_of(code: SyntaxNode) -> list[bytes]:
    """The lines in a fence, without the whitespace that ends them or the last of them."""
    text = text_without_prefixes(code).rstrip() if code else b""
    return [line.rstrip() for line in text.split(b"\n")]


def _words_of(node: SyntaxNode) -> bytes:
    return b"".join(text_without_prefixes(node).split())
