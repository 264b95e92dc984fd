from fastlex.html.hooks import Syntax
from fastlex.snippets import Snippet
from fastlex.tree import Tree
from fastlex.view import SyntaxNode

def nodes_with_code(tree: Tree, syntax: Syntax) -> list[SyntaxNode]:
    """List the scripts, styles, handlers, interpolations and front matter, in source order."""

def snippets_in(tree: Tree, syntax: Syntax) -> list[Snippet]:
    """List each `HTMLSnippet` with its form and its range, in source order."""
