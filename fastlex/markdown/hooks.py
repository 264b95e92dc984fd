# compiled
"""The places where a dialect extends the grammar of Markdown.

A dialect has a class `Syntax` in its own `hooks` module, which extends this one and overrides what
it reads differently. Each parse has an instance of its own.
"""

from fastlex.entry import entry_point
from fastlex.languages import DIALECTS
from fastlex.markdown.raw_blocks import open_html, take_template_tag
from fastlex.markdown.raw_spans import RawSpan, raw_span_at
from fastlex.markdown.state import Parser
from fastlex.node import Node
from fastlex.tree import Tree


class Syntax:
    """How plain Markdown is read. A trait is false unless `__init__` sets it."""

    lacks_indented_code: bool  # so any block may be indented by any amount

    def __init__(self, tree: Tree) -> None:
        pass

    def start_raw_block(self, p: Parser) -> bool:
        """Start a block that is not Markdown, such as HTML, if the line opens one."""
        return open_html(p) or take_template_tag(p)

    def raw_span_at(self, p: Parser, start: int) -> RawSpan:
        """The span that a `<`, a `{` or a lone `$` opens."""
        return raw_span_at(p, start)

    def finish(self, p: Parser, root: Node) -> None:
        """Check or amend the tree, once all its blocks and spans are there."""
        return


@entry_point
def syntax_of(tree: Tree) -> Syntax:
    syntax: Syntax = DIALECTS[tree.dialect].module("fastlex", "hooks").Syntax(tree)
    return syntax
