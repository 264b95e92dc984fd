"""The records of scope analysis, for compiled modules. A missing record is false.

Rules see them through `views.pyi`.
"""

from fastlex.node import Node
from fastlex.tree import Tree

class Name:
    """A name with its escapes read. There is one for each spelling, so compare with `is`."""

    keyword: int  # the token of the same spelling, or zero

class Scope:
    node: Node
    scope_kind: int
    is_strict: bool
    outer: Scope
    home: Scope  # where a `var` in this scope belongs

class Variable:
    scope: Scope
    declared_as: int  # the `Declared` of each declaration, together
    is_exported: bool
    is_ambient: bool
    is_reassigned: bool
    is_read_elsewhere: bool  # read outside its own declaration
    first_declaration: Mention

class Mention:
    """A declaration, whose `manner` is a `Declared`, or a reference, with an `Access`."""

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
        """The name of an identifier, or the value of a string as a name."""

    def new_scope(self, outer: Scope, node: Node, scope_kind: int) -> Scope: ...
    def find(self, scope: Scope, name: Name) -> Variable:
        """The variable of this name in one scope. The scopes around it are not searched."""

    def add_declaration(
        self, scope: Scope, identifier: Node, declared_as: int, owner: Node
    ) -> Variable: ...
    def add_reference(self, scope: Scope, identifier: Node, access: int) -> None: ...
    def bind(self, reference: Mention, variable: Variable) -> None: ...
    def mark(self, owner: Node, name: Name) -> bool:
        """Add a name to a node's set of names. True if it was there already."""

    def is_marked(self, owner: Node, name: Name) -> bool: ...

def is_named(name: Name, word: str) -> bool: ...
def may_be_special(name: Node) -> bool:
    """Whether a name may be a keyword, `arguments`, `eval` or `package`. It errs towards yes."""

def has_lone_surrogate(name: Name) -> bool: ...
