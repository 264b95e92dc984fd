"""Scans one token of YAML at a time.

Where a scalar ends depends on the collection around it, so the parser keeps `block_column` and
`flow_depth` up to date. The source ends with a zero byte, which most loops use as their bound.
"""

from libc.string cimport strchr

from fastlex.characters cimport digit_value
from fastlex.node cimport Text
from fastlex.yaml.characters cimport (
    MARKER_SIZE,
    is_blank,
    is_break,
    is_flow_indicator,
    is_marker,
    is_separator,
)
from fastlex.yaml.tokens cimport Goal, Token

cdef enum:
    HEXADECIMAL = 16
    BYTE_ORDER_MARK_SIZE = 3
    LONGEST_IMPLICIT_KEY = 1024
    UNDETERMINED = -1  # a block scalar's indentation, until its first line of text

cdef struct SourceLine:
    int start
    int spaces


cdef class Scanner(Cursor):
    cdef void scan(self, int goal) noexcept nogil:
        if goal == Goal.NextDocument:
            skip_document(self)
        elif goal == Goal.FirstLine:
            if scan_after_header(self):
                return
        elif goal == Goal.NextLine and scan_block_line(self, self.previous_end):
            return
        self.token_start = skip_trivia(self, self.previous_end)
        scan_token(self, self.token_start)
        if self.flow_depth and self.newline_before and is_outside_flow(self):
            reject(
                self,
                "This line is inside `[` or `{`: indent it further, or close the bracket before it",
                self.token_end,
            )

    cdef bint follows_tab(self) noexcept nogil:
        cdef int position = self.token_start
        while position and self.data[position - 1] == c" ":
            position -= 1
        return position and self.data[position - 1] == c"\t"

    cdef bint is_one_short_line(self, int start, int end) noexcept nogil:
        cdef int characters = 0
        for position in range(start, end):
            characters += self.data[position] & 0xC0 != 0x80
            if is_break(self.data[position]) or characters > LONGEST_IMPLICIT_KEY:
                return False
        return True


cdef inline void produce(Scanner self, int token, int end) noexcept nogil:
    self.token = token
    self.token_end = min(end, self.size)


cdef void reject(Scanner self, Text problem, int end) noexcept nogil:
    self.token_problem = problem
    produce(self, Token.Invalid, end)


# Lines

cdef inline bint ends_line(Scanner self, int position) noexcept nogil:
    return is_break(self.data[position]) or position >= self.size


cdef inline int line_end(Scanner self, int position) noexcept nogil:
    while not ends_line(self, position):
        position += 1
    return position


cdef inline int skip_blanks(Scanner self, int position) noexcept nogil:
    while is_blank(self.data[position]):
        position += 1
    return position


cdef inline int skip_blanks_back(Scanner self, int position) noexcept nogil:
    while is_blank(self.data[position - 1]):
        position -= 1
    return position


cdef inline SourceLine line_at(Scanner self, int start) noexcept nogil:
    cdef int position = start
    while self.data[position] == c" ":
        position += 1
    return SourceLine(start, position - start)


cdef inline SourceLine line_after(Scanner self, int line_break) noexcept nogil:
    cdef bint is_pair = self.data[line_break] == c"\r" and self.data[line_break + 1] == c"\n"
    return line_at(self, line_break + 1 + is_pair)


cdef SourceLine next_filled_line(Scanner self, int line_break) noexcept nogil:
    """The first line after a break that holds more than blanks, or else the last line."""
    cdef SourceLine line
    while True:
        line = line_after(self, line_break)
        line_break = skip_blanks(self, line.start + line.spaces)
        if not is_break(self.data[line_break]):
            return line


cdef inline bint continues_scalar(Scanner self, SourceLine line) noexcept nogil:
    return line.spaces > self.block_column and not is_marker(self.data + line.start)


# Trivia

cdef int skip_trivia(Scanner self, int position) noexcept nogil:
    cdef int start
    self.newline_before = False
    while True:
        start = position
        if position == 0:
            position = enter_line(self, line_at(self, 0))
        position = skip_blanks(self, position)
        if is_break(self.data[position]):
            position = enter_line(self, next_filled_line(self, position))
        while is_break(self.data[position]):  # after a line of nothing but a byte order mark
            position = enter_line(self, next_filled_line(self, position))
        if position > start:
            self.tree.add_leaf(Token.Whitespace, position)
        if self.data[position] != c"#" or not (position > start or self.newline_before):
            return position
        position = add_comment(self, position)


cdef inline int enter_line(Scanner self, SourceLine line) noexcept nogil:
    """Note the start of a line, and return where its text starts."""
    if is_byte_order_mark(self, line.start) and opens_document(self, line.start):
        line = line_at(self, line.start + BYTE_ORDER_MARK_SIZE)
    self.newline_before = True
    self.line_start = line.start
    self.indentation = line.spaces
    return skip_blanks(self, line.start + line.spaces)


cdef inline bint is_byte_order_mark(Scanner self, int position) noexcept nogil:
    return self.data[position] == 0xEF and self.tree.has_text(position, b"\xef\xbb\xbf")


cdef bint opens_document(Scanner self, int position) noexcept nogil:
    """Whether a byte order mark stands before a document, as it does where files were joined."""
    if position == 0 or self.token == Token.DocumentEnd:
        return True
    return is_marker(self.data + position + BYTE_ORDER_MARK_SIZE)


cdef int add_comment(Scanner self, int start) noexcept nogil:
    """Add a comment's leaf, without the blanks that end its line, and return its end."""
    cdef int end = skip_blanks_back(self, line_end(self, start))
    self.tree.add_leaf(Token.LineComment, end)
    return end


cdef void skip_document(Scanner self) noexcept nogil:
    cdef int position = line_end(self, self.previous_end)
    while position < self.size:
        if self.data[position + 1] == c"-" and is_marker(self.data + position + 1):
            break
        position = line_end(self, position + 1)
    self.skip_to(Token.Invalid, position)


# Tokens

cdef void scan_token(Scanner self, int start) noexcept nogil:
    cdef unsigned char first = self.data[start]
    cdef bint starts_line = start == self.line_start
    if start >= self.size:
        produce(self, Token.End, start)
    elif starts_line and is_marker(self.data + start):
        produce(
            self, Token.DocumentStart if first == c"-" else Token.DocumentEnd, start + MARKER_SIZE
        )
    elif starts_line and first == c"%":
        scan_directive(self, start)
    elif first == c":" and self.flow_depth and ends_json_value(self.token):
        produce(self, Token.Colon, start + 1)
    elif is_flow_indicator(first) or first in b"-?:" and ends_word(self, start + 1):
        produce(self, punctuation(first), start + 1)
    elif first in b"&*!":
        scan_name(self, start)
    elif first in b"\"'":
        scan_quoted(self, start)
    elif first in b"|>" and not self.flow_depth:
        scan_header(self, start)
    elif first == c"#":
        reject(self, "A comment needs a space before its `#`", start + 1)
    elif first in b"|>%@`":
        reject(self, "Text that starts with {found} needs quotes around it", start + 1)
    elif is_byte_order_mark(self, start):
        reject(
            self,
            "An invisible byte order mark stands here, inside a document: delete it",
            start + BYTE_ORDER_MARK_SIZE,
        )
    else:
        scan_plain(self, start)


cdef inline int punctuation(unsigned char byte) noexcept nogil:
    cdef Text in_order = "-?:,[]{}"
    return Token.Dash + (strchr(in_order, byte) - in_order)


cdef inline bint ends_json_value(int token) noexcept nogil:
    """Whether a colon needs no space after a token, as in `{"a":1}`."""
    return token in (Token.SingleQuoted, Token.DoubleQuoted, Token.RightBracket, Token.RightBrace)


cdef inline bint ends_word(Scanner self, int position) noexcept nogil:
    cdef unsigned char byte = self.data[position]
    return is_separator(byte) or self.flow_depth and is_flow_indicator(byte)


cdef inline bint is_outside_flow(Scanner self) noexcept nogil:
    """Whether a token inside brackets is indented too little.

    The last closing bracket may stand right under the key, as it would in JSON.
    """
    if self.takes_any_indentation_in_flow:
        return False
    cdef bint closes = self.flow_depth == 1 and self.token in (Token.RightBracket, Token.RightBrace)
    return self.token > Token.DocumentEnd and self.indentation + closes <= self.block_column


cdef void scan_directive(Scanner self, int start) noexcept nogil:
    cdef int end = start + 1
    while not (ends_line(self, end) or self.data[end] == c"#" and is_blank(self.data[end - 1])):
        end += 1
    produce(self, Token.Directive, skip_blanks_back(self, end))


cdef void scan_name(Scanner self, int start) noexcept nogil:
    """Scan an anchor, an alias or a tag."""
    cdef unsigned char sigil = self.data[start]
    cdef int end = start + 1
    if sigil == c"!" and self.data[end] == c"<":
        while not is_separator(self.data[end]) and self.data[end] != c">":
            end += 1
        if self.data[end] != c">":
            reject(self, "This tag needs a closing `>`", end)
            return
        end += 1
    else:
        while not is_separator(self.data[end]) and not is_flow_indicator(self.data[end]):
            end += 1
    if sigil != c"!" and end == start + 1:
        reject(self, "{found} needs a name right after it, or quotes around its text", end)
    elif sigil == c"*":
        produce(self, Token.Alias, end)
    elif not ends_word(self, end) or self.data[end] in b"[{":
        reject(self, "{found} needs a space after it", end)
    else:
        produce(self, Token.Anchor if sigil == c"&" else Token.Tag, end)


# Flow scalars

cdef void scan_plain(Scanner self, int start) noexcept nogil:
    cdef int end = plain_line_end(self, start + 1)
    cdef int position = skip_blanks(self, end)
    cdef SourceLine line
    while is_break(self.data[position]):
        line = next_filled_line(self, position)
        position = skip_blanks(self, line.start + line.spaces)
        if not continues_scalar(self, line) or ends_plain(self, position):
            break
        end = plain_line_end(self, position)
        position = skip_blanks(self, end)
    produce(self, Token.Plain, end)


cdef inline int plain_line_end(Scanner self, int position) noexcept nogil:
    while not ends_plain(self, position):
        position += 1
    return skip_blanks_back(self, position)


cdef inline bint ends_plain(Scanner self, int position) noexcept nogil:
    cdef unsigned char byte = self.data[position]
    if byte == c":":
        return ends_word(self, position + 1)
    if byte <= c"#":
        return is_separator(self.data[position - 1]) if byte == c"#" else ends_line(self, position)
    return self.flow_depth and is_flow_indicator(byte)


cdef void scan_quoted(Scanner self, int start) noexcept nogil:
    cdef unsigned char quote = self.data[start], byte
    cdef int position = start + 1, size
    cdef SourceLine line
    while position < self.size:
        byte = self.data[position]
        if byte == quote:
            if quote == c'"' or self.data[position + 1] != quote:
                produce(
                    self, Token.DoubleQuoted if quote == c'"' else Token.SingleQuoted, position + 1
                )
                return
            position += 2
        elif is_break(byte):
            line = next_filled_line(self, position)
            if not continues_scalar(self, line):
                break
            position = line.start + line.spaces
        elif byte == c"\\" and quote == c'"':
            size = escape_size(self.data + position)
            if not size:
                reject(
                    self,
                    "YAML lacks an escape in this text: write `\\\\` for a backslash",
                    line_end(self, position),
                )
                return
            position += size
        else:
            position += 1
    reject(
        self, "This quote is never closed, or its further lines are not indented enough", start + 1
    )


cdef int escape_size(const unsigned char* text) noexcept nogil:
    """The size of an escape, or zero if it is invalid. An escaped line break is not counted."""
    cdef int digits = 2 if text[1] == c"x" else 4 if text[1] == c"u" else 8
    if is_break(text[1]):
        return 1
    if text[1] not in b"xuU":
        return 2 if text[1] in b'0abtnvfre "/\\N_LP\t' else 0
    for index in range(digits):
        if digit_value(text[2 + index]) >= HEXADECIMAL:
            return 0
    return 2 + digits


# Block scalars

cdef void scan_header(Scanner self, int start) noexcept nogil:
    cdef int end = start + 1
    cdef unsigned char chomping = 0
    self.scalar_indentation = UNDETERMINED
    while True:
        if self.data[end] in b"+-" and not chomping:
            chomping = self.data[end]
        elif c"1" <= self.data[end] <= c"9" and self.scalar_indentation == UNDETERMINED:
            self.scalar_indentation = max(self.block_column, 0) + self.data[end] - c"0"
        else:
            break
        end += 1
    self.keeps_empty_lines = chomping == c"+"
    cdef int rest = skip_blanks(self, end)
    if ends_line(self, rest) or self.data[rest] == c"#" and rest > end:
        produce(self, Token.BlockHeader, end)
    else:
        reject(
            self,
            "After `|` or `>` the text starts on the next line. Or put quotes around it",
            line_end(self, rest),
        )


cdef bint scan_after_header(Scanner self) noexcept nogil:
    cdef int position = skip_blanks(self, self.previous_end)
    if self.data[position] == c"#":
        self.tree.add_leaf(Token.Whitespace, position)
        self.skip_to(Token.Whitespace, add_comment(self, position))
    return scan_block_line(self, skip_blanks(self, self.previous_end))


cdef bint scan_block_line(Scanner self, int line_break) noexcept nogil:
    """Make the next line of text the token. If there is none, end the scalar and return false."""
    cdef int longest_empty = 0, last_empty = 0, text
    cdef SourceLine line
    while line_break < self.size:
        line = line_after(self, line_break)
        text = line.start + line.spaces
        if self.scalar_indentation == UNDETERMINED and not ends_line(self, text):
            self.scalar_indentation = max(line.spaces, self.block_column + 1)
        if not is_empty_line(self, line):
            if line.spaces < self.scalar_indentation or is_marker(self.data + line.start):
                break
            produce_block_line(self, line, longest_empty > self.scalar_indentation)
            return True
        longest_empty = max(longest_empty, line.spaces)
        if text < self.size:
            last_empty = line.start
        line_break = text
    if self.keeps_empty_lines and last_empty:
        self.skip_to(Token.Whitespace, last_empty)
    return False


cdef inline bint is_empty_line(Scanner self, SourceLine line) noexcept nogil:
    """Whether a line of a block scalar is empty. Spaces past its indentation are text."""
    if not ends_line(self, line.start + line.spaces):
        return False
    return self.scalar_indentation == UNDETERMINED or line.spaces <= self.scalar_indentation


cdef void produce_block_line(Scanner self, SourceLine line, bint is_ambiguous) noexcept nogil:
    self.token_start = line.start + self.scalar_indentation
    self.tree.add_leaf(Token.Whitespace, self.token_start)
    if is_ambiguous:
        reject(
            self,
            "An empty line above has more spaces than this first line of text: remove them",
            line_end(self, self.token_start),
        )
    else:
        produce(self, Token.BlockLine, line_end(self, self.token_start))
