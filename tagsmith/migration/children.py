"""Writes children so that they render the same characters, however the formatter wraps them."""

import json
import re
from dataclasses import dataclass, replace
from html.entities import name2codepoint

ENTITY = re.compile(r"&(?:#([0-9]{1,8})|#x([0-9a-fA-F]{1,8})|([a-zA-Z0-9]+));")
NAMED_ENTITIES = {**name2codepoint, "apos": ord("'")}
LAST_CODE_POINT = 0x10FFFF

CLAUSES = "else|empty|pending|catch|finally"
NOT_PLAIN = re.compile(
    r"[{}<>]"  # markup
    r"|[^\S ]|  "  # whitespace that JSX trims or the formatter joins
    r"|(?:^| )//|/\*"  # comments
    rf"|@(?: ?$|(?:if|for|switch|case|default|try|{CLAUSES})\b)"  # directives
)
CONTINUES_DIRECTIVE = re.compile(rf" ?(?:{CLAUSES})\b")
LINE_BREAK = re.compile(r"[ \t]*\n[ \t\n]*")
ONE_SPACE = ('{" "}', "{' '}")


@dataclass
class Child:
    spelling: str
    breaks: int  # the line breaks before it in the draft
    characters: str | None = None  # what it renders, if it is text
    is_comment: bool = False


def quoted_child(spelling: str, breaks: int) -> Child:
    return Child(spelling, breaks, _decode(spelling))


def expression_child(spelling: str, breaks: int) -> Child:
    """A child in braces, or text if it is `{" "}`.

    To the formatter `{" "}` is a space like any other, and two in a row become one.
    """
    return quoted_child(" ", breaks) if spelling in ONE_SPACE else Child(spelling, breaks)


def trim_jsx_text(text: str) -> str:
    """The text that JSX renders.

    JSX drops the whitespace around a line break, and keeps one space between two lines.
    """
    return " ".join(line for line in LINE_BREAK.split(text) if line)


def _decode(spelling: str) -> str:
    return ENTITY.sub(_character, spelling)


def _character(entity: re.Match[str]) -> str:
    decimal, hexadecimal, name = entity.groups()
    if name:
        return chr(NAMED_ENTITIES[name]) if name in NAMED_ENTITIES else entity[0]
    point = int(decimal) if decimal else int(hexadecimal, 16)
    return chr(point) if point <= LAST_CODE_POINT else entity[0]


def join_children(children: list[Child], allows_text: bool = True) -> str:
    children = _with_texts_merged(children)
    edge = Child("", 0)
    parts = []
    for before, child, after in zip(
        [edge, *children], children, [*children[1:], edge], strict=False
    ):
        if child.characters is not None and not (allows_text and _is_plain(before, child, after)):
            child.spelling, child.characters = _in_braces(child.characters), None
        parts += [_separator(before, child) if before is not edge else "", child.spelling]
    if children and children[0].is_comment:
        parts.insert(0, "\n")
    return "".join(parts) + ("\n" if children and children[-1].is_comment else "")


def _with_texts_merged(children: list[Child]) -> list[Child]:
    merged: list[Child] = []
    for child in children:
        if merged and merged[-1].characters is not None and child.characters is not None:
            merged[-1].spelling += child.spelling
            merged[-1].characters += child.characters
        elif child.characters != "":
            merged.append(replace(child))
    return merged


def _is_plain(before: Child, text: Child, after: Child) -> bool:
    """Whether a text can stand without braces between two children, and render the same.

    Compilers differ on the whitespace between text and a comment, so none is left there.
    """
    spelling = text.spelling
    if NOT_PLAIN.search(spelling) or _decode(spelling) != text.characters:
        return False
    if any(_character(entity) in " \t\r\n" for entity in ENTITY.finditer(spelling)):
        return False
    if before.spelling.startswith("@") and CONTINUES_DIRECTIVE.match(spelling):
        return False
    if before.is_comment and (spelling != spelling.strip() or CONTINUES_DIRECTIVE.match(spelling)):
        return False
    # A `@{ }` with no output is dropped too, and the texts around it would join with a space.
    return not (after.is_comment or after.spelling.startswith("@{"))


def _in_braces(characters: str) -> str:
    literal = json.dumps(characters, ensure_ascii=False)
    visible = (each if each.isprintable() else json.dumps(each)[1:-1] for each in literal)
    return "{" + "".join(visible) + "}"


def _separator(before: Child, child: Child) -> str:
    """The line breaks to put between two children.

    A line break renders nothing, but it would take with it the space that text has there.
    """
    if before.characters is not None or (child.characters is not None and not before.is_comment):
        return ""
    return "\n" * min(max(child.breaks, before.is_comment), 2)
