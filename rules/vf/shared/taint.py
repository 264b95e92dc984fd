"""Finds the parts of a formula that could put any text where it lands, and where they come from."""

import re
from collections.abc import Iterator

from lint import Context, Node
from rules.vf.shared.functions import BOOLEAN, DATE, FUNCTIONS, ID, NUMBER, PATH, TEXT
from rules.vf.shared.globals import ADMINISTERED
from rules.vf.shared.names import MAX_HOPS, names_in, path_of

# What is safe in a place: sorts of value, and the functions that encode for it.
AS_CODE = (BOOLEAN, NUMBER)
IN_NAME = (*AS_CODE, ID)
ANYWHERE = (*IN_NAME, DATE, PATH)
IN_URL = (*ANYWHERE, "URLENCODE")
IN_STRING = (*IN_URL, "JSENCODE", "JSINHTMLENCODE")
IN_HTML = (*IN_URL, "HTMLENCODE", "JSINHTMLENCODE")

# These are as safe as their arguments. `LEFT` is not among them: it could cut an escape in two.
TRANSPARENT = ("BLANKVALUE", "LOWER", "NULLVALUE", "TEXT", "TRIM", "UPPER")
# For these, a function's later arguments only count, or name what to take away.
FIRST_ONLY = ("LEFT", "MID", "RIGHT")
REFERENCES = ("VFELIdentifier", "VFELMemberExpression")


class Taint:
    """Judges the formulas that land in one sort of place, where the things in `safe` do no harm.

    `shift` is where the formula's tree starts in the context's source, if it is one of its own.
    """

    def __init__(self, context: Context, safe: tuple[str, ...], shift: int = 0) -> None:
        self._context = context
        self._safe = safe
        self._shift = shift
        self._names = names_in(context)

    def unsafe_parts(self, formula: Node) -> list[Node]:
        """The values that need encoding for the whole to be safe, in source order."""
        offset = self._offset_of(formula)
        parts = self._parts(formula, offset)
        return [part for part in parts if self._has_origin(part, offset, in_request=False)]

    def untrusted_parts(self, formula: Node, trusts_administrators: bool = True) -> list[Node]:
        """The unsafe parts, less those that are harmless by the look of their names."""
        return [
            part
            for part in self.unsafe_parts(formula)
            if self.is_requested(part) or not _looks_harmless(part, trusts_administrators)
        ]

    def is_requested(self, part: Node) -> bool:
        """Whether an unsafe part shows a parameter or a cookie, which an attacker may choose."""
        return self._has_origin(part, self._offset_of(part), in_request=True)

    def _has_origin(self, part: Node, offset: int, in_request: bool) -> bool:
        """Whether a part shows any unsafe value, or any from the request. Once for a variable."""
        subject = self._names.variable_named(part, offset) or (offset, part.start, part.end)
        key, memory = (Taint, subject, self._safe, in_request), self._context.memory
        if key not in memory:
            origins = self._origins(part, offset, into_calls=in_request)
            memory[key] = any(not in_request or self._names.is_requested(*each) for each in origins)
        return bool(memory[key])

    def _offset_of(self, node: Node) -> int:
        return self._context.offset_in(self._context.document, self._shift + node.start)

    def _origins(self, part: Node, offset: int, into_calls: bool) -> Iterator[tuple[Node, int]]:
        """The unsafe values that a part takes from variables, each with its offset in the page."""
        pending = [(part, offset)]
        seen: set[str] = set()
        for node, place in pending:
            name = self._names.variable_named(node, place)
            if name and len(seen) < MAX_HOPS:
                behind = [] if name in seen else self._names.formulas_in(name)
                formulas = [(each, each.start) for each in behind]
                seen.add(name)
            elif into_calls and node.callee:
                is_cut = node.callee.text.upper() in FIRST_ONLY
                formulas = [(each, place) for each in node.arguments[: 1 if is_cut else None]]
            else:
                formulas = []
                yield node, place
            for formula, start in formulas:
                if not formula:  # it does not parse
                    yield formula, start
                pending += [(each, start) for each in self._parts(formula, start)]

    def _parts(self, formula: Node, offset: int) -> list[Node]:
        found = []
        pending: list[tuple[Node, list[list[str]]]] = [(formula, [])]
        while pending:
            node, fixed = pending.pop()
            sources = self._sources_of(node, offset)
            if sources is not None:
                pending += [(each, fixed + _fixed_in(each)) for each in reversed(sources)]
            elif path_of(node) not in fixed:
                found.append(node)
        return found

    def _sources_of(self, node: Node, offset: int) -> list[Node] | None:
        """The operands whose text may show in a node's value. None if it is unsafe in itself."""
        if node.kind == "VFELBinaryExpression":
            return [node.left, node.right] if node.operator in ("+", "&") else []
        if node.kind == "VFELParenthesizedExpression":
            return [node.expression]
        if node.kind == "VFELCallExpression":
            return self._sources_of_call(node.callee.text.upper(), node.arguments)
        if node.kind in REFERENCES:
            return [] if self._names.sort_of(node, offset) in self._safe else None
        return []

    def _sources_of_call(self, name: str, arguments: list[Node]) -> list[Node] | None:
        result = FUNCTIONS[name].result if name in FUNCTIONS else TEXT
        if name in self._safe or result in self._safe:
            return []
        if name == "IF":
            return arguments[1:]
        if name == "CASE":
            return [*arguments[2:-1:2], *arguments[-1:]]
        if name == "URLFOR" and PATH in self._safe:
            # It encodes the id and the parameters of an action or a page, but not a path.
            is_encoded = arguments and path_of(arguments[0])[0] in ("$action", "$page")
            return [] if is_encoded else arguments
        return arguments if name in TRANSPARENT else None


def _fixed_in(branch: Node) -> list[list[str]]:
    """The path of a name that equals a literal in a branch, as `a` does in `IF(a == 'b', a, c)`."""
    call = branch.parent
    if call.callee.text.upper() != "IF":
        return []
    test = call.arguments[0]
    operators = ("=", "==") if branch.previous == test else ("!=", "<>")
    operands = {each.kind: each for each in (test.left, test.right)}
    if test.operator in operators and operands.keys() == {"VFELIdentifier", "VFELLiteral"}:
        return [path_of(operands["VFELIdentifier"])]
    return []


def _looks_harmless(part: Node, trusts_administrators: bool) -> bool:
    """Whether it is likely the id of a record, the size of a list, or an administrator's text."""
    first, *steps = path_of(part)
    is_administered = trusts_administrators and re.match(ADMINISTERED, first)
    return bool(is_administered) or steps[-1:] in (["id"], ["size"])
