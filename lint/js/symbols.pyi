"""For compiled modules alone. Rules use `lint.js.scopes`. A missing record is false."""

from fastlex.node import Node
from fastlex.tree import Tree

class Name:
    """There is one for each spelling, once escapes are read, so names compare with `is`."""

    keyword: int  # the token of the same spelling, or zero

class Scope:
    node: Node
    region: int
    is_strict: bool
    outer: Scope
    home: Scope  # where a `var` in this scope belongs

class Variable:
    scope: Scope
    sorts: int
    is_exported: bool
    is_ambient: bool
    is_reassigned: bool
    is_read_elsewhere: bool  # than within its own declaration
    first_declaration: Mention

class Mention:
    """A declaration, whose `manner` is a `Sort`, or a reference, whose `manner` is a `Use`."""

    identifier: Node
    owner: Node  # of a declaration: the declarator, function, specifier and so on
    spelling: Name
    scope: Scope
    variable: Variable
    manner: int
    same_variable: Mention  # the next declaration, or the next reference
    later: Mention  # the next reference in the file

NO_SCOPE: Scope

class Symbols:
    tree: Tree
    out_of_memory: bool
    first_reference: Mention
    def __init__(self, tree: Tree) -> None: ...
    def intern(self, characters: str, size: int) -> Name: ...
    def name_of(self, node: Node) -> Name:
        """Of an identifier, or the value of a string."""

    def new_scope(self, outer: Scope, node: Node, region: int) -> Scope: ...
    def find(self, scope: Scope, name: Name) -> Variable:
        """In that scope alone."""

    def add_declaration(
        self, scope: Scope, identifier: Node, sort: int, owner: Node
    ) -> Variable: ...
    def add_reference(self, scope: Scope, identifier: Node, use: int) -> None: ...
    def bind(self, reference: Mention, variable: Variable) -> None: ...
    def mark(self, owner: Node, name: Name) -> bool:
        """Add a name to a node's set of names. True if it was there already."""

    def is_marked(self, owner: Node, name: Name) -> bool: ...

def is_named(name: Name, word: str) -> bool: ...
def has_lone_surrogate(name: Name) -> bool: ...
