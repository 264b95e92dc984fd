"""Reads the statements of a Cython file with Python's parser, which knows where each node ends.

What Python would refuse is overwritten with text of the same length, so every position holds:

    cdef bint fits = <int>size < limit and text[0] == c"a"
    0              , +    size < limit and text[0] == "__"
"""

import ast
import re
from collections.abc import Iterator

STRING_OR_COMMENT = re.compile(
    rb"""\#.*|(?:\b[bcfru]{1,2})?(?:"{3}(?s:.*?)"{3}|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')"""
)
CAST_OR_ADDRESS = re.compile(rb"<[A-Za-z_][\w .*\[\]]*\??>|&(?=[\w(])")
NUMBER_SUFFIX = re.compile(rb"(?<=[0-9A-F])U?LL?\b|(?<=[0-9])[Uu]\b")
DECLARED_NAME = re.compile(rb"cdef [^=]*(?==)")
FUNCTION = re.compile(rb"\s*c?p?def [^=(]*\(")
DECIDING_WORD = re.compile(rb"\b(?:if|elif|and|or)\b")


def statements_of(path: str, source: bytes) -> Iterator[ast.Module]:
    """A tree for each statement that may hold a condition, with the file's own line numbers."""
    returns_truth = False
    for line, statement in _logical_lines(STRING_OR_COMMENT.sub(_blanked, source)):
        if function := FUNCTION.match(statement):
            returns_truth = b" bint " in function[0]
        elif DECIDING_WORD.search(statement):
            header = b"def _() -> bool:" if returns_truth else b"def _():"
            text = b"%s\n%s" % (
                header if statement.startswith(b" ") else b"",
                _as_python(statement),
            )
            try:
                yield ast.increment_lineno(ast.parse(text), line - 2)
            except SyntaxError:
                raise SystemExit(f"{path}:{line}: Cannot find this line's conditions") from None


def _blanked(found: re.Match[bytes]) -> bytes:
    blank = re.sub(rb".", b" ", found[0])
    if found[0].startswith(b"#") or b"\n" in blank:
        return blank
    return b'"%s"' % blank[2:]


def _logical_lines(text: bytes) -> Iterator[tuple[int, bytes]]:
    pending: list[bytes] = []
    depth = 0
    for number, line in enumerate(text.split(b"\n"), 1):
        pending.append(line)
        depth += sum(map(line.count, b"([{")) - sum(map(line.count, b")]}"))
        if not depth and not line.endswith(b"\\"):
            yield number - len(pending) + 1, b"\n".join(pending).rstrip()
            pending = []


def _as_python(statement: bytes) -> bytes:
    statement = CAST_OR_ADDRESS.sub(lambda found: b"+".ljust(len(found[0])), statement)
    statement = NUMBER_SUFFIX.sub(lambda found: b"0" * len(found[0]), statement)
    statement, declarations = DECLARED_NAME.subn(lambda found: b"0".ljust(len(found[0])), statement)
    if declarations:
        return statement.replace(b" = ", b" , ")
    statement = re.sub(rb"^( *)elif\b", rb"\1if  ", statement)
    return statement + b" pass" if statement.endswith(b":") else statement
