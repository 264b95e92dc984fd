"""Looks ahead through one statement, since only its end tells `a:hover {}` from `a:hover;`.

This is also where unclosed quotes and brackets are found, so the grammars need not expect any.
"""

from fastlex.css.characters cimport (
    UNCLOSED,
    Bytes,
    is_space,
    length_of,
    skip_bare_url,
    skip_comment,
    skip_string,
    skip_whitespace,
    starts_bare_url,
    starts_comment,
    starts_with_folded,
)
from fastlex.cursor cimport MAX_NESTING

cdef enum:
    NOWHERE = -1

cdef struct Brackets:
    int count
    int excess  # those open past the limit
    int[MAX_NESTING] starts

cdef bint[256] is_plain

for code in range(256):
    is_plain[code] = code not in b"\0 \n\t\r\f{};:!()[]\\/'\"uU"


cdef Outline outline_statement(Tree tree, int start) noexcept nogil:
    cdef Bytes data = tree.data
    cdef Outline outline = Outline(0, start, start, start, 0, "", NOWHERE, False)
    cdef Brackets brackets
    cdef bint is_custom = tree.has_text(start, "--"), in_custom_value = False
    cdef int position = start
    cdef unsigned char byte
    brackets.count = brackets.excess = 0
    while position < tree.size:
        byte = data[position]
        if is_plain[byte]:
            while is_plain[data[position]]:
                position += 1
        elif is_space(byte):
            position += 1
            continue
        elif ends_statement(data, byte, &brackets, in_custom_value):
            break
        elif starts_comment(data + position):
            position = outline.text_end = skip_enclosed(tree, &outline, position)
            continue
        elif byte in b"()[]{}":
            track_bracket(data, &outline, &brackets, position)
            position += 1
        else:
            in_custom_value |= is_custom and byte == c":"
            if byte == c"!" and not brackets.count:
                outline.priority = position
            position = skip_enclosed(tree, &outline, position)
        outline.text_end = outline.code_end = position
    if brackets.count:
        complain(&outline, brackets.starts[brackets.count - 1], "This `{text}` is never closed")
    if outline.priority and priority_end(tree, outline.priority) != outline.code_end:
        outline.priority = 0
    outline.terminator = data[position]
    outline.end = position
    return outline


cdef inline int innermost(Bytes data, Brackets* brackets) noexcept nogil:
    return data[brackets.starts[brackets.count - 1]] if brackets.count else 0


cdef inline bint ends_statement(
    Bytes data, int byte, Brackets* brackets, bint in_custom_value
) noexcept nogil:
    if byte == c"}":
        return not brackets.excess and innermost(data, brackets) != c"{"
    return not brackets.count and (byte == c";" or byte == c"{" and not in_custom_value)


cdef void track_bracket(
    Bytes data, Outline* outline, Brackets* brackets, int position
) noexcept nogil:
    cdef unsigned char byte = data[position]
    cdef int opener = c"(" if byte == c")" else c"[" if byte == c"]" else c"{"
    if byte in b"([{":
        if brackets.count == MAX_NESTING:
            outline.too_deep |= outline.problem_start == NOWHERE
            complain(outline, position, "Nesting is deeper than 500 levels")
            brackets.excess += 1
        else:
            brackets.starts[brackets.count] = position
            brackets.count += 1
    elif brackets.excess:
        brackets.excess -= 1
    elif innermost(data, brackets) == opener:
        brackets.count -= 1
    elif brackets.count:
        brackets.count -= 1
        complain(outline, brackets.starts[brackets.count], "This `{text}` is never closed")
    else:
        complain(outline, position, "This `{text}` closes nothing")


cdef int skip_enclosed(Tree tree, Outline* outline, int start) noexcept nogil:
    """Pass a string, comment, URL or escape, inside which no byte is punctuation; or one byte."""
    cdef Bytes data = tree.data
    cdef int end = min(start + 1 + (data[start] == c"\\"), tree.size)
    cdef Text problem = "This `\\` escapes nothing"
    if data[start] in b"'\"":
        end, problem = skip_string(data, start, tree.size), "This string is never closed"
    elif starts_comment(data + start):
        end, problem = skip_comment(data, start, tree.size), "This comment is never closed"
    elif starts_bare_url(data, start):
        end, problem = skip_bare_url(data, start, tree.size), "This `url(` is never closed"
    elif data[start] == c"\\" and start + 1 == tree.size:
        end = UNCLOSED
    if end != UNCLOSED:
        return end
    complain(outline, start, problem)
    return tree.size


cdef int priority_end(Tree tree, int bang) noexcept nogil:
    cdef Bytes data = tree.data
    if starts_with_folded(data + bang, "!default"):
        return bang + length_of("!default")
    if starts_with_folded(data + bang, "!global"):
        return bang + length_of("!global")
    cdef int word = skip_whitespace(data, bang + 1)
    while starts_comment(data + word):
        word = skip_comment(data, word, tree.size)
        if word == UNCLOSED:
            return NOWHERE
        word = skip_whitespace(data, word)
    if starts_with_folded(data + word, "important"):
        return word + length_of("important")
    return NOWHERE


cdef inline void complain(Outline* outline, int position, Text problem) noexcept nogil:
    if outline.problem_start == NOWHERE:
        outline.problem = problem
        outline.problem_start = position
