"""Scans the formulas in merge fields."""

from libc.stdlib cimport free
from libc.string cimport strlen

from fastlex.characters cimport is_space
from fastlex.js.markup cimport merge_field_end, opens_merge_field
from fastlex.js.tokens cimport Token
from fastlex.tree cimport Tree


cdef class FormulaScanner(Cursor):
    def __init__(self, Tree tree not None):
        Cursor.__init__(self, tree)
        self.script_leaves, self.script_leaf_count = tree.leaves, tree.leaf_count
        tree.leaves = NULL
        tree.leaf_count = tree.leaf_capacity = 0

    def __dealloc__(self):
        free(self.script_leaves)

    cdef void copy_leaves(self, int end) noexcept nogil:
        cdef Leaf leaf
        while self.previous_end < end and self.next_script_leaf < self.script_leaf_count:
            leaf = self.script_leaves[self.next_script_leaf]
            if leaf.end > self.previous_end:
                self.skip_to(leaf.kind, min(leaf.end, end))
            self.next_script_leaf += leaf.end <= end

    cdef int next_merge_field(self, int start, int end) noexcept nogil:
        while start < end and not opens_merge_field(self.data + start):
            start += 1
        return start

    cdef bint is_closed(self, int start, int limit) noexcept nogil:
        return self.data[merge_field_end(self.data, start, limit) - 1] == c"}"

    cdef void enter_merge_field(self, int start, int limit) noexcept nogil:
        self.copy_leaves(start)
        self.size = merge_field_end(self.data, start, limit)
        self.failed = False
        self.token, self.token_start, self.token_end = Token.MergeOpen, start, start + 2

    cdef void enter_markup_field(self, int start, int end) noexcept nogil:
        self.enter_merge_field(start, start)
        self.size, self.in_markup = end, True

    cdef bint is_in_markup(self, int position) noexcept nogil:
        cdef Leaf leaf
        while self.next_script_leaf < self.script_leaf_count:
            leaf = self.script_leaves[self.next_script_leaf]
            if leaf.end > position:
                return leaf.kind in (Token.Markup, Token.RawText)
            if leaf.end > self.previous_end:
                self.skip_to(leaf.kind, leaf.end)
            self.next_script_leaf += 1
        return False

    cdef void leave_merge_field(self) noexcept nogil:
        self.skip_to(Token.Invalid, self.size)

    cdef void scan(self, int goal) noexcept nogil:
        cdef int start = skip_trivia(self, self.previous_end)
        cdef unsigned char byte = self.data[start]
        self.token_start = start
        self.token_end = start + 1
        if start >= self.size:
            self.token, self.token_end = Token.End, start
        elif is_digit(byte) or byte == c"." and is_digit(self.data[start + 1]):
            self.token, self.token_end = Token.Number, number_end(self.data, start)
        elif is_name_start(byte):
            self.token = Token.Identifier
            while is_name_part(self.data[self.token_end]):
                self.token_end += 1
        elif byte in b"\"'":
            scan_string(self, byte)
        elif not (self.in_markup and byte == c"&" and scan_entity(self)):
            self.token = pair_token(byte, self.data[start + 1])
            self.token_end += self.token != Token.End
            if self.token == Token.End:
                self.token = single_token(byte)


cdef bint has_word(Tree tree, int start, const char* lowercase) noexcept nogil:
    if not tree.has_text_in_any_case(start, lowercase):
        return False
    return not is_name_part(tree.data[start + strlen(lowercase)])


cdef int skip_merge_field(Tree tree, int start) noexcept nogil:
    return merge_field_end(tree.data, start, tree.size)


cdef int first_error_start(Tree tree, int first_report, int otherwise) noexcept nogil:
    cdef int index
    for index in range(first_report, tree.report_count):
        if tree.reports[index].blocking:
            return tree.reports[index].start
    return otherwise


cdef int skip_trivia(FormulaScanner self, int position) noexcept nogil:
    cdef const unsigned char* data = self.data
    while position < self.size:
        if is_space(data[position]):
            while position < self.size and is_space(data[position]):
                position += 1
            self.tree.add_leaf(Token.Whitespace, position)
        elif data[position] == c"/" and data[position + 1] == c"*":
            position += 4
            while position < self.size and not self.tree.has_text(position - 2, "*/"):
                position += 1
            position = min(position, self.size)
            self.tree.add_leaf(Token.BlockComment, position)
        else:
            break
    return position


cdef inline bint is_digit(unsigned char byte) noexcept nogil:
    return c"0" <= byte <= c"9"


cdef inline bint is_name_start(unsigned char byte) noexcept nogil:
    return c"a" <= byte | 32 <= c"z" or byte in b"$_" or byte >= 0x80


cdef inline bint is_name_part(unsigned char byte) noexcept nogil:
    return is_name_start(byte) or is_digit(byte) or byte in b".#:"


cdef int number_end(const unsigned char* data, int position) noexcept nogil:
    while is_digit(data[position]):
        position += 1
    if data[position] == c"." and is_digit(data[position + 1]):
        position += 1
        while is_digit(data[position]):
            position += 1
    return position


cdef void scan_string(FormulaScanner self, unsigned char quote) noexcept nogil:
    cdef int position = self.token_start + 1
    while position < self.size and self.data[position] != quote:
        position += 2 if self.data[position] == c"\\" else 1
    self.token, self.token_end = Token.String, min(position + 1, self.size)


cdef bint scan_entity(FormulaScanner self) noexcept nogil:
    """An operator or a string that XML has escaped."""
    if scan_spelling(self, "&quot;", Token.String):
        while self.token_end < self.size and not self.tree.has_text(self.token_end, "&quot;"):
            self.token_end += 2 if self.data[self.token_end] == c"\\" else 1
        self.token_end = min(self.token_end + <int>strlen("&quot;"), self.size)
        return True
    return (
        scan_spelling(self, "&amp;&amp;", Token.AmpersandAmpersand)
        or scan_spelling(self, "&amp;", Token.Ampersand)
        or scan_spelling(self, "&lt;&gt;", Token.LessGreater)
        or scan_spelling(self, "&lt;>", Token.LessGreater)
        or scan_spelling(self, "&lt;=", Token.LessEqual)
        or scan_spelling(self, "&lt;", Token.Less)
        or scan_spelling(self, "&gt;=", Token.GreaterEqual)
        or scan_spelling(self, "&gt;", Token.Greater)
    )


cdef bint scan_spelling(FormulaScanner self, const char* text, int token) noexcept nogil:
    if not self.tree.has_text(self.token_start, text):
        return False
    self.token, self.token_end = token, self.token_start + strlen(text)
    return True


cdef int pair_token(unsigned char first, unsigned char second) noexcept nogil:
    if second == c"=" and first in b"=!<>":
        if first in b"=!":
            return Token.Equal if first == c"=" else Token.NotEqual
        return Token.LessEqual if first == c"<" else Token.GreaterEqual
    if first == second and first in b"&|":
        return Token.AmpersandAmpersand if first == c"&" else Token.PipePipe
    return Token.LessGreater if first == c"<" and second == c">" else Token.End


cdef unsigned char[256] singles
for character, token in {
    "(": <int>Token.LeftParen,
    ")": <int>Token.RightParen,
    "[": <int>Token.LeftBracket,
    "]": <int>Token.RightBracket,
    "}": <int>Token.RightBrace,
    ".": <int>Token.Dot,
    ",": <int>Token.Comma,
    "!": <int>Token.Bang,
    "^": <int>Token.Caret,
    "&": <int>Token.Ampersand,
    "<": <int>Token.Less,
    ">": <int>Token.Greater,
    "+": <int>Token.Plus,
    "-": <int>Token.Minus,
    "*": <int>Token.Star,
    "/": <int>Token.Slash,
    "=": <int>Token.Assign,
}.items():
    singles[ord(character)] = token


cdef inline int single_token(unsigned char byte) noexcept nogil:
    return singles[byte] if singles[byte] else <int>Token.Invalid
