"""The tree as Python sees it. A view is made only when asked for, and keeps its tree alive."""

cimport cython
from cpython.object cimport PyTypeObject
from cpython.type cimport PyType_Modified
from cpython.unicode cimport PyUnicode_DecodeUTF8
from libc.stdint cimport uintptr_t

from fastlex.node cimport (
    Node,
    node_child,
    node_end,
    node_field,
    node_first_child,
    node_flag,
    node_kind,
    node_next,
    node_operator,
    node_parent,
    node_previous,
    node_start,
)
from fastlex.tree cimport BLOCK_COMMENT_TOKEN, LINE_COMMENT_TOKEN, WHITESPACE_TOKEN

from sys import intern

from fastlex._manifest import ENUMS, FIELDS, FLAGS, LIST_FIELDS, SECOND_NAMES
from fastlex.loading import import_module

cdef list FIELD_NAMES = ["", *map(intern, FIELDS.split())]
cdef dict NAMES_BY_LANGUAGE = {}

cdef enum:
    ANY_FIELD = -1


@cython.final
cdef class Seam:
    """A place where the views of one tree go on in another: see `join`."""

    cdef Tree host_tree
    cdef Node host
    cdef int field
    cdef Tree guest_tree
    cdef Node guest


cdef class Names:
    """What a language calls its numbers. The strings are interned, so they compare at once."""

    cdef list kinds
    cdef list tokens
    cdef list operators
    cdef dict flags
    cdef dict kind_sets

    def __init__(self, str language):
        package = f"fastlex.{language}"
        self.kinds = list(map(intern, ENUMS[f"{package}.kinds.Kind"].split()))
        self.tokens = list(map(intern, ENUMS[f"{package}.tokens.Token"].split()))
        # A scanner that knows how its tokens are spelled gives "+" in place of "Plus".
        spellings = getattr(import_module(f"{package}.scanner"), "token_spellings", dict)()
        self.operators = [intern(spellings.get(*token)) for token in enumerate(self.tokens)]
        self.operators[0] = ""
        self.flags = {
            name: bit for name, (bit, owner) in FLAGS.items() if owner in (None, language)
        }
        self.kind_sets = {}

    cdef bytes kind_set(self, tuple kinds):
        """For each number, whether it is one of these kinds."""
        found = self.kind_sets.get(kinds)
        if found is None:
            found = self.kind_sets[kinds] = bytes([kind in kinds for kind in self.kinds])
        return <bytes>found


cdef Names names_of(str language):
    names = NAMES_BY_LANGUAGE.get(language)
    if names is None:
        names = NAMES_BY_LANGUAGE[language] = Names(language)
    return <Names>names


cdef inline str text_of(const unsigned char* start, int length):
    return PyUnicode_DecodeUTF8(<const char*>start, length, "surrogateescape")


cdef inline bint is_trivia(Tree tree, int index) noexcept:
    return WHITESPACE_TOKEN <= tree.leaf_kind(index) <= BLOCK_COMMENT_TOKEN


cdef inline bint is_comment(Tree tree, int index) noexcept:
    return LINE_COMMENT_TOKEN <= tree.leaf_kind(index) <= BLOCK_COMMENT_TOKEN


@cython.final
@cython.no_gc
cdef class Token:
    """A leaf of the tree: a token, whitespace or a comment."""

    @property
    def kind(self):
        return names_of(self.tree.language).tokens[self.tree.leaf_kind(self.index)]

    @property
    def start(self):
        return self.tree.leaf_start(self.index)

    @property
    def end(self):
        return self.tree.leaf_end(self.index)

    @property
    def text(self):
        cdef int start = self.tree.leaf_start(self.index)
        return text_of(self.tree.data + start, self.tree.leaf_end(self.index) - start)

    @property
    def is_trivia(self):
        return is_trivia(self.tree, self.index)

    @property
    def is_comment(self):
        return is_comment(self.tree, self.index)

    @property
    def next(self):
        return significant_token(self.tree, self.index + 1, 1)

    @property
    def previous(self):
        return significant_token(self.tree, self.index - 1, -1)

    def __bool__(self):
        return 0 <= self.index < self.tree.leaf_count

    def __repr__(self):
        return f"<{self.kind} {self.text!r}>"


@cython.final
@cython.no_gc
@cython.freelist(64)
cdef class SyntaxNode:
    """A node, with an attribute for each name in `fastlex.fields`."""

    @property
    def kind(self):
        return names_of(self.tree.language).kinds[node_kind(self.node)]

    @property
    def field(self):
        cdef Seam seam = seam_above(self.tree, self.node)
        return FIELD_NAMES[node_field(self.node) if seam is None else seam.field]

    @property
    def operator(self):
        return names_of(self.tree.language).operators[node_operator(self.node)]

    @property
    def flags(self):
        flags = names_of(self.tree.language).flags
        return [name for name, bit in flags.items() if node_flag(self.node, bit)]

    @property
    def start(self):
        return node_start(self.node)

    @property
    def end(self):
        return node_end(self.node)

    @property
    def text(self):
        cdef int start = node_start(self.node)
        return text_of(self.tree.data + start, node_end(self.node) - start)

    @property
    def word(self):
        return text_of(<const unsigned char*>self.node.text, self.node.length) if self.node else ""

    @property
    def parent(self):
        cdef Seam seam = seam_above(self.tree, self.node)
        if seam is not None:
            return view(seam.host_tree, seam.host)
        return view(self.tree, node_parent(self.node))

    @property
    def next(self):
        return view(self.tree, node_next(self.node))

    @property
    def previous(self):
        return view(self.tree, node_previous(self.node))

    @property
    def first_child(self):
        return child_or_guest(self, node_first_child(self.node), ANY_FIELD)

    @property
    def child_nodes(self):
        cdef Node child = node_first_child(self.node)
        nodes = []
        while child:
            nodes.append(view(self.tree, child))
            child = child.next_sibling
        if seam_below(self.tree, self.node) is not None:
            nodes.append(child_or_guest(self, NULL, ANY_FIELD))
        return nodes

    @property
    def contents(self):
        cdef int position = node_start(self.node)
        cdef Tree tree = tree_of_leaves(self.tree)
        cdef SyntaxNode child
        contents = []
        for child in self.child_nodes:
            if child.node.start < position:  # the `body` of a page overlaps its scripts
                break
            contents += tokens_between(tree, position, child.node.start)
            contents.append(child)
            position = child.node.end
        return contents + tokens_between(tree, position, node_end(self.node))

    @property
    def tokens(self):
        cdef Tree tree = tree_of_leaves(self.tree)
        leaves = leaves_between(tree, node_start(self.node), node_end(self.node))
        return [leaf(tree, index) for index in leaves if not is_trivia(tree, index)]

    @property
    def first_token(self):
        cdef Tree tree = tree_of_leaves(self.tree)
        return leaf(tree, tree.leaf_at(self.node.start) if self.node else -1)

    @property
    def last_token(self):
        cdef Tree tree = tree_of_leaves(self.tree)
        return leaf(tree, tree.leaf_at(self.node.end - 1) if self.node else -1)

    def contains(self, SyntaxNode other not None):
        if not self.node or not other.node:
            return False
        return self.node.start <= other.node.start and other.node.end <= self.node.end

    def ancestor(self, *kinds):
        cdef bytes wanted = names_of(self.tree.language).kind_set(kinds)
        cdef Node top = self.node, node = node_parent(self.node)
        while node and not wanted[node.kind]:
            top, node = node, node.parent
        if node or seam_above(self.tree, top) is None:
            return view(self.tree, node)
        host = view(self.tree, top).parent
        return host if host.kind in kinds else host.ancestor(*kinds)

    def descendants(self, *kinds, outside=()):
        cdef bytes wanted = names_of(self.tree.language).kind_set(kinds)
        cdef bytes closed = names_of(self.tree.language).kind_set(tuple(outside))
        cdef Node node = node_first_child(self.node)
        found = []
        while node:
            if not kinds or wanted[node.kind]:
                found.append(view(self.tree, node))
            if self.tree.seams is not None and not closed[node.kind]:
                add_joined(found, seam_below(self.tree, node), kinds, outside)
            node = next_in_walk(node, self.node, not closed[node.kind])
        add_joined(found, seam_below(self.tree, self.node), kinds, outside)
        return found

    def __bool__(self):
        return self.node != NULL

    def __eq__(self, other):
        return isinstance(other, SyntaxNode) and (<SyntaxNode>other).node == self.node

    def __hash__(self):
        return <uintptr_t>self.node >> 3

    def __repr__(self):
        return f"<{self.kind} {self.start}..{self.end}>"


cdef class Attribute:
    """Reads a field or a flag, by its number."""

    cdef int number

    def __init__(self, int number):
        self.number = number


cdef class ChildAttribute(Attribute):
    def __get__(self, SyntaxNode owner, _):
        if owner is None:
            return self
        return child_or_guest(owner, node_child(owner.node, self.number), self.number)


cdef class ListAttribute(Attribute):
    def __get__(self, SyntaxNode owner, _):
        if owner is None:
            return self
        cdef Node child = node_child(owner.node, self.number)
        nodes = []
        while child:
            nodes.append(view(owner.tree, child))
            child = node_next(child)
        return nodes


cdef class FlagAttribute(Attribute):
    cdef str language  # None for a flag that all languages share

    def __init__(self, int bit, str language):
        self.number = bit
        self.language = language

    def __get__(self, SyntaxNode owner, _):
        if owner is None:
            return self
        if not node_flag(owner.node, self.number):
            return False
        return self.language is None or self.language == owner.tree.language


cdef void add_attributes():
    """Give `SyntaxNode` a descriptor for each field and flag.

    Descriptors are several times faster than `__getattr__`, and `dir` lists them.
    """
    cdef dict attributes = <dict>(<PyTypeObject*>SyntaxNode).tp_dict
    lists = LIST_FIELDS.split()
    numbers = {name: number for number, name in enumerate(FIELD_NAMES) if name}
    for name, number in (numbers | SECOND_NAMES).items():
        attribute_type = ListAttribute if name in lists else ChildAttribute
        attributes[name] = attribute_type(number)
    for name, (bit, language) in FLAGS.items():
        attributes[name] = FlagAttribute(bit, language)
    PyType_Modified(SyntaxNode)


add_attributes()


cdef SyntaxNode view(Tree tree, Node node):
    cdef SyntaxNode result = SyntaxNode.__new__(SyntaxNode)
    result.tree = tree
    result.node = node
    return result


cdef int join(SyntaxNode host, str field, SyntaxNode guest) except -1:
    """Show a node with no parent as the last child of a node of another tree of the same source.

    The host must be a root, or have no children. The two trees then keep each other alive.
    """
    cdef Seam seam = Seam.__new__(Seam)
    cdef SyntaxNode side
    seam.host_tree, seam.host, seam.field = host.tree, host.node, FIELD_NAMES.index(field)
    seam.guest_tree, seam.guest = guest.tree, guest.node
    for side in (host, guest):
        if side.tree.seams is None:
            side.tree.seams = {}
        side.tree.seams[<uintptr_t>side.node] = seam
    return 0


cdef inline Seam seam_below(Tree tree, Node node):
    cdef Seam seam = None if tree.seams is None else tree.seams.get(<uintptr_t>node)
    return seam if seam is not None and seam.host == node else None


cdef inline Seam seam_above(Tree tree, Node node):
    cdef Seam seam = None if tree.seams is None else tree.seams.get(<uintptr_t>node)
    return seam if seam is not None and seam.guest == node else None


cdef inline Tree tree_of_leaves(Tree tree):
    """The tree whose leaves the nodes of this one show: its host's, if it is joined to one."""
    cdef Seam seam = seam_above(tree, tree.root)
    return tree if seam is None else seam.host_tree


cdef inline SyntaxNode child_or_guest(SyntaxNode owner, Node child, int field):
    """The view of a child. In place of an absent one, that of a node which is joined there."""
    if not child and owner.tree.seams is not None:
        seam = seam_below(owner.tree, owner.node)
        if seam is not None and (field == ANY_FIELD or field == seam.field):
            return view(seam.guest_tree, seam.guest)
    return view(owner.tree, child)


cdef int add_joined(list found, Seam seam, tuple kinds, outside) except -1:
    """Go on with a search for descendants on the far side of a seam, if there is one."""
    if seam is None:
        return 0
    guest = view(seam.guest_tree, seam.guest)
    if not kinds or guest.kind in kinds:
        found.append(guest)
    if guest.kind not in outside:
        found.extend(guest.descendants(*kinds, outside=outside))
    return 0


cdef Token leaf(Tree tree, int index):
    cdef Token token = Token.__new__(Token)
    token.tree = tree
    token.index = index
    return token


cdef Token significant_token(Tree tree, int index, int step):
    while is_trivia(tree, index):
        index += step
    return leaf(tree, index)


cdef object leaves_between(Tree tree, int start, int end):
    if start >= end:
        return range(0)
    return range(tree.leaf_at(start), min(tree.leaf_at(end - 1) + 1, tree.leaf_count))


cpdef list tokens_between(Tree tree, int start, int end):
    return [leaf(tree, index) for index in leaves_between(tree, start, end)]


def comments_between(Tree tree not None, int start, int end):
    leaves = leaves_between(tree, start, end)
    return [leaf(tree, index) for index in leaves if is_comment(tree, index)]


def comments_opening(Tree tree not None, bytes word not None):
    cdef int index, position
    found = []
    for index in range(tree.leaf_count):
        if tree.leaves[index].kind == BLOCK_COMMENT_TOKEN:
            position = tree.leaf_start(index) + len(b"/*")
            while 0 < tree.byte(position) <= c" ":
                position += 1
            if tree.has_text(position, word) and tree.has_text(tree.leaf_start(index), "/*"):
                found.append((leaf(tree, index), position))
    return found


def token_at(Tree tree not None, int offset):
    return leaf(tree, tree.leaf_at(offset))


def tokens_of(Tree tree not None):
    return tokens_between(tree, 0, tree.size)


def root_of(Tree tree not None):
    return view(tree, tree.root)


def flag_names():
    return list(FLAGS)


def flag_bits(language):
    return names_of(language).flags


def kind_names(language):
    return names_of(language).kinds


def token_names(language):
    return names_of(language).tokens


def operator_names(language):
    return names_of(language).operators
