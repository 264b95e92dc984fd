"""The tree as Python sees it. Offsets count bytes of the UTF-8 source."""

from collections.abc import Collection

from fastlex.fields import Fields, Flags, Notes
from fastlex.tree import Tree

class Token:
    """A leaf: a token, whitespace or a comment. False before the first leaf and after the last."""

    tree: Tree
    kind: str
    start: int
    end: int
    text: str
    is_trivia: bool
    is_comment: bool
    next: Token  # past any trivia
    previous: Token
    def __bool__(self) -> bool: ...

class SyntaxNode(Fields[SyntaxNode, list[SyntaxNode]], Flags, Notes):
    """A node. An absent one is false, of the kind "Absent": `node.init.callee.kind` is safe.

    Compare nodes with `==`, since each read makes a new view.
    """

    tree: Tree
    kind: str
    field: str  # where the parent keeps this node, or ""
    operator: str  # the token that tells the forms of a kind apart: "+", "let", "get", or ""
    flags: list[str]
    start: int
    end: int
    text: str
    word: str  # the text of the first token: of `a: string`, just `a`
    parent: SyntaxNode
    next: SyntaxNode  # in the same list
    previous: SyntaxNode
    first_child: SyntaxNode
    child_nodes: list[SyntaxNode]
    contents: list[SyntaxNode | Token]  # the children, and the leaves between them
    tokens: list[Token]  # without trivia
    first_token: Token
    last_token: Token
    def __bool__(self) -> bool: ...
    def contains(self, other: SyntaxNode) -> bool:
        """Whether the text of the other node lies within this one's."""

    def ancestor(self, *kinds: str) -> SyntaxNode:
        """The nearest node of one of these kinds that this one is inside."""

    def descendants(self, *kinds: str, outside: Collection[str] = ()) -> list[SyntaxNode]:
        """The nodes of these kinds, or of any, below this one. `outside` kinds are not entered."""

def flag_names() -> list[str]: ...
def flag_bits(language: str) -> dict[str, int]:
    """The flags that a language's nodes can have, each with its bit."""

def kind_names(language: str) -> list[str]: ...
def token_names(language: str) -> list[str]: ...
def operator_names(language: str) -> list[str]: ...
def root_of(tree: Tree) -> SyntaxNode: ...
def comments_opening(tree: Tree, word: bytes) -> list[tuple[Token, int]]:
    """Each `/* */` comment whose text starts with a word, and where that is."""

def token_at(tree: Tree, offset: int) -> Token: ...
def tokens_of(tree: Tree) -> list[Token]: ...
def tokens_between(tree: Tree, start: int, end: int) -> list[Token]: ...
def comments_between(tree: Tree, start: int, end: int) -> list[Token]: ...
