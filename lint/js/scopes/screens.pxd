from lint.js.scopes.symbols cimport Variable

ctypedef bint (*VariableScreen)(Variable variable) noexcept


cdef VariableScreen screen_named(str name) except NULL
cdef bint is_plainly_used(Variable variable) noexcept
