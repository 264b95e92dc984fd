from fastlex.fields import Fields, Flags, Notes
from fastlex.tree import Tree

class Token:
    tree: Tree
    kind: str
    start: int
    end: int
    text: str
    is_trivia: bool

class SyntaxNode(Fields[SyntaxNode | None, list[SyntaxNode]], Flags, Notes):
    tree: Tree
    kind: str
    field: str | None
    operator: str | None
    flags: list[str]
    start: int
    end: int
    text: str
    parent: SyntaxNode | None
    child_nodes: list[SyntaxNode]
    contents: list[SyntaxNode | Token]  # the children, and the leaves between them

def kind_names(language: str) -> list[str]: ...
def token_names(language: str) -> list[str]: ...
def root_of(tree: Tree) -> SyntaxNode: ...
def tokens_of(tree: Tree) -> list[Token]: ...
def tokens_between(tree: Tree, start: int, end: int) -> list[Token]: ...
