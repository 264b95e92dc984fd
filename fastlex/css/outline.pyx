"""Looks ahead through one statement, since only its end tells `a:hover {}` from `a:hover;`.

This is also where unclosed quotes and brackets are found, so the grammars need not expect any.
"""

from libc.string cimport strlen

from fastlex.characters cimport is_space
from fastlex.css.characters cimport (
    UNCLOSED,
    Bytes,
    length_of,
    skip_bare_url,
    skip_comment,
    skip_whitespace,
    starts_comment,
    starts_with_folded,
)
from fastlex.css.preprocessors cimport (
    opens_interpolation,
    opens_string,
    skip_line_comment,
    skip_quoted,
    starts_hole,
    starts_line_comment,
    starts_url,
)
from fastlex.cursor cimport MAX_NESTING
from fastlex.node cimport Text
from fastlex.tree cimport Tree

cdef enum:
    NOWHERE = -1

cdef struct Brackets:
    int count
    int excess  # those open past the limit
    int[MAX_NESTING] starts

cdef bint[256] is_plain

for code in range(256):
    is_plain[code] = code not in b"\0 \n\t\r\f{};:!()[]\\/'\"`uU"


cdef Outline outline_statement(Scanner scanner, int start) noexcept nogil:
    cdef Bytes data = scanner.data
    cdef Outline outline = Outline(0, start, start, start, 0, "", NOWHERE, False)
    cdef Brackets brackets
    cdef bint is_custom = scanner.tree.has_text(start, "--"), in_custom_value = False
    cdef int position = start, line_comment = NOWHERE
    cdef unsigned char byte
    brackets.count = brackets.excess = 0
    scanner.allows_addresses = is_custom or takes_addresses(scanner.tree, start)
    while position < scanner.size:
        byte = data[position]
        if is_plain[byte]:
            while is_plain[data[position]]:
                position += 1
        elif is_space(byte):
            position += 1
            continue
        elif ends_statement(scanner, position, &brackets, in_custom_value):
            break
        elif starts_comment(data + position):
            position = outline.text_end = skip_enclosed(scanner, &outline, position)
            continue
        elif starts_line_comment(scanner, position):
            line_comment = position
            position = outline.text_end = skip_line_comment(scanner, position)
            continue
        elif byte in b"()[]{}":
            track_bracket(data, &outline, &brackets, position)
            position += 1
        else:
            in_custom_value |= is_custom and byte == c":"
            if byte == c"!" and not brackets.count:
                outline.priority = position
            position = skip_enclosed(scanner, &outline, position)
        outline.text_end = outline.code_end = position
    if brackets.count:
        complain(&outline, brackets.starts[brackets.count - 1], "This `{text}` is never closed")
    if outline.priority and priority_end(scanner.tree, outline.priority) != outline.code_end:
        outline.priority = 0
    outline.terminator = data[position]
    outline.end = position
    if line_comment >= outline.code_end > start and not starts_hole(scanner, start):
        leave_out_last_comments(&outline)
    return outline


cdef inline bint takes_addresses(Tree tree, int start) noexcept nogil:
    """Whether an at-rule takes bare URLs, as `@-moz-document url-prefix(https://a.b)` does."""
    if has_keyword(tree, start, "@import") or has_keyword(tree, start, "@document"):
        return True
    return has_keyword(tree, start, "@-moz-document")


cdef inline bint has_keyword(Tree tree, int start, Text keyword) noexcept nogil:
    """Whether an at-rule has a name. The variables `@import-path: a` and `@import: b` do not."""
    if not tree.has_text(start, keyword):
        return False
    cdef unsigned char following = tree.data[start + strlen(keyword)]
    return is_space(following) or following in b"(\"'"


cdef inline void leave_out_last_comments(Outline* outline) noexcept nogil:
    """End a statement before its last `//` comments, since no `;` could follow them."""
    if outline.terminator != c"{":
        outline.text_end, outline.terminator = outline.code_end, 0


cdef inline int innermost(Bytes data, Brackets* brackets) noexcept nogil:
    return data[brackets.starts[brackets.count - 1]] if brackets.count else 0


cdef inline bint ends_statement(
    Scanner scanner, int position, Brackets* brackets, bint in_custom_value
) noexcept nogil:
    cdef unsigned char byte = scanner.data[position]
    if byte == c"}":
        return not brackets.excess and innermost(scanner.data, brackets) != c"{"
    if byte == c"{":
        return not (brackets.count or in_custom_value or opens_interpolation(scanner, position))
    return byte == c";" and not brackets.count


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


cdef int skip_enclosed(Scanner scanner, Outline* outline, int start) noexcept nogil:
    """Pass a string, comment, URL or escape, inside which no byte is punctuation; or one byte."""
    cdef Bytes data = scanner.data
    cdef int end = min(start + 1 + (data[start] == c"\\"), scanner.size)
    cdef Text problem = "This `\\` escapes nothing"
    if opens_string(scanner, start):
        end, problem = skip_quoted(scanner, start, scanner.size), "This string is never closed"
    elif starts_comment(data + start):
        end, problem = skip_comment(data, start, scanner.size), "This comment is never closed"
    elif starts_url(scanner, start):
        end, problem = skip_bare_url(data, start, scanner.size), "This `url(` is never closed"
    elif data[start] == c"\\" and start + 1 == scanner.size:
        end = UNCLOSED
    if end != UNCLOSED:
        return end
    complain(outline, start, problem)
    return scanner.size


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
