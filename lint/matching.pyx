"""The one walk over a tree, which finds the nodes that each rule asked for."""

cimport cython
from libc.stdint cimport uint64_t, uintptr_t
from libc.string cimport memchr, memcmp, memset

from fastlex.arena cimport Arena, allocate, release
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

from fastlex._manifest import FIELDS, SECOND_NAMES
from fastlex.loading import import_module
from fastlex.view import flag_bits, flag_names, kind_names, operator_names

cdef enum:
    NUMBER_LIMIT = 256  # of kinds, operators and fields
    LONGEST_PATH = 8
    LENGTH_BITS = 64
    NEVER_SET = 63  # the bit that stands for a flag of another language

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

cdef struct Word:
    const char* text
    int length
    Word* following

# That something about a node, or about one near it, has or lacks one of some values.
cdef struct Condition:
    Aspect aspect
    bint is_wanted
    int step_count
    int[LONGEST_PATH] steps
    int flag
    Screen screen
    uint64_t lengths  # a bit for the length of each word, which rules out most others at once
    Word* words
    Condition* following
    char[NUMBER_LIMIT] numbers

# One of the filters that a node of some kind is tried against.
cdef struct Candidate:
    int index
    Condition* conditions
    Candidate* following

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
cdef class Matcher:
    cdef str language
    cdef dict numbers  # by what is numbered, and then by name
    cdef list words  # which the conditions point into
    cdef Arena arena
    cdef Candidate* candidates_by_kind[NUMBER_LIMIT]

    def __init__(self, str language, list filters):
        self.language = language
        self.words = []
        self.numbers = {
            "kind of node": numbered(kind_names(language)),
            "operator": numbered(operator_names(language)),
            "field": numbered(["", *FIELDS.split()]) | SECOND_NAMES,
            "flag": dict.fromkeys(flag_names(), NEVER_SET) | flag_bits(language),
        }
        for index, (kinds, where, unless) in enumerate(filters):
            self.add(index, kinds, self.read_all(where, True, self.read_all(unless, False, NULL)))

    def __dealloc__(self):
        release(&self.arena)

    def match(self, Tree tree not None):
        cdef dict matches = {}
        cdef Node node = tree.root
        cdef Candidate* candidate
        while node:
            candidate = self.candidates_by_kind[node.kind]
            while candidate:
                if meets_all(candidate.conditions, node, tree.data, tree.size):
                    matches.setdefault(candidate.index, []).append(view(tree, node))
                candidate = candidate.following
            node = next_in_walk(node, tree.root, True)
        return matches

    cdef int add(self, int index, kinds, Condition* conditions) except -1:
        cdef Candidate* candidate
        cdef int kind
        for name in kinds:
            kind = self.number_of(name, "kind of node")
            candidate = <Candidate*>self.new_zeroed(sizeof(Candidate))
            candidate[0] = Candidate(index, conditions, self.candidates_by_kind[kind])
            self.candidates_by_kind[kind] = candidate
        return 0

    cdef Condition* read_all(self, table, bint is_wanted, Condition* following) except? NULL:
        cdef Condition* condition
        for path in reversed(list(table)):
            condition = <Condition*>self.new_zeroed(sizeof(Condition))
            condition.is_wanted = is_wanted
            condition.following = following
            self.read(condition, path, table[path])
            following = condition
        return following

    cdef int read(self, Condition* condition, str path, values) except -1:
        *steps, aspect = path.split(".")
        if len(steps) > LONGEST_PATH:
            raise LookupError(f"`{path}` has more than {LONGEST_PATH} steps")
        for name in steps:
            condition.steps[condition.step_count] = STEPS.get(name) or self.number_of(name, "field")
            condition.step_count += 1
        condition.aspect = ASPECTS.get(aspect, OF_FLAG)
        if condition.aspect == OF_FLAG:
            condition.flag = self.number_of(aspect, "flag")
            condition.is_wanted = condition.is_wanted == bool(values)
        elif condition.aspect == PASSES:
            if "screen" not in self.numbers:
                registry = import_module(f"lint.{self.language}.screens.registry")
                self.numbers["screen"] = registry.SCREENS
            condition.screen = <Screen><uintptr_t>self.number_of(values, "screen")
        else:
            for value in [values] if isinstance(values, str) else values:
                self.allow(condition, value)
        return 0

    cdef int allow(self, Condition* condition, str value) except -1:
        cdef bytes text = value.encode()
        cdef Word* word
        if condition.aspect == OF_KIND:
            condition.numbers[self.number_of(value, "kind of node")] = True
        elif condition.aspect == OF_OPERATOR:
            condition.numbers[self.number_of(value, "operator")] = True
        elif condition.aspect == OF_FIELD:
            condition.numbers[self.number_of(value, "field")] = True
        elif condition.aspect == FOLLOWED_BY:
            condition.numbers[<unsigned char>ord(text)] = True
        else:
            self.words.append(text)
            word = <Word*>self.new_zeroed(sizeof(Word))
            word[0] = Word(text, len(text), condition.words)
            condition.words = word
            condition.lengths |= length_bit(len(text))
        return 0

    cdef object number_of(self, str name, str what):
        number = self.numbers[what].get(name)
        if number is None:
            raise LookupError(f"There is no {what} `{name}`")
        return number

    cdef void* new_zeroed(self, size_t size) except NULL:
        cdef void* record = allocate(&self.arena, size)
        if not record:
            raise MemoryError
        return memset(record, 0, size)


cdef dict numbered(list names):
    """The number of each name. Where two numbers have one name, the first counts."""
    return {names[number]: number for number in reversed(range(len(names)))}


cdef inline bint meets_all(
    Condition* condition, Node node, const unsigned char* source, int size
) noexcept nogil:
    cdef Node subject
    while condition:
        subject = node
        for index in range(condition.step_count):
            subject = after_step(subject, condition.steps[index])
        if holds_for(condition, subject, source, size) != condition.is_wanted:
            return False
        condition = condition.following
    return True


cdef inline bint holds_for(
    Condition* condition, Node node, const unsigned char* source, int size
) noexcept nogil:
    if condition.aspect == OF_WORD:
        return condition.lengths & length_bit(node_length(node)) != 0 and is_among(node, condition)
    if condition.aspect == OF_KIND:
        return condition.numbers[node_kind(node)]
    if condition.aspect == OF_OPERATOR:
        return condition.numbers[node_operator(node)]
    if condition.aspect == OF_FIELD:
        return condition.numbers[node_field(node)]
    if condition.aspect == OF_FLAG:
        return node_flag(node, condition.flag)
    if not node:
        return False
    if condition.aspect == PASSES:
        return condition.screen(node) != 0
    if condition.aspect == FOLLOWED_BY:
        return node.end < size and condition.numbers[source[node.end]]
    return contains_any(node, condition.words)


cdef inline uint64_t length_bit(size_t length) noexcept nogil:
    return (<uint64_t>1) << (length % LENGTH_BITS)


cdef inline Node after_step(Node node, int step) noexcept nogil:
    if step >= 0:
        return node_child(node, step)
    if step == TO_PARENT:
        return node_parent(node)
    if step == TO_FIRST_CHILD:
        return node_first_child(node)
    return node_next(node) if step == TO_NEXT else node_previous(node)


cdef bint is_among(Node node, Condition* condition) noexcept nogil:
    cdef Word* word = condition.words if node else NULL
    while word:
        if word.length == node.length and (not word.length or word.text[0] == node.text[0]):
            if memcmp(word.text, node.text, word.length) == 0:
                return True
        word = word.following
    return False


cdef bint contains_any(Node node, Word* word) noexcept nogil:
    cdef const char* place
    cdef const char* last
    while word:
        place = node.text if word.length <= node.length else NULL
        last = node.text + node.length - word.length
        while place and place <= last:
            place = <const char*>memchr(place, word.text[0], last - place + 1)
            if place and memcmp(place, word.text, word.length) == 0:
                return True
            place = place + 1 if place else NULL
        word = word.following
    return False
