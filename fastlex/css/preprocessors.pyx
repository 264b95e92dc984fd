"""The runs of bytes that SCSS, Less and templates add to CSS, or read in their own way."""

from fastlex.characters cimport is_space
from fastlex.css.characters cimport (
    HOLE_START,
    UNCLOSED,
    Bytes,
    continues_name,
    is_quote,
    length_of,
    skip_bare_url,
    skip_comment,
    skip_string,
    skip_whitespace,
    starts_bare_url,
    starts_comment,
)
from fastlex.cursor cimport MAX_NESTING


cdef bint starts_line_comment(Scanner scanner, int position) noexcept nogil:
    cdef Bytes text = scanner.data + position
    if not scanner.is_preprocessed or text[0] != c"/" or text[1] != c"/":
        return False
    if not scanner.allows_addresses or not position or is_space(text[2]):
        return True
    cdef bint is_third_slash = position > 1 and (text - 1)[0] == c"/"  # as in `file:///a`
    return (text - 1 - is_third_slash)[0] not in b":("


cdef int skip_line_comment(Scanner scanner, int position) noexcept nogil:
    """Return the end of a `//` comment, without the spaces that end its line."""
    while position < scanner.size and scanner.data[position] not in b"\r\n":
        position += 1
    while is_space(scanner.data[position - 1]):
        position -= 1
    return position


cdef bint opens_interpolation(Scanner scanner, int brace) noexcept nogil:
    """The brace of `#{` in SCSS, or of `@{` and `${` in Less."""
    if not scanner.is_preprocessed or scanner.tree.byte(brace) != c"{":
        return False
    cdef int marker = scanner.tree.byte(brace - 1)
    return marker == c"#" if scanner.has_sass else marker in (c"@", c"$")


cdef bint opens_string(Scanner scanner, int position) noexcept nogil:
    """Whether a byte opens a string. In Less a backtick does, for JavaScript."""
    return is_quote(scanner.data[position]) or scanner.has_less and scanner.data[position] == c"`"


cdef int skip_quoted(Scanner scanner, int position, int limit) noexcept nogil:
    """Pass a string. In SCSS, it may hold interpolations, and those may hold strings."""
    cdef unsigned char[MAX_NESTING] closers
    cdef unsigned char byte = scanner.data[position]
    cdef int count = 1
    if not scanner.has_sass:
        return skip_string(scanner.data, position, limit)
    closers[0] = byte
    while count:
        position += 1 + (byte == c"\\")
        if position >= limit or count == MAX_NESTING:
            return UNCLOSED
        byte = scanner.data[position]
        if byte == closers[count - 1]:
            count -= 1
        elif byte == c"{" and opens_interpolation(scanner, position):
            closers[count] = c"}"
            count += scanner.tree.byte(position - 2) != c"\\"
        elif is_quote(byte) and closers[count - 1] == c"}":
            closers[count] = byte
            count += 1
    return position + 1


cdef int skip_interpolation(Scanner scanner, int position) noexcept nogil:
    """Skip an interpolation from its `{`, to where the statement's outline ends it too."""
    cdef Bytes data = scanner.data
    cdef int depth = 0
    while position != UNCLOSED and position < scanner.size:
        if opens_string(scanner, position):
            position = skip_quoted(scanner, position, scanner.size)
        elif starts_comment(data + position):
            position = skip_comment(data, position, scanner.size)
        elif starts_line_comment(scanner, position):
            position = skip_line_comment(scanner, position)
        elif starts_url(scanner, position):
            position = skip_bare_url(data, position, scanner.size)
        else:
            depth += (data[position] == c"{") - (data[position] == c"}")
            position += 1 + (data[position] == c"\\")
            if not depth:
                return position
    return UNCLOSED


cdef bint starts_url(Scanner scanner, int position) noexcept nogil:
    """Whether a bare URL starts here. In SCSS, `url($folder + "a")` holds an expression."""
    cdef Bytes data = scanner.data
    if not starts_bare_url(data, position):
        return False
    cdef int start = skip_whitespace(data, position + length_of("url(")), end = start
    while continues_name(data[end]):
        end += 1
    cdef bint is_variable = data[start] == c"$" or data[end] == c"." and data[end + 1] == c"$"
    return not (scanner.has_sass and is_variable)


cdef bint starts_hole(Scanner scanner, int position) noexcept nogil:
    return scanner.has_holes and scanner.tree.has_text(position, HOLE_START)
