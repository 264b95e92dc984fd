"""Reads a hand-written Cython module far enough to join it to others: its imports and its names."""

import re
from collections.abc import Iterator

from tools.lowering.lines import Line, Refusal
from tools.lowering.model import Symbol

DOCSTRING = re.compile(r'\A(?:#.*\n|\n)*"""(?s:.*?)"""')
IMPORT = re.compile(r"^from (\S+) (c?import) (\([^)]*\)|.*)", re.M)
TOKEN = re.compile(
    r"""#.*|(?P<prefix>\b\w{1,2})?(?P<string>\"{3}(?s:.*?)\"{3}|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')"""
    r"|(?<![\w.])(?P<name>[A-Za-z_]\w*)"
)
PYTHON_DEFINITIONS = re.compile(
    r"^(?:(?:def|class|cdef class) (\w+)|cpdef [^(]*?(\w+)\(|(?!cdef )(\w+)(?::[^=\n]+)? = )", re.M
)
C_DEFINITIONS = re.compile(
    r"^(?:c(?:type)?def (?:struct|enum|union) (\w+)"
    r"|ctypedef [^(\n]*\(\*(\w+)\)"
    r"|ctypedef [^(\n]*?(\w+) *(?:#.*)?$"
    r"|cdef (?!extern|class)[^(=\n]*?(\w+)\("
    r"|for (\w+) in)",
    re.M,
)
C_VARIABLES = re.compile(r"^cdef (?!extern|class|struct|enum|union)([^(=#\n]+)(?:=|#|$)", re.M)
ENUM_BODY = re.compile(r"^c(?:type)?def enum\b.*\n((?:[ \t]+.*\n|\n)+)", re.M)


class Handwritten:
    """A `.pyx` and its `.pxd`, either of which may be missing."""

    def __init__(self, name: str, sources: dict[str, str]) -> None:
        self.name = name
        stem = name.replace(".", "/")
        self.header_path, self.code_path = f"{stem}.pxd", f"{stem}.pyx"
        self.has_code = self.code_path in sources
        self.imports: dict[str, Symbol] = {}
        self._texts = {
            path: self._without_imports(path, sources[path])
            for path in (self.header_path, self.code_path)
            if path in sources
        }
        for alias, symbol in list(self.imports.items()):
            if f"{symbol.module}/{symbol.name}".replace(".", "/") + ".pxd" in sources:
                self._import_by_name(alias, f"{symbol.module}.{symbol.name}")
        text = TOKEN.sub(_without_contents, "\n".join([*self._texts.values(), ""]))
        self.c_names = list(dict.fromkeys(_c_names(text)))
        visible = ("".join(groups) for groups in PYTHON_DEFINITIONS.findall(text))
        self.python_names = [name for name in dict.fromkeys(visible) if name not in self.c_names]

    def _without_imports(self, path: str, text: str) -> str:
        """Note a file's imports, and blank them out so that the rest keeps its line numbers."""
        if directive := re.search(r"^# *cython:", text, re.M):
            line = text.count("\n", 0, directive.start()) + 1
            raise Refusal(path, line, "Modules share a library, so use a decorator for a directive")
        text = DOCSTRING.sub(_blank, text)
        for found in IMPORT.finditer(text):
            for item in re.sub(r"#.*", "", found[3]).strip("()").split(","):
                if item.strip() == "*":
                    line = text.count("\n", 0, found.start()) + 1
                    raise Refusal(path, line, "Name what is imported")
                if words := item.split():
                    self.imports[words[-1]] = Symbol(found[1], words[0], found[2] == "cimport")
        return IMPORT.sub(_blank, text)

    def _import_by_name(self, alias: str, module: str) -> None:
        """Import each `alias.name` by itself, as a module is gone once it is joined to others."""
        del self.imports[alias]
        member = re.compile(rf"\b{alias}\.(\w+)")
        for path, text in self._texts.items():
            self.imports |= {f"{alias}__{n}": Symbol(module, n) for n in member.findall(text)}
            self._texts[path] = member.sub(rf"{alias}__\1", text)

    def declares(self, name: str) -> bool:
        """Whether other modules can `cimport` a name."""
        return bool(re.search(rf"\b{name}\b", self._texts.get(self.header_path, "")))

    def lines(self, path: str, names: dict[str, str]) -> list[Line]:
        """The lines of one of its files, with top-level names spelled as in its library."""
        changes = {old: new for old, new in names.items() if old != new}

        def respell(token: re.Match[str]) -> str:
            if token["string"] and "f" in (token["prefix"] or ""):
                return re.sub(r"\{.*?\}", lambda field: TOKEN.sub(respell, field[0]), token[0])
            return changes.get(token["name"], token[0])

        text = TOKEN.sub(respell, self._texts.get(path, ""))
        numbered = enumerate(text.split("\n"), 1)
        return [Line(line, path, number) for number, line in numbered if line]


def _blank(found: re.Match[str]) -> str:
    return "\n" * found[0].count("\n")


def _without_contents(token: re.Match[str]) -> str:
    return token["name"] or ('""' if token["string"] else "")


def _c_names(text: str) -> Iterator[str]:
    yield from ("".join(groups) for groups in C_DEFINITIONS.findall(text))
    for declaration in C_VARIABLES.findall(text):
        yield from re.findall(r"(\w+) *(?:,|$)", re.sub(r"\[.*?\]", " ", declaration))
    for body in ENUM_BODY.findall(text):
        yield from re.findall(r"^ {4}(\w+)", body, re.M)
