from fastlex.node cimport Node, Text
from fastlex.tree cimport Report, Tree


cdef inline void report_at(Tree tree, int start, int end, Text rule, Text message) noexcept nogil:
    tree.add_report(Report(start, end, False, rule, message, "", 0))

cdef inline void report(Tree tree, Node node, Text rule, Text message) noexcept nogil:
    if node:
        report_at(tree, node.start, node.end, rule, message)

cdef inline void report_word(Tree tree, Node node, Text rule, Text message) noexcept nogil:
    cdef int start = node.text - <Text>tree.data if node else 0
    if node:
        report_at(tree, start, start + node.length, rule, message)
