"""Reads the text of each block once, from left to right, and notes the spans in it."""

from libc.string cimport memchr, memset

from fastlex.markdown.autolinks cimport bare_autolink_end, bare_autolink_start
from fastlex.markdown.brackets cimport close_bracket, open_bracket
from fastlex.markdown.characters cimport is_ascii_punctuation
from fastlex.markdown.emphasis cimport add_run, pair_runs
from fastlex.markdown.kinds cimport Kind
from fastlex.markdown.raw_spans cimport RawSpan
from fastlex.markdown.spans cimport add_span, nest_spans
from fastlex.markdown.tasks cimport take_task_box
from fastlex.node cimport attach, detach

cdef bint[256] may_start_span


cdef void mark_starters(bytes starters):
    for byte in starters:
        may_start_span[byte] = True


mark_starters(b"\n\\`$<*_~![]{:.")


cdef void parse_inlines(Parser p, Node root) noexcept nogil:
    cdef Inlines state
    memset(&state, 0, sizeof(Inlines))
    parse_inlines_under(p, &state, root)


cdef void parse_inlines_under(Parser p, Inlines* state, Node node) noexcept nogil:
    """Parse the text of every block under a node.

    Only now is the depth of a container known.
    """
    cdef Node child = node.first_child
    if node.kind in (Kind.Paragraph, Kind.TableCell):
        p.limit = node.end
        take_task_box(p, node)
        parse_text(p, state, node, node.start, node.end)
    elif node.kind == Kind.Heading:
        if child:
            parse_heading_text(p, state, node)
    else:
        while child and not p.failed:
            parse_inlines_under(p, state, child)
            node.depth = max(node.depth, child.depth + 1)
            child = child.next_sibling


cdef void parse_heading_text(Parser p, Inlines* state, Node heading) noexcept nogil:
    cdef Node text = detach(heading.first_child)
    cdef Node underline = detach(heading.first_child)
    parse_text(p, state, heading, text.start, text.end)
    if underline:
        attach(heading, underline.field, underline)


cdef void parse_text(Parser p, Inlines* state, Node block, int start, int end) noexcept nogil:
    cdef const unsigned char* text = p.text
    cdef int position = start
    p.limit = end
    state.start = state.plain_start = start
    state.brackets.count = 0
    while position < end:
        if not may_start_span[text[position]]:
            position += 1
        elif p.failed:
            return
        else:
            position = read_span(p, state, position)
    pair_runs(p, &state.runs, 0, &state.spans)
    nest_spans(p, &state.spans, block, start, end)


cdef int read_span(Parser p, Inlines* state, int start) noexcept nogil:
    """Read what starts at a position, be it a span or plain text, and return its end."""
    cdef int byte = p.text[start]
    cdef RawSpan span
    if byte in b"*_~":
        return add_run(p, &state.runs, start, state.start)
    if byte == c"[" or (byte == c"!" and p.byte(start + 1) == c"["):
        return open_bracket(p, state, start)
    if byte == c"]":
        return close_bracket(p, state, start)
    if byte in b":.":
        return read_bare_autolink(p, state, start)
    if byte in b"\\\n":
        return read_break_or_escape(p, state, start)
    if byte == c"`" or (byte == c"$" and p.byte(start + 1) == c"$"):
        return read_code_or_math(p, state, start)
    span = p.syntax.raw_span_at(p, start)
    return add_whole(p, state, span.kind, start, span.end)


cdef int add_whole(Parser p, Inlines* state, int kind, int start, int end) noexcept nogil:
    """Add a span that has no parts, unless its end is zero or lies past the text."""
    if not 0 < end <= p.limit:
        return start + 1
    add_span(p, &state.spans, kind, start, end)
    state.plain_start = end
    return end


cdef int read_break_or_escape(Parser p, Inlines* state, int start) noexcept nogil:
    cdef int line_end = start
    if p.text[start] == c"\\":
        line_end += 1
        if p.byte(line_end) != c"\n":
            return line_end + is_ascii_punctuation(p.byte(line_end))
    else:
        while start > state.plain_start and p.text[start - 1] == c" ":
            start -= 1
        if line_end - start < 2:
            return line_end + 1
    return add_whole(p, state, Kind.Break, start, p.skip_spaces(line_end + 1))


cdef int read_bare_autolink(Parser p, Inlines* state, int position) noexcept nogil:
    """Read from the `:` of `https:` or the `.` of `www.`. No link starts inside brackets."""
    if state.brackets.count or p.byte(position - 1) | 0x20 not in b"psw":
        return position + 1
    cdef int start = bare_autolink_start(p, position, state.start)
    cdef int end = bare_autolink_end(p, position) if start >= state.plain_start else 0
    return add_whole(p, state, Kind.Autolink, start, end) if end > position else position + 1


cdef int read_code_or_math(Parser p, Inlines* state, int start) noexcept nogil:
    cdef int opener_end = p.run_end(start), size = opener_end - start
    cdef bint is_math = p.text[start] == c"$"
    if size > LONGEST_CODE_MARKER:
        return opener_end
    cdef int end = closer_end(p, &state.dollars if is_math else &state.backticks, start, size)
    if not end:
        return opener_end
    return add_whole(p, state, Kind.InlineMath if is_math else Kind.InlineCode, start, end)


cdef int closer_end(Parser p, Closers* closers, int start, int size) noexcept nogil:
    """The end of the next run that is like the one at `start`, or else zero."""
    cdef int position = start + size, end
    cdef const unsigned char* found
    if closers.searched_end == p.limit and closers.last_starts[size] < position:
        return 0
    while True:
        found = <const unsigned char*>memchr(p.text + position, p.text[start], p.limit - position)
        if not found:
            closers.searched_end = p.limit
            return 0
        position = found - p.text
        end = p.run_end(position)
        if end - position == size:
            return end
        if end - position <= LONGEST_CODE_MARKER:
            closers.last_starts[end - position] = max(position, closers.last_starts[end - position])
        position = end
