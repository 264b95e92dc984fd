"""Finds the names in an Apex class that plainly hold a parameter or a cookie of the request.

A value is followed through variables, getters, `+` and `? :`. Any other call may have cleaned it,
and a variable that is tested against a list or a pattern may have been validated.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lint.apex.brackets import groups_in

# What an expression is so far, as a chain such as `a.b().c()` is read from the left
NOTHING, START, SYSTEM, PAGE, PARAMETERS, COOKIES, COOKIE, TEXT = range(8)
STEPS = {
    (START, "this"): START,
    **{(START, name): SYSTEM for name in ("apexpages", "encodingutil", "string", "system")},
    (SYSTEM, "apexpages"): SYSTEM,
    (SYSTEM, "currentpage"): PAGE,
    (SYSTEM, "currentpagereference"): PAGE,
    (PAGE, "getparameters"): PARAMETERS,
    (PAGE, "getcookies"): COOKIES,
    (PARAMETERS, "get"): TEXT,
    (COOKIES, "get"): COOKIE,
    (COOKIE, "getvalue"): TEXT,
    **{(TEXT, name): TEXT for name in ("left", "right", "substring", "trim")},
    **{(TEXT, name): TEXT for name in ("capitalize", "tolowercase", "touppercase")},
}
# These give the text of their first argument. `escapeSingleQuotes` is for queries, not for pages.
PASSING_ON = ("escapesinglequotes", "urldecode", "valueof")
ASSIGNMENT = r"(?:\b(\w++|(?<=\w)[>\]]++)\s++)?(?<![\w.])(this\.)?(\w++)\s*+\+?=(?!=)"
DECLARATION = r"\s*+[\w.]++(?:<[^=]*>|\[\])?\s++(\w++)\s*+"
VALIDATION = (
    r"\.(?:contains|containskey|matcher)\(\s*(?:this\.)?(\w+)\s*\)"
    r"|\.matches\([^(),]*,\s*(?:this\.)?(\w+)\s*\)"
    r"|\b(\w++)\.(?:startswith|isnumeric|isalpha|containsonly)"
)
PASSES = 3  # a member may use one that is declared after it
MAX_DEPTH = 8  # of the parentheses that are looked into


class Body(NamedTuple):
    """The statements of a method, a constructor or an accessor. Only a method has a `name`."""

    name: str
    parameters: list[str]
    code: str


def requested_names(bodies: list[Body]) -> frozenset[str]:
    """The properties that hold such a value. That of `getName()` is `name`."""
    if not any("currentpage" in body.code for body in bodies):
        return frozenset()
    members: dict[str, int] = {}
    cleaned: set[str] = set()
    for _ in range(PASSES):
        for body in bodies:
            _Run(body, members, cleaned).run()
    with_getters = {body.name[3:] for body in bodies if body.name.startswith("get")}
    held = {name for name, stage in members.items() if stage >= PARAMETERS}
    returned = {name for name in with_getters if f"get{name}()" in held}
    return frozenset(name for name in held - with_getters if name.isidentifier()) | returned


class _Run:
    """One pass through a body, which updates what the class's `members` are known to hold."""

    def __init__(self, body: Body, members: dict[str, int], cleaned: set[str]) -> None:
        self._body = body
        self._members = members
        self._cleaned = cleaned
        self._locals = dict.fromkeys(body.parameters, NOTHING)

    def run(self) -> None:
        for statement in re.split("[;{}]", self._body.code):
            for names in re.findall(VALIDATION, statement):
                self._clean("".join(names), is_member=False)
            if returned := re.search(r"\breturn\b", statement):
                stage = self._stage_of(statement[returned.end() :])
                self._assign(f"{self._body.name}()", stage, is_member=True)
            elif assignment := re.search(ASSIGNMENT, statement):
                self._run_assignment(assignment, statement[assignment.end() :])
            elif declaration := re.fullmatch(DECLARATION, statement):
                self._locals.setdefault(declaration[1], NOTHING)

    def _run_assignment(self, assignment: re.Match[str], value: str) -> None:
        declared, this, name = assignment.groups()
        stage = self._stage_of(value)
        if declared and declared != "else":
            self._locals[name] = NOTHING if declared == "id" else stage
        elif not stage and name in re.findall(r"\w+", value):  # as in `a = a.escapeHtml4()`
            self._clean(name, bool(this))
        else:
            self._assign(name, stage, bool(this))

    def _assign(self, name: str, stage: int, is_member: bool) -> None:
        if name in self._locals and not is_member:
            self._locals[name] = stage or self._locals[name]
        elif stage and name not in self._cleaned:
            self._members[name] = stage

    def _clean(self, name: str, is_member: bool) -> None:
        if name in self._locals and not is_member:
            self._locals[name] = NOTHING
        else:
            self._cleaned.add(name)
            self._members.pop(name, None)

    def _stage_of(self, expression: str, depth: int = 0) -> int:
        if depth > MAX_DEPTH:
            return NOTHING
        groups = list(groups_in(re.sub(r"\(\s*string\s*\)|\s", "", expression), "()"))
        flat = "".join(
            head if inside is None else f"{head}({index}"
            for index, (head, inside) in enumerate(groups)
        )
        insides = [inside or "" for _, inside in groups]
        return max(self._stage_of_chain(chain, insides, depth) for chain in _operands(flat))

    def _stage_of_chain(self, chain: str, insides: list[str], depth: int) -> int:
        """In the chain, `(2` stands for parentheses around the third of `insides`."""
        stage, names = START, self._locals
        for step in chain.split("."):
            name, is_call, index = step.partition("(")
            if is_call and not index.isdigit():
                return NOTHING
            if (stage, name) in STEPS:
                stage, names = STEPS[stage, name], {}
            elif is_call and (not name or (stage == SYSTEM and name in PASSING_ON)):
                stage = self._stage_of(insides[int(index)], depth + 1)
            elif stage == START:
                key = f"{name}()" if is_call else name
                stage = names[key] if key in names else self._members.get(key, NOTHING)
            else:
                return NOTHING
        return stage if stage >= PAGE else NOTHING


def _operands(flat: str) -> Iterator[str]:
    """The chains whose value may show in that of an expression with no nested parentheses."""
    first_argument = flat.partition(",")[0].replace("??", "+").replace("?.", ".")
    for branch in first_argument.split(":"):
        yield from branch.rpartition("?")[2].split("+")
