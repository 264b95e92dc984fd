"""The lossless tree: leaves that tile the source, nodes that span them, and the problems found."""

from libc.stdlib cimport free, realloc

from fastlex.arena cimport release

from fastlex.problem import Problem

MAX_SOURCE_SIZE = 64 << 20
TOO_DEEP = "too-deep"

cdef enum:
    LONGEST_QUOTE = 40  # characters of source that a message repeats


cdef class Tree:
    def __cinit__(self, bytes source not None, str language not None, str dialect not None):
        if len(source) > MAX_SOURCE_SIZE:
            raise OverflowError(f"The source is larger than {MAX_SOURCE_SIZE >> 20} MiB")
        self.source = source
        self.language = language
        self.dialect = dialect
        self.data = source
        self.size = len(source)

    def __dealloc__(self):
        release(&self.arena)
        free(self.leaves)
        free(self.reports)

    cdef bint grow_leaves(self) noexcept nogil:
        cdef int capacity = self.leaf_capacity * 2 + self.size // 4 + 16
        if self.arena.exhausted:  # a request that fails is slow, and every token would make one
            return False
        cdef Leaf* leaves = <Leaf*>realloc(self.leaves, capacity * sizeof(Leaf))
        if not leaves:
            self.arena.exhausted = True
            return False
        self.leaves = leaves
        self.leaf_capacity = capacity
        return True

    cdef void add_report(self, Report report) noexcept nogil:
        cdef int capacity = self.report_capacity * 2 + 8
        cdef Report* reports
        if self.arena.exhausted:
            return
        if self.report_count == self.report_capacity:
            reports = <Report*>realloc(self.reports, capacity * sizeof(Report))
            if not reports:
                self.arena.exhausted = True
                return
            self.reports = reports
            self.report_capacity = capacity
        self.reports[self.report_count] = report
        self.report_count += 1

    @property
    def depth(self):
        return self.root.depth if self.root else 0

    @property
    def out_of_memory(self):
        return self.arena.exhausted

    @property
    def has_syntax_errors(self):
        for index in range(self.report_count):
            if self.reports[index].blocking:
                return True
        return False

    @property
    def problems(self):
        problems = []
        for index in range(self.report_count):
            problems.append(describe(self.source, self.reports[index]))
        return sorted(problems, key=start_of)


def start_of(problem):
    return problem.start


cdef object describe(bytes source, Report report):
    """Fill in a message's `{text}`, `{found}` and `{detail}`."""
    text = shorten(source[report.start:report.end])
    found = f"`{text}`" if text else "the end of the file"
    message = (
        report.message.decode("utf-8")
        .replace("{detail}", shorten(report.detail[:report.detail_length]))
        .replace("{text}", text)
        .replace("{found}", found)
    )
    if report.rule == TOO_DEEP:
        return Problem(report.start, report.end, message, too_deep=True)
    return Problem(report.start, report.end, message, report.rule.decode("utf-8"), report.blocking)


cdef str shorten(bytes quote):
    text = quote.decode("utf-8", "replace")
    line = text.replace("\r", "\n").partition("\n")[0][:LONGEST_QUOTE]
    return line if line == text else line + "..."
