"""Pairs runs of `*`, `_` and `~~`, by the procedure in CommonMark's appendix."""

from fastlex.markdown.characters cimport SPACE, WORDLIKE, code_before, sort_of
from fastlex.markdown.kinds cimport Kind
from fastlex.markdown.spans cimport add_span, push_item

cdef enum:
    STRONG_SIZE = 2
    CLOSER_CLASSES = 3 * 2 * 3  # by marker, by whether it also opens, and by its size modulo 3

cdef struct Run:
    int start  # these two close in as the run is used up
    int end
    int size
    unsigned char marker
    unsigned char roles


cdef int roles_of_run(int marker, int before, int after) noexcept nogil:
    """Whether a run `OPENS` and whether it `CLOSES`, given the sorts of its neighbours."""
    cdef bint leads = after == WORDLIKE or (after != SPACE and before != WORDLIKE)
    cdef bint trails = before == WORDLIKE or (before != SPACE and after != WORDLIKE)
    if marker == c"_":  # never inside a word
        leads, trails = leads and before != WORDLIKE, trails and after != WORDLIKE
    return OPENS * leads | CLOSES * trails


cdef int add_run(Scanner p, Stack* runs, int start, int text_start) noexcept nogil:
    """Note the run at a position, if it could open or close anything. Return its end."""
    cdef int end = p.run_end(start), marker = p.text[start]
    if marker == c"~" and end - start != STRONG_SIZE:
        return end
    cdef int before = sort_of(code_before(p.text, start)) if start > text_start else SPACE
    cdef int roles = roles_of_run(marker, before, sort_of(p.character(end)))
    cdef Run* run = <Run*>push_item(p, runs, sizeof(Run)) if roles else NULL
    if run:
        run[0] = Run(start, end, end - start, marker, roles)
    return end


cdef void pair_runs(Scanner p, Stack* runs, int first, Stack* spans) noexcept nogil:
    """Make spans of the runs from an index on, and drop those runs.

    The runs that may still open stay at the bottom of the same array, below `top`. A closer that
    finds no opener leaves a floor for its class, so no later one searches that stretch again.
    """
    cdef Run* items = <Run*>runs.items
    cdef int[CLOSER_CLASSES] floors
    cdef int top = first, index, opener, each
    cdef Run run
    if runs.count - first > 1:
        for each in range(CLOSER_CLASSES):
            floors[each] = first
        for index in range(first, runs.count):
            run = items[index]
            while run.roles & CLOSES and run.start < run.end and not p.failed:
                opener = find_opener(items, floors[class_of(&run)], top, &run)
                if opener < 0:
                    floors[class_of(&run)] = top
                    break
                join_runs(p, spans, &items[opener], &run)
                top = opener + (items[opener].start < items[opener].end)
                for each in range(CLOSER_CLASSES):
                    floors[each] = min(floors[each], top)
            if run.roles & OPENS and run.start < run.end:
                items[top] = run
                top += 1
    runs.count = first


cdef inline int class_of(Run* closer) noexcept nogil:
    cdef int marker = 0 if closer.marker == c"*" else 1 if closer.marker == c"_" else 2
    return (marker * 2 + (closer.roles & OPENS)) * 3 + closer.size % 3


cdef int find_opener(Run* items, int floor, int top, Run* closer) noexcept nogil:
    cdef int index
    for index in range(top - 1, floor - 1, -1):
        if items[index].marker == closer.marker and not breaks_rule_of_three(&items[index], closer):
            return index
    return -1


cdef inline bint breaks_rule_of_three(Run* opener, Run* closer) noexcept nogil:
    """Apply CommonMark's rule of three, which keeps `*a**b**c*` from being three emphases."""
    if not (opener.roles & CLOSES or closer.roles & OPENS):
        return False
    return (opener.size + closer.size) % 3 == 0 and closer.size % 3 != 0


cdef void join_runs(Scanner p, Stack* spans, Run* opener, Run* closer) noexcept nogil:
    cdef int size = min(opener.end - opener.start, closer.end - closer.start, <int>STRONG_SIZE)
    cdef int kind = Kind.Strong if size == STRONG_SIZE else Kind.Emphasis
    if closer.marker == c"~":
        kind = Kind.Delete
    add_span(p, spans, kind, opener.end - size, closer.start + size, opener.end, closer.start)
    opener.end -= size
    closer.start += size
