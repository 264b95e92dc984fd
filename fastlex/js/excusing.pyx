"""Lets a part of a tree fail to parse without blocking the formatting of the rest."""


cdef bint has_errors_since(Tree tree, int first_report) noexcept nogil:
    for index in range(first_report, tree.report_count):
        if tree.reports[index].blocking:
            return True
    return False


cdef void excuse_errors_since(Tree tree, int first_report) noexcept nogil:
    for index in range(first_report, tree.report_count):
        tree.reports[index].blocking = False
