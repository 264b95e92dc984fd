"""Plain text: the gaps between its words, and the few escapes that it gains.

Escapes and entities stay as their author wrote them.
"""

from fastlex.markdown.characters cimport (
    SYMBOL,
    WORDLIKE,
    code_at,
    code_before,
    is_digit,
    is_gap,
    sort_of,
)
from fastlex.markdown.emphasis cimport roles_of_run
from fastlex.markdown.kinds cimport Kind
from fastlex.markdown.markers cimport DEEPEST_HEADING
from fastlex.node cimport node_kind, node_previous_sibling
from fmt.layout.doc cimport hardline, line, literalline
from fmt.markdown.extensions cimport Marker, begin_line, marker_at
from fmt.markdown.hooks cimport adds_dialect_text
from fmt.markdown.scripts cimport SPACED, is_unspaced_gap, is_word_character, script_of
from fmt.source cimport source_text, spans_lines


cdef void add_words(Printer p, Node text) noexcept nogil:
    """Add the words of a text to the prose.

    Words with single spaces between them go in as one slice, unless lines are being filled.
    """
    cdef const unsigned char* data = p.text
    cdef int added = text.start, position = text.start, end = text.end, gap_start
    while position < end:
        gap_start = skip_word(data, position, end)
        position = skip_gap(data, gap_start, end)
        if position > gap_start and (
            p.can_wrap or position > gap_start + 1 or data[gap_start] != c" "
        ):
            add_escaped(p, text, added, gap_start)
            add_gap(p, text, gap_start, position)
            added = position
    add_escaped(p, text, added, end)


cdef void add_label_words(Printer p, int start, int end, bint keeps_lines) noexcept nogil:
    cdef int gap_start
    while start < end:
        gap_start = skip_word(p.text, start, end)
        p.add(source_text(p.tree, start, gap_start))
        start = skip_gap(p.text, gap_start, end)
        if start == gap_start:
            return
        if not keeps_lines or would_start_block(p.text, start, end):
            p.add(" ")
        elif p.style.preserve_prose_wrap and spans_lines(p.tree, gap_start, start):
            p.add_line(hardline)
        else:
            add_space(p, p.can_wrap)


cdef inline int skip_word(const unsigned char* text, int position, int end) noexcept nogil:
    while position < end and (text[position] > c" " or not is_gap(text[position])):
        position += 1
    return position


cdef inline int skip_gap(const unsigned char* text, int position, int end) noexcept nogil:
    while position < end and is_gap(text[position]):
        position += 1
    return position


cdef void add_gap(Printer p, Node text, int start, int end) noexcept nogil:
    cdef bint is_line_break = spans_lines(p.tree, start, end)
    cdef bint is_unspaced = is_unspaced_gap(p.text, text, start, end)
    cdef bint must_join = would_start_block(p.text, end, text.end) or would_escape(p, text, start)
    cdef bint keeps_break = p.style.preserve_prose_wrap or is_unspaced
    cdef bint in_whole_line = start <= p.whole_line_end
    if p.paragraph and is_line_break:
        keeps_break = begin_line(p, end) or in_whole_line or keeps_break
    elif p.paragraph and p.can_wrap:
        must_join = must_join or in_whole_line or marker_at(p, end) != Marker.Absent
    if end == text.end and ends_item_from_outside(p, text.next_sibling):
        p.add_line(literalline)
    elif not is_line_break or not keeps_break:
        is_unspaced = is_unspaced and start > text.start and end < text.end
        add_space(p, p.can_wrap and not must_join and not is_unspaced)
    elif would_underline(p, end, text.end):
        p.add_line(hardline)
        p.add("\\")
    elif must_join:
        p.add(" ")
    else:
        p.add_line(hardline)


cdef bint would_escape(Printer p, Node text, int gap_start) noexcept nogil:
    """Whether a lone backslash stands before a gap. A line break there would be a hard one."""
    cdef int position = gap_start
    while position > text.start and p.text[position - 1] == c"\\":
        position -= 1
    return (gap_start - position) % 2


cdef bint ends_item_from_outside(Printer p, Node tag) noexcept nogil:
    """Whether a node is a lone tag such as `<br>`, unindented under a list item.

    Renderers differ on whether it is part of the item's text.
    """
    if node_kind(tag) != Kind.InlineHtml or p.text[tag.start - 1] != c"\n" or tag.next_sibling:
        return False
    cdef Node item = tag.parent.parent
    return item.kind == Kind.ListItem and item.first_child == tag.parent and p.list_depth == 1


cdef inline void add_space(Printer p, bint can_break) noexcept nogil:
    if can_break:
        p.add_line(line)
    else:
        p.add(" ")


cdef bint would_start_block(const unsigned char* text, int start, int limit) noexcept nogil:
    """Whether a word would be a quote's, a list item's or a heading's marker, first on a line."""
    cdef int end = start + 1
    if start == limit or text[start] == c">":
        return start < limit
    if text[start] == c"#":
        while end < min(limit, start + DEEPEST_HEADING) and text[end] == c"#":
            end += 1
    elif is_digit(text[start]):
        while is_digit(text[end]):
            end += 1
        if end >= limit or text[end] not in b".)":
            return False
        end += 1
    elif text[start] not in b"*+-":
        return False
    return end == limit or is_gap(text[end])


cdef bint would_underline(Printer p, int start, int limit) noexcept nogil:
    """Whether a word is all `=` or all `-`, and ends its line."""
    cdef int end = start
    if start == limit or p.text[start] not in b"=-":
        return False
    while end < limit and p.text[end] == p.text[start]:
        end += 1
    return end == limit or spans_lines(p.tree, end, skip_gap(p.text, end, limit))


cdef void add_escaped(Printer p, Node text, int start, int end) noexcept nogil:
    """Add a range of text, escaping any `*` or `_` that could pair with an emphasis around it."""
    cdef int position = start, run_end
    cdef bint is_escaped = False
    if adds_dialect_text(p, text, start, end):
        return
    while p.in_any_emphasis and position < end:
        run_end = position + 1
        if p.text[position] in b"*_":
            while run_end < end and p.text[run_end] == p.text[position]:
                run_end += 1
            if not is_escaped and could_pair(p, text, position, run_end):
                p.add(source_text(p.tree, start, position))
                p.add("\\")
                start = position
        is_escaped = not is_escaped and p.text[position] == c"\\"
        position = run_end
    p.add(source_text(p.tree, start, end))


cdef bint could_pair(Printer p, Node text, int start, int end) noexcept nogil:
    if start == text.start:
        return text.parent.kind in (Kind.Emphasis, Kind.Strong) and text.parent.first_child == text
    cdef int before = code_before(p.text, start), after = code_at(p.text, end)
    if end == text.end or script_of(before) != SPACED or script_of(after) != SPACED:
        return False
    return roles_of_run(p.text[start], sort_in_word(before), sort_in_word(after)) != 0


cdef inline int sort_in_word(int code) noexcept nogil:
    cdef int sort = sort_of(code)
    return WORDLIKE if sort == SYMBOL else sort


cdef bint is_inside_word(Printer p, Node text, int start, int end) noexcept nogil:
    if start == text.start or end == text.end:
        return False
    cdef int before = code_before(p.text, start), after = code_at(p.text, end)
    if script_of(before) != SPACED or script_of(after) != SPACED:
        return False
    return sort_in_word(before) == WORDLIKE and sort_in_word(after) == WORDLIKE


cdef bint touches_word(Printer p, Node node) noexcept nogil:
    if node_kind(node_previous_sibling(node)) == Kind.Text:
        if is_word_character(code_before(p.text, node.start)):
            return True
    if node_kind(node.next_sibling) != Kind.Text:
        return False
    return is_word_character(code_at(p.text, node.end))
