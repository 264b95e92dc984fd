"""The canonical spelling of single tokens: numbers, units, strings, URLs and names."""

from libc.string cimport memchr, strlen

from fastlex.characters cimport is_space
from fastlex.css.characters cimport (
    Bytes,
    is_digit,
    is_quote,
    length_of,
    lower,
    skip_bare_url,
    skip_comment,
    skip_digits,
    skip_numeral,
    skip_string,
    skip_whitespace,
    starts_bare_url,
    starts_comment,
    starts_ellipsis,
)
from fastlex.css.names cimport is_spliced
from fastlex.node cimport Text
from fmt.holes cimport map_texts
from fmt.layout.doc cimport concat, scratch, text_lines, text_of, text_slice

# The most common come first.
cdef Text UNITS = (
    b"px rem em s deg ms fr vh vw ex rex cap rcap ch rch ic ric lh rlh vi vb vmin vmax svw svh svi "
    b"svb svmin svmax lvw lvh lvi lvb lvmin lvmax dvw dvh dvi dvb dvmin dvmax cqw cqh cqi cqb "
    b"cqmin cqmax cm mm Q in pt pc grad rad turn Hz kHz dpi dpcm dppx x "
)

cdef struct Buffer:
    char* text
    int length


cdef inline Buffer new_buffer(int capacity) noexcept nogil:
    return Buffer(<char*>scratch(capacity), 0)


cdef inline void add(Buffer* buffer, int byte) noexcept nogil:
    if buffer.text:
        buffer.text[buffer.length] = byte
        buffer.length += 1


cdef inline void add_range(Buffer* buffer, Bytes text, int start, int end) noexcept nogil:
    for index in range(start, end):
        add(buffer, text[index])


cdef Doc in_lowercase(Node node) noexcept nogil:
    cdef int index = 0
    while index < node.length and lower(node.text[index]) == node.text[index]:
        index += 1
    if index == node.length:
        return text_of(node)
    cdef Buffer buffer = new_buffer(node.length)
    for index in range(node.length):
        add(&buffer, lower(node.text[index]))
    return text_slice(buffer.text, buffer.length)


cdef Doc print_property(Node node, bint keeps_case) noexcept nogil:
    cdef Bytes text = <Bytes>node.text
    cdef int end = node.length - 1
    if end < 1 or not is_space(text[end - 1]):
        return text_of(node) if keeps_case else in_lowercase(node)
    cdef Buffer buffer = new_buffer(node.length)
    # An escaped space stays, and so does the one that keeps `/ *` from opening a comment.
    while end > 1 and is_space(text[end - 1]) and text[end - 2] not in b"\\/":
        end -= 1
    for index in range(end):
        add(&buffer, text[index] if keeps_case else lower(text[index]))
    add(&buffer, text[node.length - 1])
    return text_slice(buffer.text, buffer.length)


cdef Doc print_number(Node node) noexcept nogil:
    cdef Bytes text = <Bytes>node.text
    cdef int unit = min(skip_numeral(text, 0), node.length)
    # A shorter numeral would swallow the start of such a unit: `1.0.5` is two numbers.
    if unit < node.length and skip_numeral_tail(text, unit) > unit or is_spliced(node):
        return text_of(node)
    if text[unit] == c"." and (text[unit + 1] != c"." or starts_ellipsis(text + unit + 1)):
        return text_of(node)  # the dot after it would become its decimal point
    cdef Buffer buffer = new_buffer(node.length + 1)
    add_exponent(&buffer, text, add_mantissa(&buffer, text), unit)
    add_unit(&buffer, text + unit, node.length - unit)
    return text_slice(buffer.text, buffer.length)


cdef inline int skip_numeral_tail(Bytes text, int unit) noexcept nogil:
    return unit + 1 if text[unit] == c"." else skip_numeral(text, unit)


cdef int add_mantissa(Buffer* buffer, Bytes text) noexcept nogil:
    cdef int point = skip_digits(text, text[0] in b"+-")
    add_range(buffer, text, 0, point)
    if text[point] != c".":
        return point
    if not point or not is_digit(text[point - 1]):
        add(buffer, c"0")
    cdef int end = skip_digits(text, point + 1), last = end
    while text[last - 1] == c"0":
        last -= 1
    if last > point + 1:
        add_range(buffer, text, point, last)
    return end


cdef void add_exponent(Buffer* buffer, Bytes text, int start, int end) noexcept nogil:
    cdef int digits = start + 1
    while digits < end and text[digits] in b"+-0":
        digits += 1
    if digits < end:
        add(buffer, c"e")
        if text[start + 1] == c"-":
            add(buffer, c"-")
        add_range(buffer, text, digits, end)


cdef void add_unit(Buffer* buffer, Bytes unit, int length) noexcept nogil:
    cdef Bytes known = <Bytes>UNITS
    cdef int index
    while length and unit[0] != c"%" and known[0]:
        index = 0
        while index < length and known[index] != c" " and lower(known[index]) == lower(unit[index]):
            index += 1
        if index == length and known[index] == c" ":
            unit = known
            break
        while known[index] != c" ":
            index += 1
        known += index + 1
    add_range(buffer, unit, 0, length)


cdef Doc print_string(Style style, Node node) noexcept nogil:
    cdef Buffer string = requote(style, node)
    return text_slice(string.text, string.length)


cdef Doc print_string_lines(Style style, Node node) noexcept nogil:
    cdef Buffer string = requote(style, node)
    return text_lines(string.text, string.length)


cdef Buffer requote(Style style, Node node) noexcept nogil:
    cdef Bytes text = <Bytes>node.text
    if interpolates_string(text, node.length):
        return requote_all(node, c"'" if style.single_quote else c'"')
    cdef int quote = best_quote(text + 1, node.length - 2, style.single_quote)
    if text[0] == quote or is_escaped_literally(node):
        return Buffer(<char*>node.text, node.length)
    cdef Buffer buffer = new_buffer(2 * node.length)
    cdef int index = 1
    add(&buffer, quote)
    while index < node.length - 1:
        if text[index] == c"\\":
            index += 1
            if text[index] != text[0]:
                add(&buffer, c"\\")
        elif text[index] == quote:
            add(&buffer, c"\\")
        add(&buffer, text[index])
        index += 1
    add(&buffer, quote)
    return buffer


cdef bint interpolates_string(Bytes text, int length) noexcept nogil:
    """Whether a string has another inside an interpolation, as `"a#{f("b")}"` has."""
    cdef int depth = 0
    for index in range(1, length - 1):
        if depth and is_quote(text[index]):
            return True
        depth += text[index] == c"{" and text[index - 1] == c"#"
        depth -= depth > 0 and text[index] == c"}"
    return False


cdef Buffer requote_all(Node node, int quote) noexcept nogil:
    """Change the quotes of a string and of those inside it, if that takes no escape."""
    cdef Buffer buffer = Buffer(<char*>node.text, node.length)
    if not (memchr(node.text, quote, node.length) or memchr(node.text, c"\\", node.length)):
        buffer = new_buffer(node.length)
        for index in range(node.length):
            add(&buffer, quote if is_quote(node.text[index]) else node.text[index])
    return buffer


cdef bint is_escaped_literally(Node node) noexcept nogil:
    """Whether a string follows `~` and holds quotes. Less would pass on any backslash for them."""
    if not node.start or (node.text - 1)[0] != c"~":
        return False
    for index in range(1, node.length - 1):
        if is_quote(node.text[index]):
            return True
    return False


cdef int best_quote(Bytes content, int length, bint prefers_single) noexcept nogil:
    cdef int more_doubles = 0
    for index in range(length):
        more_doubles += (content[index] == c'"') - (content[index] == c"'")
    return c"'" if more_doubles > 0 or prefers_single and not more_doubles else c'"'


cdef Doc print_url(Node node) noexcept nogil:
    cdef Bytes text = <Bytes>node.text
    cdef int opening = length_of("url("), end = node.length - 1
    cdef int start = skip_whitespace(text, opening)
    while end > start and is_space(text[end - 1]) and text[end - 2] != c"\\":
        end -= 1
    return concat(
        3, text_slice(node.text, opening), text_slice(node.text + start, end - start), <Doc>")"
    )


cdef Doc print_feature_name(Tree tree, int start, int end) noexcept nogil:
    cdef Bytes data = tree.data
    cdef Buffer buffer = new_buffer(end - start + 1)
    cdef bint keeps_case = is_case_sensitive(data + start, end - start)
    cdef int position = start, verbatim_end
    while position < end:
        verbatim_end = position
        if starts_comment(data + position):
            verbatim_end = skip_comment(data, position, tree.size)
        elif is_quote(data[position]):
            verbatim_end = skip_string(data, position, tree.size)
        elif starts_bare_url(data, position):
            verbatim_end = skip_bare_url(data, position, tree.size)
        elif data[position] == c"\\":
            verbatim_end = position + 2
        if verbatim_end > position:
            add_range(&buffer, data, position, min(verbatim_end, end))
        elif data[position] != c" " or data[position + 1] != c" ":
            add(&buffer, data[position] if keeps_case else lower(data[position]))
        position = max(verbatim_end, position + 1)
    return text_slice(buffer.text, buffer.length)


cdef bint is_case_sensitive(Bytes text, int length) noexcept nogil:
    """Whether there may be a variable, a custom name or a call in there."""
    cdef Text marks = "$@#%("
    for index in range(length):
        if memchr(marks, text[index], strlen(marks)) or text[index] == text[index + 1] == c"-":
            return True
    return False


cdef Doc with_literal_lines(Doc doc) noexcept nogil:
    return map_texts(doc, split_into_lines, NULL)


cdef Doc split_into_lines(Text text, int length, void* context) noexcept nogil:
    return text_lines(text, length) if memchr(text, c"\n", length) else NULL
