"""The one walk over a tree, which finds the nodes that each rule asked for."""

cimport cython
from libc.string cimport memchr, memcmp

from fastlex.node cimport Node, node_flag
from fastlex.tree cimport Tree
from fastlex.view cimport next_in_walk, view

from fastlex.view import flag_names, kind_names, operator_names

cdef enum:
    OPERATOR_LIMIT = 256
    NO_FLAG = -1


@cython.final
cdef class Filter:
    cdef int index
    cdef bint[OPERATOR_LIMIT] operators
    cdef list words
    cdef bytes containing
    cdef int flag

    def __init__(self, int index, interest, list operators):
        self.index = index
        for operator in range(OPERATOR_LIMIT):
            self.operators[operator] = not interest.operators
        for name in interest.operators:
            self.operators[number_of(name, operators, "operator")] = True
        self.words = [word.encode() for word in interest.words]
        self.containing = interest.containing.encode()
        self.flag = number_of(interest.flag, flag_names(), "flag") if interest.flag else NO_FLAG

    cdef inline bint accepts(self, Node node) noexcept:
        if not self.operators[node.operator]:
            return False
        if self.flag != NO_FLAG and not node_flag(node, self.flag):
            return False
        if self.containing and not contains(node, self.containing, len(self.containing)):
            return False
        for word in self.words:
            if len(<bytes>word) == node.length and memcmp(<char*>word, node.text, node.length) == 0:
                return True
        return not self.words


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


cdef class Matcher:
    cdef list filters_by_kind
    cdef int count

    def __init__(self, str language, list interests):
        kinds, operators = kind_names(language), operator_names(language)
        self.count = len(interests)
        self.filters_by_kind = [[] for _ in kinds]
        for index, interest in enumerate(interests):
            wanted = Filter(index, interest, operators)
            for kind in interest.kinds:
                self.filters_by_kind[number_of(kind, kinds, "kind of node")].append(wanted)

    def match(self, Tree tree not None):
        cdef list matches = [[] for _ in range(self.count)]
        cdef Node node = tree.root
        while node:
            for wanted in <list>self.filters_by_kind[node.kind]:
                if (<Filter>wanted).accepts(node):
                    (<list>matches[(<Filter>wanted).index]).append(view(tree, node))
            node = next_in_walk(node, tree.root, True)
        return matches
