"""Python's view of the records of scope analysis. Each view keeps all of them alive."""

cimport cython
from cpython.mem cimport PyMem_Free, PyMem_Malloc
from libc.stdint cimport uint64_t, uintptr_t
from libc.stdlib cimport qsort

from fastlex.view cimport SyntaxNode, view
from lint.js.scopes cimport symbols as records
from lint.js.scopes.accesses cimport Access
from lint.js.scopes.screens cimport VariableScreen, is_plainly_used, screen_named
from lint.js.scopes.symbols cimport Mention, Symbols
from lint.js.table cimport Table

from fastlex._manifest import ENUMS
from fastlex.view import kind_names

cdef dict DECLARATION_NAMES = names_of_bits("lint.js.scopes.declaration_kinds.Declared")
cdef dict DECLARATION_BITS = {name: bit for bit, name in DECLARATION_NAMES.items()}
cdef dict SCOPE_NAMES = names_of_bits("lint.js.scopes.scope_kinds.ScopeKind")


cdef dict names_of_bits(str enumeration):
    """The member names of an enum of consecutive bits, by value, without the cost of an import."""
    return {1 << place: name for place, name in enumerate(ENUMS[enumeration].split())}


@cython.no_gc
cdef class RecordView:
    cdef Symbols symbols
    cdef void* record

    def __eq__(self, other):
        return isinstance(other, RecordView) and (<RecordView>other).record == self.record

    def __hash__(self):
        return <uintptr_t>self.record >> 3


cdef object wrap(type view_class, Symbols symbols, void* record):
    if not record:
        return None
    cdef RecordView result = view_class.__new__(view_class)
    result.symbols = symbols
    result.record = record
    return result


cdef list wrap_mentions(type view_class, Symbols symbols, Mention mention):
    views = []
    while mention:
        views.append(wrap(view_class, symbols, mention))
        mention = mention.same_variable
    return views


cdef class Scope(RecordView):
    @property
    def node(self):
        return view(self.symbols.tree, (<records.Scope>self.record).node)

    @property
    def kind(self):
        return SCOPE_NAMES[(<records.Scope>self.record).scope_kind]

    @property
    def is_strict(self):
        return (<records.Scope>self.record).is_strict

    @property
    def outer(self):
        return wrap(Scope, self.symbols, (<records.Scope>self.record).outer)

    @property
    def home(self):
        return wrap(Scope, self.symbols, (<records.Scope>self.record).home)

    def variable_named(self, str name not None):
        cdef bytes spelling = name.encode("utf-8", "surrogateescape")
        cdef records.Name known = self.symbols.known_name(spelling, len(spelling))
        return wrap(Variable, self.symbols, self.symbols.find(<records.Scope>self.record, known))


cdef class Declaration(RecordView):
    @property
    def identifier(self):
        return view(self.symbols.tree, (<Mention>self.record).identifier)

    @property
    def node(self):
        return view(self.symbols.tree, (<Mention>self.record).owner)

    @property
    def kind(self):
        return DECLARATION_NAMES[(<Mention>self.record).manner]


cdef class Reference(RecordView):
    @property
    def identifier(self):
        return view(self.symbols.tree, (<Mention>self.record).identifier)

    @property
    def scope(self):
        return wrap(Scope, self.symbols, (<Mention>self.record).scope)

    @property
    def is_read(self):
        return (<Mention>self.record).manner & Access.Read != 0

    @property
    def is_write(self):
        return (<Mention>self.record).manner & Access.Write != 0

    @property
    def is_initializer(self):
        return (<Mention>self.record).manner & Access.Initialize != 0

    @property
    def is_type(self):
        return (<Mention>self.record).manner & Access.Type != 0

    @property
    def is_value(self):
        return (<Mention>self.record).manner & Access.Value != 0

    @property
    def variable(self):
        return wrap(Variable, self.symbols, (<Mention>self.record).variable)


cdef class Variable(RecordView):
    cdef inline records.Variable variable(self) noexcept:
        return <records.Variable>self.record

    @property
    def name(self):
        cdef records.Name name = self.variable().first_declaration.spelling
        return name.characters[:name.size].decode("utf-8", "replace")

    @property
    def scope(self):
        return wrap(Scope, self.symbols, self.variable().scope)

    @property
    def declarations(self):
        return wrap_mentions(Declaration, self.symbols, self.variable().first_declaration)

    @property
    def references(self):
        return wrap_mentions(Reference, self.symbols, self.variable().first_reference)

    @property
    def is_exported(self):
        return self.variable().is_exported

    @property
    def is_ambient(self):
        return self.variable().is_ambient

    @property
    def is_reassigned(self):
        return self.variable().is_reassigned

    def __repr__(self):
        return f"<Variable {self.name}>"


@cython.final
cdef class VariableQuery:
    cdef int kinds
    cdef list names
    cdef uint64_t lengths  # a bit for the length of each name
    cdef bint reassigned
    cdef bint redeclared
    cdef bint maybe_unused
    cdef VariableScreen screen

    def __init__(
        self, kinds, named=(), reassigned=False, redeclared=False, maybe_unused=False, passes=""
    ):
        self.screen = screen_named(passes) if passes else NULL
        self.kinds = sum([DECLARATION_BITS[kind] for kind in kinds]) if kinds else ~0
        self.names = [name.encode() for name in named]
        self.lengths = sum({1 << len(name) % 64 for name in self.names}) if named else ~<uint64_t>0
        self.reassigned = reassigned
        self.redeclared = redeclared
        self.maybe_unused = maybe_unused

    cdef inline bint accepts(self, records.Variable variable) noexcept:
        return (
            variable.declared_as & self.kinds
            and self.lengths >> (<unsigned int>variable.first_declaration.spelling.size % 64) & 1
            and (not self.reassigned or variable.is_reassigned)
            and (not self.redeclared or variable.first_declaration.same_variable)
            and (not self.maybe_unused or not is_plainly_used(variable))
            and (not self.screen or self.screen(variable))
            and (not self.names or has_name(variable, self.names))
        )


cdef class Scopes:
    cdef Symbols symbols
    cdef Table by_identifier  # made when first needed
    cdef Mention* by_position  # the references in source order, likewise
    cdef int reference_count

    def __init__(self, Symbols symbols not None):
        self.symbols = symbols

    def __dealloc__(self):
        PyMem_Free(self.by_position)

    def variables(
        self,
        *kinds,
        named=(),
        bint reassigned=False,
        bint redeclared=False,
        bint maybe_unused=False,
    ):
        query = VariableQuery(kinds, named, reassigned, redeclared, maybe_unused)
        return self.accepted_by(query)

    def answer(self, list queries):
        cdef int declared = 0, reassigned = 0, redeclared = 0  # the kinds of which any variable is
        cdef records.Variable variable = self.symbols.first_variable
        while variable:
            declared |= variable.declared_as
            reassigned |= variable.declared_as if variable.is_reassigned else 0
            redeclared |= variable.declared_as if variable.first_declaration.same_variable else 0
            variable = variable.later
        cdef VariableQuery query
        found = {}
        for index, query in enumerate(queries):
            kinds = reassigned if query.reassigned else redeclared if query.redeclared else declared
            if kinds & query.kinds and (accepted := self.accepted_by(query)):
                found[index] = accepted
        return found

    cdef list accepted_by(self, VariableQuery query):
        cdef records.Variable variable = self.symbols.first_variable
        found = []
        while variable:
            if query.accepts(variable):
                found.append(wrap(Variable, self.symbols, variable))
            variable = variable.later
        return found

    def variable_of(self, SyntaxNode identifier not None):
        if self.by_identifier is None:
            self.by_identifier = index_identifiers(self.symbols)
        cdef uintptr_t variable = self.by_identifier.get(<uintptr_t>identifier.node, 0)
        return wrap(Variable, self.symbols, <void*>variable)

    def references_in(self, SyntaxNode node not None, bint unresolved=False):
        if not node.node:
            return []
        cdef int index, end = self.references_before(node.node.end)
        found = []
        for index in range(self.references_before(node.node.start), end):
            if not (unresolved and self.by_position[index].variable):
                found.append(wrap(Reference, self.symbols, self.by_position[index]))
        return found

    cdef int references_before(self, int offset) except -1:
        if not self.by_position:
            self.sort_references()
        cdef int low = 0, high = self.reference_count, middle
        while low < high:
            middle = (low + high) // 2
            if self.by_position[middle].identifier.start < offset:
                low = middle + 1
            else:
                high = middle
        return low

    cdef void sort_references(self) except *:
        cdef int index, count = 0
        cdef Mention reference = self.symbols.first_reference
        while reference:
            count += 1
            reference = reference.later
        self.by_position = <Mention*>PyMem_Malloc(count * sizeof(Mention))
        if not self.by_position:
            raise MemoryError
        reference = self.symbols.first_reference
        for index in range(count):
            self.by_position[index] = reference
            reference = reference.later
        self.reference_count = count
        qsort(self.by_position, count, sizeof(Mention), compare_positions)

    def unresolved(self, str kind="Identifier"):
        cdef int wanted = kind_names(self.symbols.tree.language).index(kind)
        cdef Mention reference = self.symbols.first_reference
        found = []
        while reference:
            if not reference.variable and reference.identifier.kind == wanted:
                found.append(view(self.symbols.tree, reference.identifier))
            reference = reference.later
        return found


cdef int compare_positions(const void* one, const void* other) noexcept nogil:
    return (<Mention*>one)[0].identifier.start - (<Mention*>other)[0].identifier.start


cdef bint has_name(records.Variable variable, list names) noexcept:
    for name in names:
        if records.is_named(variable.first_declaration.spelling, <bytes>name):
            return True
    return False


cdef Table index_identifiers(Symbols symbols):
    cdef Table table = Table()
    cdef records.Variable variable = symbols.first_variable
    while variable:
        index_mentions(table, variable.first_reference)
        index_mentions(table, variable.first_declaration)
        variable = variable.later
    if table.exhausted:
        raise MemoryError
    return table


cdef void index_mentions(Table table, Mention mention) noexcept:
    while mention:
        table.put(<uintptr_t>mention.identifier, 0, <uintptr_t>mention.variable)
        mention = mention.same_variable
