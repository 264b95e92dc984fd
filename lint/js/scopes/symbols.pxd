from fastlex.arena cimport Arena
from fastlex.node cimport Node, Text
from fastlex.tree cimport Tree
from lint.js.table cimport Table

ctypedef NameRecord* Name
ctypedef ScopeRecord* Scope
ctypedef VariableRecord* Variable
ctypedef MentionRecord* Mention

cdef struct NameRecord:
    Text characters
    int size
    int keyword

cdef struct ScopeRecord:
    Node node
    int scope_kind
    bint is_strict
    Scope outer
    Scope home

cdef struct VariableRecord:
    Scope scope
    int declared_as
    bint is_exported
    bint is_ambient
    bint is_reassigned
    bint is_read_elsewhere
    Mention first_declaration
    Mention last_declaration
    Mention first_reference
    Mention last_reference
    Variable later

cdef struct MentionRecord:
    Node identifier
    Node owner
    Name spelling
    Scope scope
    Variable variable
    int manner
    Mention same_variable
    Mention later


cdef class Symbols:
    cdef readonly Tree tree
    cdef Arena arena
    cdef Table names
    cdef Table variables
    cdef Table marks
    cdef Variable first_variable
    cdef Variable last_variable
    cdef Mention first_reference
    cdef Mention last_reference

    cdef void* new_record(self, size_t size) noexcept nogil
    cdef Name known_name(self, Text characters, int size) noexcept nogil
    cdef Name intern(self, Text characters, int size) noexcept nogil
    cdef Name name_of(self, Node node) noexcept nogil
    cdef Scope new_scope(self, Scope outer, Node node, int scope_kind) noexcept nogil
    cdef Variable find(self, Scope scope, Name name) noexcept nogil
    cdef Mention new_mention(self, Scope scope, Node identifier, int manner) noexcept nogil
    cdef Variable add_declaration(
        self, Scope scope, Node identifier, int declared_as, Node owner
    ) noexcept nogil
    cdef void add_reference(self, Scope scope, Node identifier, int access) noexcept nogil
    cdef void bind(self, Mention reference, Variable variable) noexcept nogil
    cdef bint mark(self, Node owner, Name name) noexcept nogil
    cdef bint is_marked(self, Node owner, Name name) noexcept nogil


cdef bint is_named(Name name, Text word) noexcept nogil
cdef bint may_be_special(Node name) noexcept nogil
cdef bint has_lone_surrogate(Name name) noexcept nogil

cdef extern from *:
    const Scope NO_SCOPE "NULL"
