"""One library holds many modules, so each of their top-level names needs a spelling of its own."""

import builtins

from tools.lowering.lines import Line
from tools.lowering.model import DOC, DOC_MODULE, Symbol, Type

DOCUMENTS = "literal__documents"

# What Cython would read as a keyword or a type.
_C_WORDS = """
    DEF ELIF ELSE IF NULL api bint by cdef char cimport complex const cpdef ctypedef cython double
    enum extern gil include inline int long nogil noexcept object public readonly short signed
    size_t sizeof struct union unsigned void volatile
"""
C_WORDS = frozenset(_C_WORDS.split())


class Namespace:
    """The names within a library.

    The first symbol to ask keeps its plain name. A later one gets its module's as a prefix.
    """

    def __init__(self) -> None:
        self.names: dict[Symbol, str] = {}
        self.texts: dict[str, int] = {}  # the literals that are used as documents, numbered
        self._taken = {*C_WORDS, *vars(builtins)}

    def name_of(self, symbol: Symbol) -> str:
        if symbol not in self.names:
            name = symbol.name
            prefixes = symbol.module.split(".")
            while name in self._taken:
                name = f"{prefixes.pop() if prefixes else 'python'}__{name}"
            self._taken.add(name)
            self.names[symbol] = name
        return self.names[symbol]

    def document_for(self, text: str) -> str:
        return f"{DOCUMENTS}[{self.texts.setdefault(text, len(self.texts))}]"

    def documents(self) -> list[Line]:
        """The statements that make a document of each literal, when the library is loaded."""
        if not self.texts:
            return []
        make = self.name_of(Symbol(DOC_MODULE, "constant_text"))
        return [
            Line(f"cdef {self.c_type(DOC)}[{len(self.texts)}] {DOCUMENTS}"),
            *(
                Line(f"{self.document_for(text)} = {make}({text.encode()!r})")
                for text in self.texts
            ),
        ]

    def c_type(self, type: Type) -> str:
        return type.c_name if isinstance(type.c_name, str) else self.name_of(type.c_name)
