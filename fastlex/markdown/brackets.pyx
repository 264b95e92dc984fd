"""Links and images. A `[` waits on a stack until a `]` shows what it opened."""

from fastlex.markdown.emphasis cimport pair_runs
from fastlex.markdown.kinds cimport Kind
from fastlex.markdown.labels cimport is_defined
from fastlex.markdown.links cimport (
    destination_end,
    footnote_label_end,
    label_end,
    title_end,
    wiki_link_end,
)
from fastlex.markdown.spans cimport add_span, push_item

cdef struct Bracket:
    int start  # of the `[`
    int run_count  # the runs of emphasis that came before it
    bint is_image


cdef int open_bracket(Scanner p, Inlines* state, int start) noexcept nogil:
    """Read from a `[` or a `![`. This and the next return where to read on."""
    cdef bint is_image = p.text[start] == c"!"
    start += is_image
    cdef int end = footnote_label_end(p, start)
    if end and is_defined(p, start + 1, end - 1):
        add_span(p, &state.spans, Kind.FootnoteReference, start, end)
        return end
    end = 0 if is_image else wiki_link_end(p, start)
    if end:
        add_span(p, &state.spans, Kind.WikiLink, start, end)
        return end
    cdef Bracket* bracket = <Bracket*>push_item(p, &state.brackets, sizeof(Bracket))
    if bracket:
        bracket[0] = Bracket(start, state.runs.count, is_image)
    return start + 1


cdef int close_bracket(Scanner p, Inlines* state, int position) noexcept nogil:
    if not state.brackets.count:
        return position + 1
    state.brackets.count -= 1
    cdef Bracket opener = (<Bracket*>state.brackets.items)[state.brackets.count]
    if not opener.is_image and opener.start < state.last_link_start:  # links do not nest
        return position + 1
    cdef int kind = Kind.Image if opener.is_image else Kind.Link
    cdef int end = add_target(p, state, position + 1)
    if not end:
        kind = Kind.ImageReference if opener.is_image else Kind.LinkReference
        end = add_reference(p, state, opener.start, position + 1)
    if not end:
        return position + 1
    pair_runs(p, &state.runs, opener.run_count, &state.spans)
    add_span(p, &state.spans, kind, opener.start - opener.is_image, end, opener.start + 1, position)
    if not opener.is_image:
        state.last_link_start = opener.start
    return end


cdef int add_target(Scanner p, Inlines* state, int start) noexcept nogil:
    """Add the parts of `(destination "title")`. Return its end, or zero if there is none."""
    if p.byte(start) != c"(":
        return 0
    cdef int source_start = p.skip_gap(start + 1)
    if p.byte(source_start) == c")":
        return source_start + 1
    cdef int source_end = destination_end(p, source_start)
    if not source_end:
        return 0
    cdef int title_start = p.skip_gap(source_end)
    cdef int title = title_end(p, title_start) if title_start > source_end else 0
    cdef int closer = p.skip_gap(title) if title else title_start
    if p.byte(closer) != c")":
        return 0
    add_span(p, &state.spans, Kind.Destination, source_start, source_end)
    if title:
        add_span(p, &state.spans, Kind.Title, title_start, title)
    return closer + 1


cdef int add_reference(Scanner p, Inlines* state, int start, int text_end) noexcept nogil:
    """Add the label that follows `[text]`, if any. Return the end, or zero if it is undefined."""
    cdef int end = label_end(p, text_end)
    if end > text_end + 2:
        if not is_defined(p, text_end + 1, end - 1):
            return 0
    elif label_end(p, start) != text_end or not is_defined(p, start + 1, text_end - 1):
        return 0
    if not end:
        return text_end
    add_span(p, &state.spans, Kind.Label, text_end + 1, end - 1)
    return end
