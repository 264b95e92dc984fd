"""The one walk over a tree, which finds the nodes that each rule asked for."""

cimport cython
from libc.stdint cimport uint64_t, uintptr_t
from libc.string cimport memchr, memcmp

from fastlex.node cimport (
    Node,
    node_child,
    node_field,
    node_first_child,
    node_flag,
    node_kind,
    node_length,
    node_next,
    node_operator,
    node_parent,
    node_previous,
)
from fastlex.tree cimport Tree
from fastlex.view cimport next_in_walk, view

from fastlex._manifest import FIELDS
from fastlex.loading import import_module
from fastlex.view import flag_names, kind_names, operator_names

cdef enum:
    NUMBER_LIMIT = 256  # of kinds, operators and fields
    LONGEST_PATH = 8
    LENGTH_BITS = 64

cdef enum Step:  # any other step is the number of a field
    TO_PARENT = -1
    TO_NEXT = -2
    TO_PREVIOUS = -3
    TO_FIRST_CHILD = -4

cdef enum Aspect:
    OF_KIND
    OF_OPERATOR
    OF_FIELD
    OF_WORD
    OF_FLAG
    WORD_CONTAINS
    FOLLOWED_BY
    PASSES

ctypedef bint (*Screen)(Node) noexcept nogil

cdef list FIELD_NAMES = ["", *FIELDS.split()]
cdef dict STEPS = {
    "parent": TO_PARENT, "next": TO_NEXT, "previous": TO_PREVIOUS, "first_child": TO_FIRST_CHILD
}
cdef dict ASPECTS = {
    "kind": OF_KIND,
    "operator": OF_OPERATOR,
    "field": OF_FIELD,
    "word": OF_WORD,
    "containing": WORD_CONTAINS,
    "followed_by": FOLLOWED_BY,
    "passes": PASSES,
}


@cython.final
cdef class Condition:
    """That something about a node, or about one near it, has or lacks one of some values."""

    cdef int[LONGEST_PATH] steps
    cdef int step_count
    cdef Aspect aspect
    cdef char[NUMBER_LIMIT] numbers
    cdef int flag
    cdef Screen screen
    cdef list words
    cdef uint64_t lengths  # a bit for the length of each word, which rules out most others at once
    cdef bint is_wanted
    cdef Condition following

    def __init__(self, str language, str path, values, bint is_wanted, Condition following):
        *steps, aspect = path.split(".")
        if len(steps) > LONGEST_PATH:
            raise LookupError(f"`{path}` has more than {LONGEST_PATH} steps")
        for name in steps:
            self.steps[self.step_count] = STEPS.get(name) or number_of(name, FIELD_NAMES, "field")
            self.step_count += 1
        self.aspect = ASPECTS.get(aspect, OF_FLAG)
        self.is_wanted = is_wanted
        self.following = following
        if self.aspect == OF_FLAG:
            self.flag = number_of(aspect, flag_names(), "flag")
            self.is_wanted = is_wanted == bool(values)
        elif self.aspect == PASSES:
            screens = import_module(f"lint.{language}.screens.registry").SCREENS
            self.screen = <Screen><uintptr_t>screens[values]
        else:
            self.allow(language, [values] if isinstance(values, str) else values)

    cdef allow(self, str language, values):
        self.words = [value.encode() for value in values]
        for value, word in zip(values, self.words):
            if self.aspect == OF_KIND:
                self.numbers[number_of(value, kind_names(language), "kind of node")] = True
            elif self.aspect == OF_OPERATOR:
                self.numbers[number_of(value, operator_names(language), "operator")] = True
            elif self.aspect == OF_FIELD:
                self.numbers[number_of(value, FIELD_NAMES, "field")] = True
            elif self.aspect == FOLLOWED_BY:
                self.numbers[ord(word)] = True
            self.lengths |= length_bit(len(word))

    cdef inline bint accepts(self, Tree tree, Node node) noexcept:
        """This condition and all that follow it."""
        cdef Node subject = node
        for index in range(self.step_count):
            subject = after_step(subject, self.steps[index])
        if self.holds_for(tree, subject) != self.is_wanted:
            return False
        return self.following is None or self.following.accepts(tree, node)

    cdef inline bint holds_for(self, Tree tree, Node node) noexcept:
        if self.aspect == OF_WORD:
            return self.lengths & length_bit(node_length(node)) != 0 and self.has_word(node)
        if self.aspect == OF_KIND:
            return self.numbers[node_kind(node)]
        if self.aspect == OF_OPERATOR:
            return self.numbers[node_operator(node)]
        if self.aspect == OF_FIELD:
            return self.numbers[node_field(node)]
        if self.aspect == OF_FLAG:
            return node_flag(node, self.flag)
        if self.aspect == PASSES:
            return node != NULL and self.screen(node)
        if self.aspect == FOLLOWED_BY:
            return node != NULL and node.end < tree.size and self.numbers[tree.data[node.end]]
        return self.has_word(node)

    cdef bint has_word(self, Node node) noexcept:
        cdef bytes word
        for word in self.words:
            if not node or len(word) > node.length:
                continue
            if self.aspect == WORD_CONTAINS:
                if contains(node, word, len(word)):
                    return True
            elif len(word) == node.length and memcmp(<char*>word, node.text, node.length) == 0:
                return True
        return False


cdef inline uint64_t length_bit(size_t length) noexcept:
    return (<uint64_t>1) << (length % LENGTH_BITS)


cdef inline Node after_step(Node node, int step) noexcept:
    if step >= 0:
        return node_child(node, step)
    if step == TO_PARENT:
        return node_parent(node)
    if step == TO_FIRST_CHILD:
        return node_first_child(node)
    return node_next(node) if step == TO_NEXT else node_previous(node)


cdef bint contains(Node node, const char* text, int length) noexcept:
    cdef const char* last = node.text + node.length - length
    cdef const char* place = node.text
    while place <= last:
        place = <const char*>memchr(place, text[0], last - place + 1)
        if not place or memcmp(place, text, length) == 0:
            return place != NULL
        place += 1
    return False


cdef int number_of(str name, list names, str what) except -1:
    if name not in names:
        raise LookupError(f"There is no {what} `{name}`")
    return names.index(name)


@cython.final
cdef class Candidate:
    """One of the filters that a node of some kind is tried against."""

    cdef object index
    cdef Condition conditions
    cdef Candidate following

    def __init__(self, index, Condition conditions, Candidate following):
        self.index = index
        self.conditions = conditions
        self.following = following

    cdef int offer(self, Tree tree, Node node, dict matches) except -1:
        """To this candidate and all that follow it."""
        if self.conditions is None or self.conditions.accepts(tree, node):
            nodes = matches.get(self.index)
            if nodes is None:
                nodes = matches[self.index] = []
            (<list>nodes).append(view(tree, node))
        return 0 if self.following is None else self.following.offer(tree, node, matches)


cdef class Matcher:
    cdef list candidates_by_kind

    def __init__(self, str language, list filters):
        kinds = kind_names(language)
        self.candidates_by_kind = [None] * len(kinds)
        for index, (wanted_kinds, where, unless) in enumerate(filters):
            conditions = None
            for is_wanted, table in (False, unless), (True, where):
                for path in reversed(table):
                    conditions = Condition(language, path, table[path], is_wanted, conditions)
            for name in wanted_kinds:
                kind = number_of(name, kinds, "kind of node")
                following = self.candidates_by_kind[kind]
                self.candidates_by_kind[kind] = Candidate(index, conditions, following)

    def match(self, Tree tree not None):
        cdef dict matches = {}
        cdef Node node = tree.root
        while node:
            candidate = self.candidates_by_kind[node.kind]
            if candidate is not None:
                (<Candidate>candidate).offer(tree, node, matches)
            node = next_in_walk(node, tree.root, True)
        return matches
