"""A template's code as the linter reads it. Every free name is a member of the component."""

import re
from collections.abc import Iterator

from fastlex.html.regions import snippets_of
from fastlex.html.scripts import entities_in, page_regions
from fastlex.namespaces import Namespace
from fastlex.regions import Region, Replacement
from fastlex.snippet_forms import Form
from fastlex.snippets import Snippet, Snippets
from fastlex.tree import Tree
from fastlex.view import SyntaxNode, root_of

# An interpolation, whose strings may hold `}}`
INTERPOLATION = re.compile(rb"""\{\{((?:(["'`])(?:\\.|(?!\2)[^\\])*+\2|[^"'`])*?)\}\}""", re.DOTALL)


class TemplateCode(Snippets):
    """The expressions of a template, with their entities decoded."""

    def __init__(self, tree: Tree, snippets: list[Snippet]) -> None:
        edits = [edit for _, _, start, end in snippets for edit in entities_in(tree, start, end)]
        super().__init__(snippets, "ts", edits)
        self.namespace = Namespace(is_open=True, only_globals=("undefined",))

    def host_replacement(self, start: int, end: int, text: bytes) -> Replacement | None:
        """No fix is made: a rule writes JavaScript, which Angular may refuse or read otherwise."""
        return None


def template_regions(tree: Tree, formatted: list[Region]) -> list[Region]:
    """The regions to lint in a template, given those to format."""
    others = [region for region in formatted if not region.snippets]
    regions = page_regions(tree, others, is_partial=True) if others else []
    snippets = [each for each in snippets_of(tree) if not _is_plain_text(each[0])]
    snippets = sorted([*snippets, *_snippets_in_messages(tree)], key=lambda each: each[2])
    regions += [TemplateCode(tree, snippets)] if snippets else []
    return sorted(regions, key=lambda region: region.start)


def _is_plain_text(snippet: SyntaxNode) -> bool:
    """Whether a snippet is the value of an attribute of AngularJS, which Angular does not read."""
    return snippet.parent.parent.name.word.startswith("ng-")


def _snippets_in_messages(tree: Tree) -> Iterator[Snippet]:
    """The interpolations in the texts of each case, which the formatter takes for words."""
    for message in root_of(tree).descendants("HTMLMessage"):
        children = (child for case in message.cases for child in case.children)
        for text in (child for child in children if child.kind == "HTMLText"):
            position = tree.source.find(b"{{", text.start, text.end)
            while position >= 0 and (found := INTERPOLATION.match(tree.source, position, text.end)):
                yield text, Form.Binding, *found.span(1)
                position = tree.source.find(b"{{", found.end(), text.end)
