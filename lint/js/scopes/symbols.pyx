"""The records of scope analysis: names, scopes, variables, and each mention of a variable."""

from libc.stdint cimport uint64_t, uintptr_t
from libc.string cimport memchr, memcmp, memcpy, memset, strlen

from fastlex.arena cimport allocate, release
from fastlex.characters cimport Character, decode, decode_unicode_escape, digit_value
from fastlex.js.kinds cimport Kind
from fastlex.js.scanner cimport spelling
from fastlex.js.tokens cimport Token
from lint.js.scopes.scope_kinds cimport ScopeKind

cdef enum:
    HOMES = ScopeKind.Script | ScopeKind.Module | ScopeKind.Function | ScopeKind.Namespace
    KEYWORD_BUCKETS = 4096

cdef uint64_t FNV_PRIME = 0x100000001B3

# These stand in when memory runs out, so that no caller needs to check.
cdef NameRecord no_name = NameRecord("", 0, 0)
cdef ScopeRecord no_scope = ScopeRecord(NULL, ScopeKind.Script, False, NULL, &no_scope)
cdef VariableRecord no_variable

cdef char[KEYWORD_BUCKETS] special_buckets
note_special_words()


cdef class Symbols:
    def __init__(self, Tree tree not None):
        self.tree = tree
        self.names = Table()
        self.variables = Table()
        self.marks = Table()

    def __dealloc__(self):
        release(&self.arena)

    @property
    def out_of_memory(self):
        tables = (self.names, self.variables, self.marks)
        return self.arena.exhausted or any([table.exhausted for table in tables])

    cdef void* new_record(self, size_t size) noexcept nogil:
        cdef void* record = allocate(&self.arena, size)
        return memset(record, 0, size) if record else NULL

    cdef Name known_name(self, Text characters, int size) noexcept nogil:
        cdef uintptr_t collisions = 0
        return look_up(self.names, digest_of(characters, size), characters, size, &collisions)

    cdef Name intern(self, Text characters, int size) noexcept nogil:
        cdef uint64_t digest = digest_of(characters, size)
        cdef uintptr_t collisions = 0
        cdef Name name = look_up(self.names, digest, characters, size, &collisions)
        if name:
            return name
        name = <Name>self.new_record(sizeof(NameRecord))
        if not name:
            return &no_name
        name[0] = NameRecord(characters, size, 0)
        name.keyword = keyword_of(name)
        self.names.put(digest, collisions, <uintptr_t>name)
        return name

    cdef Name name_of(self, Node node) noexcept nogil:
        if not node:
            return &no_name
        cdef int quotes = node.kind == Kind.StringLiteral
        cdef Text text = node.text + quotes
        cdef int size = node.length - 2 * quotes
        if not memchr(text, c"\\", size):
            return self.intern(text, size)
        cdef char* buffer = <char*>self.new_record(size + 1)
        return self.intern(buffer, unescape(text, size, buffer)) if buffer else &no_name

    cdef Scope new_scope(self, Scope outer, Node node, int scope_kind) noexcept nogil:
        cdef Scope scope = <Scope>self.new_record(sizeof(ScopeRecord))
        if not scope:
            return &no_scope
        scope[0] = ScopeRecord(node, scope_kind, outer and outer.is_strict, outer, scope)
        if not scope_kind & HOMES:
            scope.home = outer.home
        return scope

    cdef Variable find(self, Scope scope, Name name) noexcept nogil:
        return <Variable>self.variables.get(<uintptr_t>scope, <uintptr_t>name)

    cdef Mention new_mention(self, Scope scope, Node identifier, int manner) noexcept nogil:
        cdef Mention mention = <Mention>self.new_record(sizeof(MentionRecord))
        if mention:
            mention.identifier = identifier
            mention.spelling = self.name_of(identifier)
            mention.scope = scope
            mention.manner = manner
        return mention

    cdef Variable add_declaration(
        self, Scope scope, Node identifier, int declared_as, Node owner
    ) noexcept nogil:
        cdef Mention mention = self.new_mention(scope, identifier, declared_as)
        cdef Variable variable = self.find(scope, mention.spelling) if mention else NULL
        if variable:
            variable.last_declaration.same_variable = mention
        else:
            variable = <Variable>self.new_record(sizeof(VariableRecord))
            if not variable or not mention:
                return &no_variable
            variable.scope = scope
            variable.first_declaration = mention
            self.variables.put(<uintptr_t>scope, <uintptr_t>mention.spelling, <uintptr_t>variable)
            if self.last_variable:
                self.last_variable.later = variable
            else:
                self.first_variable = variable
            self.last_variable = variable
        variable.last_declaration = mention
        variable.declared_as |= declared_as
        mention.owner = owner
        mention.variable = variable
        return variable

    cdef void add_reference(self, Scope scope, Node identifier, int access) noexcept nogil:
        cdef Mention mention = self.new_mention(scope, identifier, access)
        if not mention:
            return
        if self.last_reference:
            self.last_reference.later = mention
        else:
            self.first_reference = mention
        self.last_reference = mention

    cdef void bind(self, Mention reference, Variable variable) noexcept nogil:
        reference.variable = variable
        if variable.last_reference:
            variable.last_reference.same_variable = reference
        else:
            variable.first_reference = reference
        variable.last_reference = reference

    cdef bint mark(self, Node owner, Name name) noexcept nogil:
        if self.is_marked(owner, name):
            return True
        self.marks.put(<uintptr_t>owner, <uintptr_t>name, True)
        return False

    cdef bint is_marked(self, Node owner, Name name) noexcept nogil:
        return self.marks.get(<uintptr_t>owner, <uintptr_t>name) != 0


cdef inline uint64_t digest_of(Text characters, int size) noexcept nogil:
    cdef uint64_t digest = size
    for index in range(size):
        digest = (digest ^ <unsigned char>characters[index]) * FNV_PRIME
    return digest


cdef inline Name look_up(
    Table names, uint64_t digest, Text characters, int size, uintptr_t* collisions
) noexcept nogil:
    """Find the record of a name, if there is one.

    `collisions` counts the names with this digest that come before it, or before its place.
    """
    cdef Name name = <Name>names.get(digest, 0)
    while name and (name.size != size or memcmp(name.characters, characters, size) != 0):
        collisions[0] += 1
        name = <Name>names.get(digest, collisions[0])
    return name


cdef bint is_named(Name name, Text word) noexcept nogil:
    if not name.size or name.characters[0] != word[0] or <size_t>name.size != strlen(word):
        return False
    return memcmp(name.characters, word, name.size) == 0


cdef bint has_lone_surrogate(Name name) noexcept nogil:
    cdef int index = 0
    cdef bint after_high = False
    cdef Character character
    while index < name.size:
        character = decode(<const unsigned char*>name.characters + index)
        if after_high != (0xDC00 <= character.code <= 0xDFFF):
            return True
        after_high = 0xD800 <= character.code <= 0xDBFF
        index += character.size
    return after_high


cdef inline int keyword_bucket(Text characters, int size) noexcept nogil:
    """A quick hash of a word, from its length and its first and last letters."""
    return (characters[0] * 41 + characters[size - 1] * 7 + size * 101) & (KEYWORD_BUCKETS - 1)


cdef void note_special_words():
    for token in range(<int>Token.Abstract, <int>Token.LeftParen):
        special_buckets[keyword_bucket(spelling(token), strlen(spelling(token)))] = True
    for word in b"arguments", b"eval", b"package":
        special_buckets[keyword_bucket(word, len(word))] = True


cdef bint may_be_special(Node name) noexcept nogil:
    if not name.length or memchr(name.text, c"\\", name.length):
        return True
    return special_buckets[keyword_bucket(name.text, name.length)]


cdef int keyword_of(Name name) noexcept nogil:
    if name.size and special_buckets[keyword_bucket(name.characters, name.size)]:
        for token in range(<int>Token.Abstract, <int>Token.LeftParen):
            if is_named(name, spelling(token)):
                return token
    return 0


cdef int unescape(Text text, int size, char* buffer) noexcept nogil:
    """Read `\\u` and `\\x` escapes. Any other stays as it is written."""
    cdef const unsigned char* place = <const unsigned char*>text
    cdef const unsigned char* end = place + size
    cdef int length = 0, step
    cdef Character escape
    while place < end:
        escape = decode_unicode_escape(place) if place[0] == c"\\" else Character(-1, 1)
        if place[0] == c"\\" and place[1] == c"x" and end - place >= 4:
            escape = Character(digit_value(place[2]) * 16 + digit_value(place[3]), 4)
        if escape.code >= 0:
            length += encode(escape.code, buffer + length)
            place += escape.size
        else:
            step = min(2 if place[0] == c"\\" else 1, end - place)
            memcpy(buffer + length, place, step)
            length += step
            place += step
    return length


cdef int encode(int code, char* buffer) noexcept nogil:
    """Write a character as UTF-8."""
    cdef int size = 1 if code < 0x80 else 2 if code < 0x800 else 3 if code < 0x10000 else 4
    for index in range(size - 1, 0, -1):
        buffer[index] = 0x80 | code & 0x3F
        code >>= 6
    buffer[0] = code if size == 1 else (0xF00 >> size) & 0xFF | code
    return size
