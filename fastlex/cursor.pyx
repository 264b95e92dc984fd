"""What every parser stands on: the current token, nodes in the making, errors and backtracking.

Nothing here raises. `fail` records an error and turns the current token into the end of the file,
so every grammar function returns by its ordinary path until one of them calls `resume` or `rewind`.
"""

from fastlex.tree cimport END_TOKEN, INVALID_TOKEN, TOO_DEEP, Report


cdef class Cursor:
    def __init__(self, Tree tree not None):
        self.tree = tree
        self.data = tree.data
        self.size = tree.size

    cdef void scan(self, int goal) noexcept nogil:
        """Add the trivia after `previous_end` to the tree, and make the next token current."""
        self.token = END_TOKEN

    cdef void rescan(self, int goal) noexcept nogil:
        if not self.failed:
            self.tree.leaf_count = self.previous_leaf_count
            self.scan(goal)

    cdef Checkpoint checkpoint(self) noexcept nogil:
        return Checkpoint(
            self.token,
            self.token_start,
            self.token_end,
            self.previous_end,
            self.newline_before,
            self.token_problem,
            self.failed,
            self.tree.leaf_count,
            self.previous_leaf_count,
            self.tree.report_count,
        )

    cdef void rewind(self, Checkpoint checkpoint) noexcept nogil:
        if self.gave_up:
            return
        self.token = checkpoint.token
        self.token_start = checkpoint.token_start
        self.token_end = checkpoint.token_end
        self.previous_end = checkpoint.previous_end
        self.newline_before = checkpoint.newline_before
        self.token_problem = checkpoint.token_problem
        self.failed = checkpoint.failed
        self.previous_leaf_count = checkpoint.previous_leaf_count
        self.tree.leaf_count = checkpoint.leaf_count
        self.tree.report_count = checkpoint.report_count

    cdef void fail(self, Text message, Text detail="") noexcept nogil:
        if self.token == INVALID_TOKEN and self.token_problem:
            message = self.token_problem
        self.fail_at(self.token_start, self.token_end, message, detail)

    cdef void fail_as(self, Text rule, Text message) noexcept nogil:
        self.error(self.token_start, self.token_end, rule, message)
        self.failed = True
        self.token = END_TOKEN

    cdef void fail_at(self, int start, int end, Text message, Text detail="") noexcept nogil:
        cdef int count = self.tree.report_count
        if self.failed:
            return
        # Each construct that is still open would complain of the same token.
        if not (count and self.tree.reports[count - 1].blocking
                and self.tree.reports[count - 1].start == start):
            self.tree.add_report(
                Report(start, end, True, "syntax-error", message, detail, strlen(detail))
            )
        self.failed = True
        self.token = END_TOKEN

    cdef void error(
        self, int start, int end, Text rule, Text message, Node detail=NULL
    ) noexcept nogil:
        if not self.failed:
            self.tree.add_report(report_about(self.tree, start, end, True, rule, message, detail))

    cdef void early_error(
        self, int start, int end, Text rule, Text message, Node detail=NULL
    ) noexcept nogil:
        if not self.failed:
            self.tree.add_report(report_about(self.tree, start, end, False, rule, message, detail))

    cdef bint resume(self) noexcept nogil:
        if self.gave_up or self.tree.arena.exhausted:
            return False
        self.failed = False
        self.rescan(DEFAULT_GOAL)
        return True

    cdef void refuse_nesting(self) noexcept nogil:
        self.give_up("Nesting is deeper than 500 levels")

    cdef void give_up(self, Text message) noexcept nogil:
        if not self.failed:
            self.fail_as(TOO_DEEP, message)
            self.gave_up = True

    cdef Node finish_chain(self, Node first, Node last) noexcept nogil:
        while last and last != first and last.parent:
            last.parent.depth = max(last.parent.depth, last.depth + 1)
            last = self.finish(last).parent
        return self.finish(first)

    cdef int copy_source(self) except -1:
        self.private_copy = bytearray(self.tree.source)
        self.data = <unsigned char*>self.private_copy
        return 0

    cdef void stop_at(self, int end) noexcept nogil:
        (<unsigned char*>self.data)[end] = 0
        self.size = end
        self.failed = False

    cdef void skip_to(self, int leaf, int position) noexcept nogil:
        if position > self.tree.leaf_start(self.tree.leaf_count):
            self.tree.add_leaf(leaf, position)
        self.previous_end = position
        self.previous_leaf_count = self.tree.leaf_count

    cdef void complete(self, Node root) noexcept nogil:
        self.skip_to(INVALID_TOKEN, self.tree.size)
        if root:
            root.start = 0
            root.end = self.tree.size
        self.tree.root = root


cdef Report report_about(
    Tree tree, int start, int end, bint blocking, Text rule, Text message, Node detail
) noexcept nogil:
    cdef int detail_start = detail.start if detail else 0
    cdef int detail_end = detail.end if detail else 0
    return Report(
        start,
        end,
        blocking,
        rule,
        message,
        <Text>tree.data + detail_start,
        detail_end - detail_start,
    )
