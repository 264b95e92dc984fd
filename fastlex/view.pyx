"""The tree as Python sees it. A view is made only when asked for, and keeps its tree alive."""

from libc.stdint cimport uintptr_t

from fastlex.node cimport Node, node_child, node_flag, node_next
from fastlex.tree cimport BLOCK_COMMENT_TOKEN, WHITESPACE_TOKEN

from functools import cache
from importlib import import_module

from fastlex.fields import Fields, Flags, Many, Notes

cdef list FIELD_NAMES = [None, *Fields.__annotations__]
cdef dict FIELDS = {name: number for number, name in enumerate(FIELD_NAMES) if name}
cdef set LIST_FIELDS = {name for name, kind in Fields.__annotations__.items() if kind is Many}
cdef dict FLAGS = {
    name: bit for bit, name in enumerate([*Flags.__annotations__, *Notes.__annotations__])
}


@cache
def kind_names(language):
    return [kind.name for kind in import_module(f"fastlex.{language}.kinds").Kind]


@cache
def token_names(language):
    return [token.name for token in import_module(f"fastlex.{language}.tokens").Token]


cdef class Token:
    """A leaf of the tree: a token, whitespace or a comment."""

    @property
    def kind(self):
        return token_names(self.tree.language)[self.tree.leaf_kind(self.index)]

    @property
    def start(self):
        return self.tree.leaf_start(self.index)

    @property
    def end(self):
        return self.tree.leaf_end(self.index)

    @property
    def text(self):
        return self.tree.source[self.start:self.end].decode("utf-8", "surrogateescape")

    @property
    def is_trivia(self):
        return WHITESPACE_TOKEN <= self.tree.leaf_kind(self.index) <= BLOCK_COMMENT_TOKEN

    def __repr__(self):
        return f"<{self.kind} {self.text!r}>"


cdef class SyntaxNode:
    """A node, with an attribute for each name in `fastlex.fields`."""

    def __getattr__(self, str name):
        if name in FLAGS:
            return node_flag(self.node, FLAGS[name])
        if name not in FIELDS:
            raise AttributeError(f"A node has no field {name!r}")
        cdef Node child = node_child(self.node, FIELDS[name])
        if name not in LIST_FIELDS:
            return view(self.tree, child)
        nodes = []
        while child:
            nodes.append(view(self.tree, child))
            child = node_next(child)
        return nodes

    @property
    def kind(self):
        return kind_names(self.tree.language)[self.node.kind]

    @property
    def field(self):
        return FIELD_NAMES[self.node.field]

    @property
    def operator(self):
        return token_names(self.tree.language)[self.node.operator] if self.node.operator else None

    @property
    def flags(self):
        return [name for name, bit in FLAGS.items() if node_flag(self.node, bit)]

    @property
    def start(self):
        return self.node.start

    @property
    def end(self):
        return self.node.end

    @property
    def text(self):
        return self.tree.source[self.node.start:self.node.end].decode("utf-8", "surrogateescape")

    @property
    def parent(self):
        return view(self.tree, self.node.parent)

    @property
    def child_nodes(self):
        cdef Node child = self.node.first_child
        nodes = []
        while child:
            nodes.append(view(self.tree, child))
            child = child.next_sibling
        return nodes

    @property
    def contents(self):
        cdef int position = self.node.start
        cdef Node child = self.node.first_child
        contents = []
        while child:
            contents += tokens_between(self.tree, position, child.start)
            contents.append(view(self.tree, child))
            position = child.end
            child = child.next_sibling
        return contents + tokens_between(self.tree, position, self.node.end)

    def __eq__(self, other):
        return isinstance(other, SyntaxNode) and (<SyntaxNode>other).node == self.node

    def __hash__(self):
        return <uintptr_t>self.node >> 3

    def __repr__(self):
        return f"<{self.kind} {self.start}..{self.end}>"


cdef SyntaxNode view(Tree tree, Node node):
    if not node:
        return None
    cdef SyntaxNode result = SyntaxNode.__new__(SyntaxNode)
    result.tree = tree
    result.node = node
    return result


cpdef list tokens_between(Tree tree, int start, int end):
    cdef Token token
    cdef int index = tree.leaf_at(start)
    tokens = []
    while start < end and index < tree.leaf_count and tree.leaf_start(index) < end:
        token = Token.__new__(Token)
        token.tree = tree
        token.index = index
        tokens.append(token)
        index += 1
    return tokens


def root_of(Tree tree not None):
    return view(tree, tree.root)


def tokens_of(Tree tree not None):
    return tokens_between(tree, 0, tree.size)
